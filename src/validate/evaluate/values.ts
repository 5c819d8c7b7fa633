// The values that EXPRESS expressions work on. `null` is the indeterminate `?`.

import type { AggregateKind } from '../../express/ast.ts';
import type { Attribute, DefinedType } from '../../express/schema.ts';
import type { Shape } from '../model/shape.ts';
import { spend } from './steps.ts';

export const unknown: unique symbol = Symbol('UNKNOWN');
export type Logical = boolean | typeof unknown;

export type Value = null | Logical | number | string | Bits | EnumItem | Typed | Aggregate | Instance;

export class Bits {
  /** As 0 and 1. */
  readonly digits: string;

  constructor(digits: string) {
    this.digits = digits;
  }
}

export class EnumItem {
  readonly name: string;
  /** Equal for items of one name, which is how schemas compare items of related types. */
  readonly key: symbol;
  readonly order: number;
  readonly type?: DefinedType;

  constructor(name: string, order: number, type?: DefinedType) {
    this.name = name.toUpperCase();
    this.key = Symbol.for(this.name);
    this.order = order;
    this.type = type;
  }
}

/** A value in a select, which remembers its defined type. */
export class Typed {
  readonly type: DefinedType;
  readonly value: Value;

  constructor(type: DefinedType, value: Value) {
    this.type = type;
    this.value = value;
  }
}

let constructedCount = 0;

export class Instance {
  /** The index of its record in the file; a negative serial number when an expression constructed it. */
  readonly record: number;
  readonly shape: Shape;
  /** Of a constructed instance: each attribute followed by its value. */
  readonly fields: readonly (Attribute | Value)[] | undefined;

  constructor(shape: Shape, source: number | readonly (Attribute | Value)[]) {
    this.record = typeof source === 'number' ? source : -++constructedCount;
    this.shape = shape;
    this.fields = typeof source === 'number' ? undefined : source;
  }
}

const shortAggregate = 8;

/**
 * An aggregate is never changed, but a longer one may share its `items`: only the first `size` are its own.
 * That makes the ubiquitous `result := result + x` take constant time.
 */
export class Aggregate {
  readonly kind: AggregateKind;
  readonly items: Value[];
  readonly size: number;
  /** The declared bounds. An array's first index is its low bound. */
  readonly low: number;
  readonly high: number | null;
  /** The first position of each key in `items`, built on demand and shared with longer aggregates. */
  private positions: Map<unknown, number> | undefined = undefined;

  constructor(kind: AggregateKind, items: Value[], low: number = kind === 'ARRAY' ? 1 : 0, high: number | null = null) {
    this.kind = kind;
    this.items = items;
    this.size = items.length;
    this.low = low;
    this.high = high;
  }

  get firstIndex(): number {
    return this.kind === 'ARRAY' ? this.low : 1;
  }

  toArray(): Value[] {
    return this.items.slice(0, this.size);
  }

  /** Membership by instance equality. */
  has(value: Value): boolean {
    const key = keyOf(value);
    const { items, size } = this;
    if (size <= shortAggregate) {
      for (let index = 0; index < size; index++) if (keyOf(items[index]) === key) return true;
      return false;
    }
    return (this.indexed().get(key) ?? size) < size;
  }

  /** With the first `count` of these values added at the end. A set takes only those that it lacks. */
  extended(values: readonly Value[], count: number): Aggregate {
    const isLongest = this.size === this.items.length && this.size > 0;
    const items = isLongest ? this.items : this.toArray();
    let positions = isLongest ? this.positions : undefined;
    const isSet = this.kind === 'SET';
    if (isSet && !positions && items.length + count > shortAggregate)
      positions = isLongest ? this.indexed() : positionsOf(items);
    for (let index = 0; index < count; index++) {
      const value = values[index];
      if (positions) {
        const key = keyOf(value);
        if (!positions.has(key)) positions.set(key, items.length);
        else if (isSet) continue;
      } else if (isSet && holdsKey(items, keyOf(value))) continue;
      items.push(value);
    }
    if (items.length === this.size) return this;
    const longer = new Aggregate(this.kind, items);
    longer.positions = positions;
    return longer;
  }

  private indexed(): Map<unknown, number> {
    this.positions ??= positionsOf(this.items);
    return this.positions;
  }
}

function holdsKey(items: readonly Value[], key: unknown): boolean {
  for (let index = 0; index < items.length; index++) if (keyOf(items[index]) === key) return true;
  return false;
}

function positionsOf(items: readonly Value[]): Map<unknown, number> {
  const positions = new Map<unknown, number>();
  for (let index = items.length - 1; index >= 0; index--) positions.set(keyOf(items[index]), index);
  return positions;
}

/** A value without its select wrapper. */
export function plain(value: Value): Value {
  return value instanceof Typed ? plain(value.value) : value;
}

/** None, unless the value is an aggregate. */
export function membersOf(value: Value): Value[] {
  const aggregate = plain(value);
  return aggregate instanceof Aggregate ? aggregate.toArray() : [];
}

export function toLogical(value: Value): Logical {
  if (value === true || value === false) return value;
  return value instanceof Typed ? toLogical(value.value) : unknown;
}

/** Something that is `===` for values that are instance-equal. */
export function keyOf(value: Value): unknown {
  if (value instanceof Instance || typeof value !== 'object' || value === null) return value;
  if (value instanceof EnumItem) return value.key;
  return value instanceof Typed ? keyOf(value.value) : `\0${spell(value, false)}`;
}

/** A text that differs for values that differ; with `exact`, also for those that only a function could tell apart. */
export function spell(value: Value, exact: boolean): string {
  spend(2);
  if (value instanceof Instance) return `#${value.record}`;
  if (value instanceof EnumItem) return `.${value.name}`;
  if (value instanceof Bits) return `%${value.digits}`;
  if (value instanceof Typed) return (exact ? `${value.type.name}:` : '') + spell(value.value, exact);
  if (!(value instanceof Aggregate)) return typeof value === 'string' ? JSON.stringify(value) : String(value);
  const members = value.toArray().map((member) => spell(member, exact));
  spend(members.reduce((length, member) => length + member.length, 0) >> 3);
  if (!exact && (value.kind === 'SET' || value.kind === 'BAG')) members.sort();
  return `${exact ? value.kind + value.low : ''}[${members.join()}]`;
}
