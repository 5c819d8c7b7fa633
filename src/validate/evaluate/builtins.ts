// The built-in functions of ISO 10303-11, clause 15.

import type { Role } from '../model/usage.ts';
import { finite } from './arithmetic.ts';
import { explicitFields } from './attributes.ts';
import { and, not, valueEqual } from './compare.ts';
import { formatNumber } from './format.ts';
import type { Program } from './program.ts';
import { spend } from './steps.ts';
import { Aggregate, Bits, Instance, keyOf, type Logical, plain, unknown, type Value } from './values.ts';

export interface Builtin {
  arity: 1 | 2;
  apply: (first: Value, second: Value, program: Program) => Value;
}

const numeric = (compute: (number: number) => number): Builtin => ({
  arity: 1,
  apply: (value) => {
    const number = plain(value);
    return typeof number === 'number' ? finite(compute(number)) : null;
  },
});

const ofAggregate = (compute: (aggregate: Aggregate, program: Program) => Value): Builtin => ({
  arity: 1,
  apply: (value, _, program) => {
    const aggregate = plain(value);
    return aggregate instanceof Aggregate ? compute(aggregate, program) : null;
  },
});

const lastIndex = (aggregate: Aggregate): number => aggregate.firstIndex + aggregate.size - 1;

export function equalValues(left: Value, right: Value, program: Program): Logical {
  return valueEqual(left, right, (instance) => explicitFields(instance, program));
}

function valueIn(members: readonly Value[], value: Value, program: Program): Logical {
  spend(members.length);
  let absent: Logical = true;
  for (let index = 0; index < members.length && absent !== false; index++)
    absent = and(absent, not(equalValues(members[index], value, program)));
  return not(absent);
}

function valueUnique(aggregate: Aggregate, program: Program): Logical {
  const members = aggregate.toArray();
  if (members.every((member) => member !== null && typeof plain(member) !== 'object'))
    return new Set(members.map(keyOf)).size === members.length;
  let unique: Logical = true;
  for (let index = 1; index < members.length && unique !== false; index++)
    unique = and(unique, not(valueIn(members.slice(0, index), members[index], program)));
  return unique;
}

export function usersOf(value: Value, role: Role | undefined, program: Program): Value {
  const instance = plain(value);
  return program.run.population.usage.usersValue(instance instanceof Instance ? instance.record : -1, role, 'BAG');
}

function usedIn(value: Value, roleName: Value, program: Program): Value {
  const name = plain(roleName);
  const role = typeof name === 'string' && name !== '' ? program.role(name) : undefined;
  return usersOf(role || name === '' ? value : null, role, program);
}

const definitions: Record<string, Builtin> = {
  ABS: numeric(Math.abs),
  ACOS: numeric(Math.acos),
  ASIN: numeric(Math.asin),
  ATAN: {
    arity: 2,
    apply: (first, second) => {
      const [rise, step] = [plain(first), plain(second)];
      return typeof rise === 'number' && typeof step === 'number'
        ? finite(Math.atan(rise / (step === 0 ? 0 : step)))
        : null;
    },
  },
  BLENGTH: {
    arity: 1,
    apply: (value) => {
      const bits = plain(value);
      return bits instanceof Bits ? bits.digits.length : null;
    },
  },
  COS: numeric(Math.cos),
  EXISTS: { arity: 1, apply: (value) => value !== null },
  EXP: numeric(Math.exp),
  FORMAT: {
    arity: 2,
    apply: (first, second) => {
      spend(40);
      const [number, format] = [plain(first), plain(second)];
      return typeof number === 'number' && typeof format === 'string' ? formatNumber(number, format) : null;
    },
  },
  HIBOUND: ofAggregate((aggregate) => (aggregate.kind === 'ARRAY' ? lastIndex(aggregate) : aggregate.high)),
  HIINDEX: ofAggregate(lastIndex),
  LENGTH: {
    arity: 1,
    apply: (value) => {
      const text = plain(value);
      return typeof text === 'string' ? [...text].length : null;
    },
  },
  LOBOUND: ofAggregate(({ low }) => low),
  LOG: numeric(Math.log),
  LOG2: numeric(Math.log2),
  LOG10: numeric(Math.log10),
  LOINDEX: ofAggregate(({ firstIndex }) => firstIndex),
  NVL: { arity: 2, apply: (value, substitute) => value ?? substitute },
  ODD: {
    arity: 1,
    apply: (value) => {
      const number = plain(value);
      return typeof number === 'number' ? number % 2 !== 0 : unknown;
    },
  },
  ROLESOF: {
    arity: 1,
    apply: (value, _, { typeNames, run }) => {
      if (value === null) return null;
      spend(40);
      return typeNames.ofRoles(
        value instanceof Instance && value.record >= 0 ? run.population.usage.attributes(value.record) : [],
      );
    },
  },
  SIN: numeric(Math.sin),
  SIZEOF: ofAggregate(({ size }) => size),
  SQRT: numeric(Math.sqrt),
  TAN: numeric(Math.tan),
  TYPEOF: { arity: 1, apply: (value, _, { typeNames }) => typeNames.of(value) },
  USEDIN: { arity: 2, apply: usedIn },
  VALUE: {
    arity: 1,
    apply: (value) => {
      const text = plain(value);
      return typeof text === 'string' && /^[+-]?\d+(\.\d*(e[+-]?\d+)?)?$/i.test(text.trim())
        ? finite(Number(text))
        : null;
    },
  },
  VALUE_IN: {
    arity: 2,
    apply: (collection, value, program) => {
      const aggregate = plain(collection);
      return aggregate instanceof Aggregate && value !== null ? valueIn(aggregate.toArray(), value, program) : unknown;
    },
  },
  VALUE_UNIQUE: ofAggregate(valueUnique),
};

export const builtins: ReadonlyMap<string, Builtin> = new Map(Object.entries(definitions));
