// The operators that make numbers, strings and aggregates (clauses 12.3 to 12.6).

import { tally } from './compare.ts';
import { spend } from './steps.ts';
import { Aggregate, Bits, keyOf, plain, type Value } from './values.ts';

/** A result outside the reals, as of a division by zero, is indeterminate. */
export const finite = (number: number): number | null => (Number.isFinite(number) ? number : null);

const emptySet = new Aggregate('SET', []);

export function toSet(aggregate: Aggregate): Aggregate {
  return aggregate.kind === 'SET' ? aggregate : emptySet.extended(aggregate.items, aggregate.size);
}

function extend(aggregate: Aggregate, values: readonly Value[], count: number): Aggregate {
  spend(count + (aggregate.size < aggregate.items.length ? aggregate.size >> 3 : 0));
  return aggregate.extended(values, count);
}

function union(left: Aggregate, right: Aggregate): Aggregate {
  if (left.size === 0 && left.kind === right.kind) return right;
  // An aggregate written in brackets takes the kind of the other operand.
  return extend(left.kind === 'AGGREGATE' && right.kind === 'SET' ? toSet(left) : left, right.items, right.size);
}

export function add(leftValue: Value, rightValue: Value): Value {
  const left = plain(leftValue);
  const right = plain(rightValue);
  if (left === null || right === null) return null;
  if (typeof left === 'number' && typeof right === 'number') return finite(left + right);
  if (left instanceof Aggregate) {
    const isElement =
      !(right instanceof Aggregate) ||
      (left.size > 0 && left.items[0] instanceof Aggregate && !(right.items[0] instanceof Aggregate) && right.size > 0);
    return isElement ? extend(left, [rightValue], 1) : union(left, right);
  }
  if (right instanceof Aggregate) {
    return right.kind === 'SET' || right.kind === 'BAG'
      ? extend(right, [leftValue], 1)
      : union(new Aggregate(right.kind, [leftValue]), right);
  }
  if (left instanceof Bits && right instanceof Bits) return new Bits(add(left.digits, right.digits) as string);
  if (typeof left !== 'string' || typeof right !== 'string') return null;
  spend((left.length + right.length) >> 4);
  return left + right;
}

/** The members of `from` that do, or do not, have a partner in `other`. Each partner serves once. */
function matched(from: Aggregate, other: Aggregate, wanted: boolean): Value[] {
  const kept: Value[] = [];
  const partners = from.kind === 'SET' ? undefined : tally(other);
  for (let index = 0; index < from.size; index++) {
    const member = from.items[index];
    const left = partners?.get(keyOf(member)) ?? 0;
    partners?.set(keyOf(member), left - 1);
    if ((partners ? left > 0 : other.has(member)) === wanted) kept.push(member);
  }
  return kept;
}

export function subtract(leftValue: Value, rightValue: Value): Value {
  const left = plain(leftValue);
  const right = plain(rightValue);
  if (typeof left === 'number' && typeof right === 'number') return finite(left - right);
  if (!(left instanceof Aggregate) || right === null) return null;
  spend(left.size);
  return new Aggregate(
    left.kind,
    matched(left, right instanceof Aggregate ? right : new Aggregate('SET', [right]), false),
  );
}

export function multiply(leftValue: Value, rightValue: Value): Value {
  const left = plain(leftValue);
  const right = plain(rightValue);
  if (typeof left === 'number' && typeof right === 'number') return finite(left * right);
  if (!(left instanceof Aggregate && right instanceof Aggregate)) return null;
  const [smaller, larger] = left.size <= right.size ? [left, right] : [right, left];
  const isSet = left.kind === 'SET' || right.kind === 'SET';
  spend(smaller.size + (isSet ? 0 : larger.size));
  return new Aggregate(isSet ? 'SET' : 'BAG', matched(isSet ? toSet(smaller) : smaller, larger, true));
}

export const numericOperators: Record<'/' | 'DIV' | 'MOD' | '**', (left: number, right: number) => number> = {
  '/': (left, right) => left / right,
  // The remainder takes the sign of the divisor, so the quotient rounds down.
  DIV: (left, right) => Math.floor(Math.trunc(left) / Math.trunc(right)),
  MOD: (left, right) => Math.trunc(left) - Math.trunc(right) * Math.floor(Math.trunc(left) / Math.trunc(right)),
  '**': (left, right) => left ** right,
};
