/** Many keys in one string, since one native search through it is far faster than one search a key. */
export class Haystack {
  readonly #text: string;
  /** Where each key starts, and after them where the text ends. */
  readonly starts: Int32Array;

  constructor(keys: readonly string[]) {
    // Keys cut from Chinese JSON take two bytes a letter. Decoded anew they take one, and are searched faster.
    this.#text = new TextDecoder().decode(new TextEncoder().encode(`${keys.join(' ')} `));
    this.starts = new Int32Array(keys.length + 1);
    for (let at = 0; at < keys.length; at++) this.starts[at + 1] = this.starts[at] + keys[at].length + 1;
  }

  has(part: string): boolean {
    return this.#text.includes(part);
  }

  /** Visits each occurrence of the part: the position of its key, and where in that key it starts. */
  find(part: string, visit: (key: number, start: number) => void): void {
    const { starts } = this;
    let key = 0;
    for (let at = this.#text.indexOf(part); at >= 0; at = this.#text.indexOf(part, at + 1)) {
      while (starts[key + 1] <= at) key++;
      visit(key, at - starts[key]);
    }
  }
}
