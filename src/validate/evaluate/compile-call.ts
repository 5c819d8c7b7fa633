// Calls of built-in functions, of the schema's functions, and of entity constructors.
import type { Expression, ExpressionOf, Name } from '../../express/ast.ts';
import { fileAttributes } from '../../express/inheritance.ts';
import { unknownName } from '../../express/resolve.ts';
import { type Algorithm, type Attribute, type Entity, findInScope } from '../../express/schema.ts';
import { faultAt } from '../../express/scopes.ts';
import { expressFaults } from '../../i18n/express.ts';
import { readerOf, sizeReader } from './attributes.ts';
import { builtins, usersOf } from './builtins.ts';
import { literalString } from './compile-comparison.ts';
import { compileAttribute } from './compile-name.ts';
import type { Environment } from './environment.ts';
import type { Callable, Code, Frame } from './program.ts';
import { Aggregate, Instance, Typed, type Value } from './values.ts';

type Call = ExpressionOf<'call'>;

export function wrongArgumentCount(
  { name, at, args }: Name & { args: unknown[] },
  wanted: number,
  environment: Environment,
): () => never {
  return environment.broken(faultAt(environment.scope, at, expressFaults.argumentCount(name, wanted, args.length)));
}

function compileConstructor(call: Call, entity: Entity, environment: Environment): Code {
  const own = entity.attributes.filter(({ kind, redeclares }) => kind === 'explicit' && !redeclares);
  // Some schemas list the inherited attributes too, instead of joining partial values with ||.
  const attributes = own.length === call.args.length ? own : fileAttributes(entity).map(({ origin }) => origin);
  if (attributes.length !== call.args.length) return wrongArgumentCount(call, own.length, environment);
  const shape = environment.program.shapes.of([entity], false);
  const args = call.args.map((argument) => environment.compile(argument));
  const kinds = attributes.map(({ type }) => (type.kind === 'aggregate' ? type.aggregate : undefined));
  if (args.length === 0) {
    // Such a part only adds its entity to a || chain, and can be shared.
    const part = new Instance(shape, []);
    if (entity.subtypes.length > 0) return () => part;
  }
  return (frame) => {
    const fields: (Attribute | Value)[] = [];
    for (let index = 0; index < args.length; index++) {
      const value = args[index](frame);
      const kind = kinds[index];
      fields.push(
        attributes[index],
        kind && value instanceof Aggregate && value.kind === 'AGGREGATE' ? new Aggregate(kind, value.toArray()) : value,
      );
    }
    return new Instance(shape, fields);
  };
}

/** Code that evaluates the arguments into a new frame, and the function to call with it, compiled on first use. */
export function compileInvocation(
  call: Pick<Call, 'args'>,
  algorithm: Algorithm,
  environment: Environment,
): { callable: () => Callable; prepare: (frame: Frame) => Frame } {
  const { program } = environment;
  const args = call.args.map((argument) => environment.compile(argument));
  let compiled: Callable | undefined;
  const callable = (): Callable => {
    compiled ??= program.compilers.algorithm(algorithm, program);
    return compiled;
  };
  const prepare = (frame: Frame): Frame => {
    const inner: Frame = new Array(callable().frameSize);
    for (let index = 0; index < args.length; index++) inner[index + 1] = args[index](frame);
    return inner;
  };
  return { callable, prepare };
}

function compileSize(
  measured: Expression,
  measure: (value: Value) => Value,
  environment: Environment,
): Code | undefined {
  if (measured.kind === 'attribute') return compileAttribute(measured, environment, sizeReader(measure));
  const attribute = measured.kind === 'name' ? environment.ownAttribute(measured.name) : undefined;
  const read = attribute && readerOf(attribute, environment.program, sizeReader(measure));
  return read && ((frame) => read(frame[0]));
}

function compileBuiltin(call: Call, environment: Environment): Code | undefined {
  const name = call.name.toUpperCase();
  const builtin = builtins.get(name);
  if (!builtin) return undefined;
  if (call.args.length !== builtin.arity) return wrongArgumentCount(call, builtin.arity, environment);
  const { program } = environment;
  const { apply } = builtin;
  const size =
    name === 'SIZEOF' || name === 'HIINDEX'
      ? compileSize(call.args[0], (value) => apply(value, null, program), environment)
      : undefined;
  if (size) return size;
  const [first, second] = call.args.map((argument) => environment.compile(argument));
  if (name === 'EXISTS') return (frame) => first(frame) !== null;
  if (name === 'NVL') return (frame) => first(frame) ?? second(frame);
  if (name === 'TYPEOF') {
    const declared = environment.declaredType(call.args[0]);
    return (frame) => program.typeNames.of(first(frame), declared);
  }
  const roleName = name === 'USEDIN' ? literalString(call.args[1]) : undefined;
  const role = roleName ? program.role(roleName) : undefined;
  if (role || roleName === '') return (frame) => usersOf(first(frame), role, program);
  return second
    ? (frame) => apply(first(frame), second(frame), program)
    : (frame) => apply(first(frame), null, program);
}

export function compileCall(call: Call, environment: Environment): Code {
  const called = findInScope(environment.scope, call.name);
  if (called?.kind === 'function') {
    const { length } = called.node.parameters;
    if (call.args.length !== length) return wrongArgumentCount(call, length, environment);
    const { callable, prepare } = compileInvocation(call, called, environment);
    return (frame) => callable().call(prepare(frame));
  }
  const builtin = compileBuiltin(call, environment);
  if (builtin) return builtin;
  if (called?.kind === 'entity') return compileConstructor(call, called, environment);
  if (called?.kind !== 'type' || call.args.length !== 1)
    return environment.broken(unknownName(environment.scope, call, builtins.keys()), call.name);
  const value = environment.compile(call.args[0]);
  return (frame) => {
    const inner = value(frame);
    return inner === null ? null : new Typed(called, inner);
  };
}
