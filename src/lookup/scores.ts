/** Takes a match: the position of a place, entry or label, and its score. One may be offered several times. */
export type Offer = (at: number, score: number) => void;

/** A score for some of the places. Most keys match few, so nothing walks those that have none. */
export class Scores {
  /** The positions that have a score, in no order. */
  readonly found: number[] = [];
  readonly #values: Float32Array;
  #highest = 0;

  constructor(count: number) {
    this.#values = new Float32Array(count);
  }

  get highest(): number {
    return this.#highest;
  }

  /** 0 is no match. */
  of(at: number): number {
    return this.#values[at];
  }

  /** Keeps the higher of this score and the one that the position has. */
  raise(at: number, score: number): void {
    const known = this.#values[at];
    if (score <= known) return;
    if (known === 0) this.found.push(at);
    this.#values[at] = score;
    if (score > this.#highest) this.#highest = score;
  }

  raiseAll(others: Scores): void {
    for (const at of others.found) this.raise(at, others.of(at));
  }
}
