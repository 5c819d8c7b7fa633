// Names, and the qualifiers that follow them: attributes, groups and indices.

import type { ExpressionOf } from '../../express/ast.ts';
import { originOf } from '../../express/inheritance.ts';
import { unknownName } from '../../express/resolve.ts';
import { type Constant, type DefinedType, findInScope } from '../../express/schema.ts';
import { planOf, Sort } from '../model/plan.ts';
import type { Member, Shape } from '../model/shape.ts';
import { attributeReader, type memberReader, readerOf } from './attributes.ts';
import { compileCoerced } from './coerce.ts';
import { Environment } from './environment.ts';
import { dependsOnFault } from './interruptions.ts';
import { Memory } from './memory.ts';
import type { Code, Program } from './program.ts';
import { spend } from './steps.ts';
import { Aggregate, Bits, EnumItem, Instance, plain } from './values.ts';

const builtinConstants = new Map([
  ['PI', Math.PI],
  ['CONST_E', Math.E],
]);

function compileConstant(constant: Constant, program: Program): Code {
  return program.once(constant, (): Code => {
    const environment = new Environment(program, constant.scope);
    // Compiled at first use, since constants may name each other in any order.
    let code: Code | undefined;
    const memory = new Memory(program, [], -1, () => {
      code ??= compileCoerced(constant.node.value, constant.node.type, environment);
      return code([]);
    });
    return () => memory.call([]);
  });
}

function enumerationItem(type: DefinedType, name: string): Code {
  const item = planOf(type).items.get(name.toUpperCase()) ?? new EnumItem(name, Number.NaN, type);
  return () => item;
}

export function compileName(expression: ExpressionOf<'name'>, environment: Environment): Code {
  const { name } = expression;
  const { program, scope } = environment;
  const variable = environment.variable(name);
  if (variable) {
    const { slot, body, alias } = variable;
    if (alias) return alias.environment.compile(alias.target);
    return body === environment.body ? (frame) => frame[slot] : () => body.active[slot] ?? null;
  }
  const attribute = environment.ownAttribute(name);
  if (attribute) {
    const read = readerOf(attribute, program);
    return (frame) => read(frame[0]);
  }
  const declaration = findInScope(scope, name);
  if (declaration?.kind === 'constant') return compileConstant(declaration, program);
  if (declaration?.kind === 'function' && declaration.node.parameters.length === 0)
    return environment.compile({ ...expression, kind: 'call', args: [] });
  const enumeration = program.enumerationWith(name);
  if (declaration?.kind === 'entity' && (!enumeration || environment.body.populations.includes(declaration))) {
    return () => program.run.population.extent(declaration);
  }
  if (enumeration) return enumerationItem(enumeration, name);
  const number = builtinConstants.get(name.toUpperCase());
  if (number !== undefined) return () => number;
  const { self } = environment;
  const attributes =
    self?.kind === 'entity' ? self.lineage.flatMap((entity) => entity.attributes.map((own) => own.name)) : [];
  return environment.broken(unknownName(scope, expression, [...attributes, ...environment.variableNames()]), name);
}

/** Which member of a shape `base.name` means. */
export function memberFinder(
  { base, name }: ExpressionOf<'attribute'>,
  environment: Environment,
): (shape: Shape) => Member | undefined {
  const declared = environment.declaredAttribute(base, name);
  const origin = declared && originOf(declared);
  return (shape) => (origin && shape.memberOf(origin)) ?? shape.memberNamed(name);
}

export function compileAttribute(
  expression: ExpressionOf<'attribute'>,
  environment: Environment,
  readerFor?: typeof memberReader,
): Code {
  const { base, name } = expression;
  if (base.kind === 'name' && !environment.variable(base.name) && !environment.ownAttribute(base.name)) {
    const type = findInScope(environment.scope, base.name);
    if (type?.kind === 'type' && planOf(type).sort === Sort.Enumeration) return enumerationItem(type, name);
  }
  const find = memberFinder(expression, environment);
  const group = base.kind === 'group' ? environment.entity(base.name) : undefined;
  const owner = environment.compile(group && base.kind === 'group' ? base.base : base);
  const read = attributeReader(
    environment.program,
    (shape) => (group && !shape.is(group) ? undefined : find(shape)),
    readerFor,
  );
  return (frame) => read(owner(frame));
}

export function compileGroup(expression: ExpressionOf<'group'>, environment: Environment): Code {
  const entity = environment.entity(expression.name);
  if (!entity) return environment.broken(unknownName(environment.scope, expression), expression.name);
  const base = environment.compile(expression.base);
  return (frame) => {
    const value = plain(base(frame));
    if (!(value instanceof Instance)) return null;
    if (!value.shape.isKnown) throw dependsOnFault;
    return value.shape.is(entity) ? value : null;
  };
}

export function compileIndex({ base, from, to }: ExpressionOf<'index'>, environment: Environment): Code {
  const indexed = environment.compile(base);
  const start = environment.compile(from);
  const end = to && environment.compile(to);
  return (frame) => {
    const value = plain(indexed(frame));
    const first = plain(start(frame));
    if (typeof first !== 'number') return null;
    if (value instanceof Aggregate) {
      const index = first - value.firstIndex;
      return index >= 0 && index < value.size ? (value.items[index] ?? null) : null;
    }
    const text = value instanceof Bits ? value.digits : value;
    const last = end ? plain(end(frame)) : first;
    if (typeof text !== 'string' || typeof last !== 'number') return null;
    spend(text.length >> 2);
    const characters = [...text];
    if (first < 1 || last < first || last > characters.length) return null;
    const part = characters.slice(first - 1, last).join('');
    return value instanceof Bits ? new Bits(part) : part;
  };
}
