// Parameters are kept as two parallel typed arrays, in the order of the file, so a large model makes no objects.

/** What a token is, and what its number on the tape means. */
export const Token = {
  /** `$` */
  Unset: 0,
  /** `*` */
  Omitted: 1,
  Integer: 2,
  Real: 3,
  /** A real with too many digits to convert exactly in passing: its offset. */
  LongReal: 4,
  /** A string of plain ASCII: its offset and length, as `packSpan` joins them. */
  PlainString: 5,
  /** Any other string: the offset of its opening quote. */
  String: 6,
  /** The offset of its opening quote. */
  Binary: 7,
  /** Its index in the name table. */
  Enumeration: 8,
  /** The instance number as written. After linking, only references that lead nowhere are left as this. */
  Reference: 9,
  /** A reference after linking: the index of the record. */
  Link: 10,
  /** The position just past its last member. */
  List: 11,
  /** `NAME(value)`, or one part of a complex instance, whose value is a list: the index of the name. */
  Typed: 12,
  /** A value that was reported as faulty while reading: its offset. */
  Faulty: 13,
  /** A value that lives outside the file, such as `@1` or `#CONSTANT`: its offset. */
  External: 14,
} as const;

export const maxPlainLength = 2 ** 20;

export const packSpan = (offset: number, length: number): number => offset * maxPlainLength + length;
export const spanOffset = (span: number): number => Math.floor(span / maxPlainLength);
export const spanLength = (span: number): number => span - spanOffset(span) * maxPlainLength;

type NumberArray = Uint8Array | Int32Array | Float64Array;

export function grown<Items extends NumberArray>(items: Items, length: number): Items {
  const larger = new (items.constructor as new (length: number) => Items)(Math.ceil(length));
  larger.set(items);
  return larger;
}

export class Tape {
  kinds: Uint8Array;
  values: Float64Array;
  length = 0;

  constructor(capacity: number) {
    this.kinds = new Uint8Array(capacity);
    this.values = new Float64Array(capacity);
  }

  push(kind: number, value: number): void {
    if (this.length === this.kinds.length) {
      this.kinds = grown(this.kinds, this.length * 1.5 + 64);
      this.values = grown(this.values, this.kinds.length);
    }
    this.kinds[this.length] = kind;
    this.values[this.length++] = value;
  }

  /** The position after the whole value at `token`. */
  next(token: number): number {
    let at = token;
    while (this.kinds[at] === Token.Typed) at++;
    // `| 0` keeps positions small integers, which index arrays far faster than floats do.
    return this.kinds[at] === Token.List ? this.values[at] | 0 : at + 1;
  }

  count(list: number): number {
    let count = 0;
    for (let at = list + 1, end = this.values[list]; at < end; at = this.next(at)) count++;
    return count;
  }

  /** The positions of a list's members. */
  members(list: number): number[] {
    const members: number[] = [];
    for (let at = list + 1, end = this.values[list]; at < end; at = this.next(at)) members.push(at);
    return members;
  }
}
