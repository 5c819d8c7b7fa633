import { grown } from './tape.ts';

/** In `Records.names`: a complex instance, whose list holds one typed token a part. */
export const complexRecord = -1;
/** In `Records.names`: not even the entity's name is known. */
export const namelessRecord = -2;
/** In `Records.lists`: the parameters could not be read, or live in another file. */
export const noParameters = -1;

/** The instances of the data sections, or the entries of the header, by their index in file order. */
export class Records {
  count = 0;
  ids: Float64Array;
  /** Where each starts in the file. */
  offsets: Int32Array;
  /** The index of each entity name in the name table. */
  names: Int32Array;
  /** The position of each parameter list on the tape. */
  lists: Int32Array;

  constructor(capacity: number) {
    this.ids = new Float64Array(capacity);
    this.offsets = new Int32Array(capacity);
    this.names = new Int32Array(capacity);
    this.lists = new Int32Array(capacity);
  }

  add(id: number, offset: number, name: number, list: number): void {
    const index = this.count++;
    if (index === this.ids.length) {
      const capacity = index * 2 + 16;
      this.ids = grown(this.ids, capacity);
      this.offsets = grown(this.offsets, capacity);
      this.names = grown(this.names, capacity);
      this.lists = grown(this.lists, capacity);
    }
    this.ids[index] = id;
    this.offsets[index] = offset;
    this.names[index] = name;
    this.lists[index] = list;
  }
}

/** Finds a record by its instance number: through an array when the numbers are dense, as exporters write them. */
export class IdIndex {
  private readonly dense: Int32Array;
  private readonly sparse = new Map<number, number>();

  constructor({ ids, count }: Records, onDuplicate: (index: number, first: number) => void) {
    let largest = 0;
    for (let index = 0; index < count; index++) if (ids[index] > largest) largest = ids[index];
    this.dense = new Int32Array(Math.min(largest + 1, count * 32 + 1024));
    for (let index = 0; index < count; index++) {
      const id = ids[index];
      if (id < 0) continue;
      const first = this.find(id);
      if (first >= 0) onDuplicate(index, first);
      else if (id < this.dense.length) this.dense[id] = index + 1;
      else this.sparse.set(id, index);
    }
  }

  /** The index of the record, or -1. */
  find(id: number): number {
    return id < this.dense.length ? this.dense[id] - 1 : (this.sparse.get(id) ?? -1);
  }
}
