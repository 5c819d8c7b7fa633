// The relational operators of ISO 10303-11, clause 12.2.
import { spend } from './steps.ts';
import { Aggregate, Bits, EnumItem, Instance, keyOf, type Logical, plain, unknown, type Value } from './values.ts';

/** The values of an instance's explicit attributes, by attribute. */
export type FieldReader = (instance: Instance) => Map<unknown, Value>;

export const not = (value: Logical): Logical => (value === unknown ? unknown : !value);

export function and(left: Logical, right: Logical): Logical {
  if (left === false || right === false) return false;
  return left === true && right === true ? true : unknown;
}

const logicalRank = (value: Value): number =>
  value === false ? 0 : value === unknown ? 1 : value === true ? 2 : Number.NaN;

/** Negative, zero or positive; NaN when the values have no order. */
export function order(leftValue: Value, rightValue: Value): number {
  const left = plain(leftValue);
  const right = plain(rightValue);
  if (typeof left === 'number' && typeof right === 'number') return left === right ? 0 : left - right;
  if (typeof left === 'string' && typeof right === 'string') return left === right ? 0 : left < right ? -1 : 1;
  if (left instanceof Bits && right instanceof Bits) return order(left.digits, right.digits);
  if (left instanceof EnumItem && right instanceof EnumItem)
    return left.key === right.key ? 0 : left.order - right.order;
  return logicalRank(left) - logicalRank(right);
}

const isUnordered = ({ kind }: Aggregate): boolean => kind === 'SET' || kind === 'BAG';

function aggregatesEqual(left: Aggregate, right: Aggregate, equal: (left: Value, right: Value) => Logical): Logical {
  if (left.size !== right.size) return false;
  spend(2 + left.size);
  let result: Logical = true;
  if (!isUnordered(left) && !isUnordered(right)) {
    for (let index = 0; index < left.size && result !== false; index++)
      result = and(result, equal(left.items[index], right.items[index]));
    return result;
  }
  if (isSubset(left, right)) return true;
  const unmatched = right.toArray();
  for (const member of left.toArray()) {
    spend(unmatched.length);
    let match = unmatched.findIndex((other) => equal(member, other) === true);
    if (match < 0) {
      match = unmatched.findIndex((other) => equal(member, other) === unknown);
      result = unknown;
    }
    if (match < 0) return false;
    unmatched.splice(match, 1);
  }
  return result;
}

/** `:=:` */
export function instanceEqual(leftValue: Value, rightValue: Value): Logical {
  const left = plain(leftValue);
  const right = plain(rightValue);
  if (left === null || right === null) return unknown;
  if (left instanceof Aggregate && right instanceof Aggregate) return aggregatesEqual(left, right, instanceEqual);
  return keyOf(left) === keyOf(right);
}

/** `=`, which looks inside entity instances. `assumed` holds the pairs being compared, so that cycles end. */
export function valueEqual(
  leftValue: Value,
  rightValue: Value,
  fieldsOf: FieldReader,
  assumed?: Map<string, Logical>,
): Logical {
  const left = plain(leftValue);
  const right = plain(rightValue);
  if (left === null || right === null) return unknown;
  if (left === right && !(left instanceof Aggregate)) return true;
  if (typeof left !== 'object') return false;
  if (left instanceof Aggregate && right instanceof Aggregate) {
    return aggregatesEqual(left, right, (one, other) => valueEqual(one, other, fieldsOf, assumed));
  }
  if (!(left instanceof Instance && right instanceof Instance)) return keyOf(left) === keyOf(right);
  const pairs = assumed ?? new Map<string, Logical>();
  const pair = `${left.record},${right.record}`;
  const known = pairs.get(pair);
  if (known !== undefined) return known;
  pairs.set(pair, true);
  const leftFields = fieldsOf(left);
  const rightFields = fieldsOf(right);
  const { entities } = left.shape;
  let result: Logical =
    entities.length === right.shape.entities.length && entities.every((entity) => right.shape.is(entity));
  for (const [attribute, value] of leftFields) {
    if (result === false) break;
    result = and(result, valueEqual(value, rightFields.get(attribute) ?? null, fieldsOf, pairs));
  }
  pairs.set(pair, result);
  return result;
}

/** How often each key occurs. */
export function tally({ items, size }: Aggregate): Map<unknown, number> {
  spend(2 * size);
  const counts = new Map<unknown, number>();
  for (let index = 0; index < size; index++)
    counts.set(keyOf(items[index]), (counts.get(keyOf(items[index])) ?? 0) + 1);
  return counts;
}

/** `<=` on aggregates. */
export function isSubset(part: Aggregate, whole: Aggregate): boolean {
  if (part.kind === 'SET' || whole.kind === 'SET') {
    spend(part.size);
    const members = part.toArray();
    return members.every((member) => whole.has(member)) && (part.kind !== 'BAG' || tally(part).size === part.size);
  }
  const available = tally(whole);
  return [...tally(part)].every(([key, count]) => count <= (available.get(key) ?? 0));
}

/** `IN` */
export function isMember(value: Value, collection: Value): Logical {
  const aggregate = plain(collection);
  if (value === null || !(aggregate instanceof Aggregate)) return unknown;
  if (aggregate.has(value)) return true;
  return aggregate.kind !== 'SET' && aggregate.has(null) ? unknown : false;
}
