// Calls of built-in functions, of the schema's functions, and of entity constructors.
import type { ExpressionOf, Name } from '../../express/ast.ts';
import { fileAttributes } from '../../express/inheritance.ts';
import { unknownName } from '../../express/resolve.ts';
import { type Algorithm, type Attribute, type Entity, findInScope } from '../../express/schema.ts';
import { faultAt } from '../../express/scopes.ts';
import { expressFaults } from '../../i18n/express.ts';
import { builtins } from './builtins.ts';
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

function compileBuiltin(call: Call, environment: Environment): Code | undefined {
  const name = call.name.toUpperCase();
  const builtin = builtins.get(name);
  if (!builtin) return undefined;
  if (call.args.length !== builtin.arity) return wrongArgumentCount(call, builtin.arity, environment);
  const { program } = environment;
  const [first, second] = call.args.map((argument) => environment.compile(argument));
  if (name === 'EXISTS') return (frame) => first(frame) !== null;
  if (name === 'NVL') return (frame) => first(frame) ?? second(frame);
  if (name === 'TYPEOF') {
    const declared = environment.declaredType(call.args[0]);
    return (frame) => program.typeNames.of(first(frame), declared);
  }
  const { apply } = builtin;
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
