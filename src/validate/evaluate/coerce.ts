// An aggregate takes the kind and bounds of the variable, parameter or result that it is put in.

import type { Expression, TypeNode } from '../../express/ast.ts';
import { baseType } from '../../express/types.ts';
import { toSet } from './arithmetic.ts';
import type { Environment } from './environment.ts';
import type { Code, Frame } from './program.ts';
import { spend } from './steps.ts';
import { Aggregate, plain, type Value } from './values.ts';

export type Coercion = (value: Value, frame: Frame) => Value;

export function compileCoercion(type: TypeNode | undefined, environment: Environment): Coercion | undefined {
  const base = type && baseType(type);
  if (base?.kind !== 'aggregate' || base.aggregate === 'AGGREGATE') return undefined;
  const kind = base.aggregate;
  const [low, high] = (base.bounds ?? []).map((bound) => environment.compile(bound));
  const bound = (code: Code | undefined, frame: Frame): number | null => {
    const value = code ? plain(code(frame)) : null;
    return typeof value === 'number' ? value : null;
  };
  return (given, frame) => {
    const value = plain(given);
    if (!(value instanceof Aggregate) || (value.kind === kind && (kind !== 'ARRAY' || !low))) return value;
    const first = bound(low, frame);
    if (value.kind === kind && (first === null || first === value.low)) return value;
    spend(value.size >> 2);
    const items = (kind === 'SET' ? toSet(value) : value).toArray();
    return new Aggregate(kind, items, first ?? undefined, bound(high, frame));
  };
}

export function compileCoerced(expression: Expression, type: TypeNode | undefined, environment: Environment): Code {
  const code = environment.compile(expression);
  const coerce = compileCoercion(type, environment);
  return coerce ? (frame) => coerce(code(frame), frame) : code;
}
