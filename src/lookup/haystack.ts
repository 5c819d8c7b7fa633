/** Many keys in one string, since one native search through it is far faster than one search a key. */
export class Haystack {
  readonly #text: string;
  /** Where each key starts, and after them where the text ends. */
  readonly #starts: Int32Array;

  constructor(keys: readonly string[]) {
    this.#text = `${keys.join(' ')} `;
    this.#starts = new Int32Array(keys.length + 1);
    for (let at = 0; at < keys.length; at++) this.#starts[at + 1] = this.#starts[at] + keys[at].length + 1;
  }

  has(part: string): boolean {
    return this.#text.includes(part);
  }

  /** The positions of the keys that contain the part. */
  find(part: string): number[] {
    const starts = this.#starts;
    const found: number[] = [];
    let key = 0;
    for (let at = this.#text.indexOf(part); at >= 0; at = this.#text.indexOf(part, starts[key + 1])) {
      while (starts[key + 1] <= at) key++;
      found.push(key);
    }
    return found;
  }
}
