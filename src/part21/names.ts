const slotCount = 8192;

/** Entity, type and enumeration names, each stored once and known by its index. */
export class NameTable {
  readonly texts: string[] = [];
  private readonly byText = new Map<string, number>();
  /** A cache in front of `byText`, by hash, so that a name seen before costs no string. */
  private readonly slots = new Int32Array(slotCount).fill(-1);
  private readonly slotOffsets = new Int32Array(slotCount);
  private readonly slotLengths = new Int32Array(slotCount);
  private readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  ofText(text: string): number {
    let index = this.byText.get(text);
    if (index === undefined) {
      index = this.texts.push(text) - 1;
      this.byText.set(text, index);
    }
    return index;
  }

  ofBytes(offset: number, length: number, hash: number): number {
    const { bytes } = this;
    const slot = (hash ^ (hash >>> 13)) & (slotCount - 1);
    if (this.slotLengths[slot] === length) {
      const known = this.slotOffsets[slot];
      let same = 0;
      while (same < length && bytes[known + same] === bytes[offset + same]) same++;
      if (same === length) return this.slots[slot];
    }
    this.slotOffsets[slot] = offset;
    this.slotLengths[slot] = length;
    this.slots[slot] = this.ofText(asciiText(bytes, offset, offset + length));
    return this.slots[slot];
  }
}

const decoder = new TextDecoder();

export function asciiText(bytes: Uint8Array, start: number, end: number): string {
  // A decoder costs more to call than a short string costs to build.
  if (end - start > 128) return decoder.decode(bytes.subarray(start, end));
  const codes: number[] = new Array(end - start);
  for (let at = start; at < end; at++) codes[at - start] = bytes[at];
  return String.fromCharCode(...codes);
}
