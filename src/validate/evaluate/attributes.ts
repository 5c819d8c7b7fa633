// Reading explicit, derived and inverse attributes, and making instances.

import { originOf } from '../../express/inheritance.ts';
import type { Attribute } from '../../express/schema.ts';
import { subexpressions } from '../../express/walk.ts';
import { asInverse } from '../model/inverse.ts';
import { planOf, Sort } from '../model/plan.ts';
import type { Member, Shape } from '../model/shape.ts';
import { compileCoerced } from './coerce.ts';
import { Environment } from './environment.ts';
import { dependsOnFault } from './interruptions.ts';
import { Memory } from './memory.ts';
import type { Frame, Program } from './program.ts';
import { charge, spend } from './steps.ts';
import { Instance, plain, type Value } from './values.ts';

export type Reader = (instance: Instance) => Value;

const indeterminate: Reader = () => null;
const ofUnknownEntity: Reader = () => {
  throw dependsOnFault;
};

function explicitReader(member: Member, program: Program): Reader {
  const plan = planOf(member.origin.type);
  return ({ record, fields }) => {
    if (fields === undefined) return program.run.population.explicit(record, member, plan);
    for (let at = fields.length - 2; at >= 0; at -= 2) if (fields[at] === member.origin) return fields[at + 1] as Value;
    return null;
  };
}

function inverseReader(attribute: Attribute, program: Program): Reader {
  const inverse = asInverse(attribute);
  if (!inverse) return ofUnknownEntity;
  const { role, least, most, repeats } = inverse;
  const isAggregate = attribute.type.kind === 'aggregate';
  return ({ record }) => {
    const users = program.run.population.usage.usersValue(record, role, repeats ? 'BAG' : 'SET', repeats);
    // The wrong number of users has a finding of its own.
    if (record >= 0 && (users.size < least || users.size > most)) throw dependsOnFault;
    return isAggregate ? users : (users.items[0] ?? null);
  };
}

export function derivedReader(attribute: Attribute, program: Program): Reader {
  return program.once(attribute, (): Reader => {
    const { expression, declarer, type } = attribute;
    if (!expression) return indeterminate;
    const environment = new Environment(program, declarer.scope, declarer);
    const code = compileCoerced(expression, type, environment);
    const frameFor = (instance: Instance): Frame => {
      const frame: Frame = new Array(environment.body.frameSize);
      frame[0] = instance;
      return frame;
    };
    // An expression over the instance's own explicit attributes is cheaper to repeat than to remember.
    const isLocal = subexpressions(expression).every((inner) => {
      if (inner.kind === 'call') return !environment.scope.parent?.names.has(inner.name.toLowerCase());
      return inner.kind === 'name'
        ? environment.ownAttribute(inner.name)?.kind !== 'derived'
        : inner.kind !== 'attribute';
    });
    if (isLocal) return (instance) => code(frameFor(instance));
    const memory = new Memory(program, [0], -1, code);
    return (instance) => (instance.fields ? code(frameFor(instance)) : memory.call(frameFor(instance)));
  });
}

export function memberReader(member: Member | undefined, program: Program): Reader {
  if (!member) return indeterminate;
  const { effective } = member;
  if (effective.kind === 'derived') return derivedReader(effective, program);
  return program.once(member, () =>
    effective.kind === 'inverse' ? inverseReader(effective, program) : explicitReader(member, program),
  );
}

/** Reads SIZEOF or HIINDEX of an attribute. Most rules on points and directions want no more than that. */
export function sizeReader(measure: (value: Value) => Value): typeof memberReader {
  return (member, program) => {
    const read = memberReader(member, program);
    const plan = member?.effective.kind === 'explicit' ? planOf(member.origin.type) : undefined;
    if (!member || plan?.sort !== Sort.Aggregate || plan.aggregate === 'ARRAY')
      return (instance) => measure(read(instance));
    return (instance) =>
      instance.fields ? measure(read(instance)) : program.run.population.sizeOf(instance.record, member);
  };
}

/** Reads an attribute of whatever value it is given, looking the attribute up once for each shape. */
export function attributeReader(
  program: Program,
  find: (shape: Shape) => Member | undefined,
  readerFor: typeof memberReader = memberReader,
): (value: Value) => Value {
  const readers: (Reader | undefined)[] = [];
  return (value) => {
    if (!(value instanceof Instance)) {
      const inner = plain(value);
      if (!(inner instanceof Instance)) return null;
      value = inner;
    }
    const { shape } = value;
    let reader = readers[shape.id];
    if (reader === undefined) {
      reader = shape.isKnown ? readerFor(find(shape), program) : ofUnknownEntity;
      while (readers.length < shape.id) readers.push(undefined);
      readers[shape.id] = reader;
    }
    return reader(value);
  };
}

export function readerOf(
  attribute: Attribute,
  program: Program,
  readerFor?: typeof memberReader,
): (value: Value) => Value {
  const origin = originOf(attribute);
  return attributeReader(program, (shape) => shape.memberOf(origin), readerFor);
}

/** The values of an instance's explicit attributes. */
export function explicitFields(instance: Instance, program: Program): Map<Attribute, Value> {
  if (!instance.shape.isKnown) throw dependsOnFault;
  spend(4 + instance.shape.slots.length);
  const stored = instance.shape.slots.filter(({ effective }) => effective.kind === 'explicit');
  return new Map(stored.map((member) => [member.origin, memberReader(member, program)(instance)]));
}

function fieldsOf(instance: Instance, program: Program): readonly (Attribute | Value)[] {
  return instance.fields ?? [...explicitFields(instance, program)].flat();
}

/** The `||` operator. */
export function combine(left: Value, right: Value, program: Program): Value {
  if (!(left instanceof Instance && right instanceof Instance)) return null;
  const first = fieldsOf(left, program);
  const second = fieldsOf(right, program);
  charge(first.length + second.length);
  return new Instance(
    program.shapes.union(left.shape, right.shape),
    first.length === 0 ? second : [...first, ...second],
  );
}

/** A copy of an instance with one attribute changed. */
export function withField(instance: Instance, origin: Attribute, value: Value, program: Program): Instance {
  const fields = fieldsOf(instance, program).slice();
  spend(8 + fields.length);
  const at = fields.lastIndexOf(origin);
  if (at < 0) fields.push(origin, value);
  else fields[at + 1] = value;
  return new Instance(instance.shape, fields);
}
