// Gives the rows under one owner to its members: clear matches first, then order, elimination and the Chinese name.
import { isClear, type Match, rankWords, searchWords } from './lexicon.ts';
import type { Cell, Reading, Verdict } from './reading.ts';
import { type Definition, memberWord, type Word } from './vocabulary.ts';

/** How far, as a share of its letters, a cell may be from a member for which there is no other evidence. */
const reach = { wellFormed: 0.3, damaged: 0.62 };
const bonus = { inGap: 0.15, knownName: 0.25 };
const leastLead = 0.1;

class Assignment {
  readonly #reading: Reading;
  readonly #cells: Cell[];
  readonly #members: Word[];
  readonly #ranked: Match[][];
  readonly #given: (Word | undefined)[];
  /** Rows that print the same identifier as another row, and so cannot be taken at their word. */
  readonly #repeats = new Set<number>();

  constructor(reading: Reading, cells: Cell[], { members, inherited = [] }: Definition) {
    this.#reading = reading;
    this.#cells = cells;
    this.#members = members;
    const visible = inherited.filter(
      (word, at) => ![...members, ...inherited.slice(0, at)].some(({ name }) => name === word.name),
    );
    this.#ranked = cells.map(({ id }) => rankWords(id, [...members, ...visible]));
    const clear = this.#ranked.map((ranked) => (isClear(ranked) ? ranked[0].word : undefined));
    this.#given = clear.map((word, row) => {
      const rivalled = clear.some((other, at) => word && other === word && cells[at].zh !== cells[row].zh);
      if (rivalled) this.#repeats.add(row);
      return rivalled ? undefined : word;
    });
  }

  solve(orderIsKnown: boolean): Verdict[] {
    const ordered = orderIsKnown && this.#followsSchemaOrder();
    while ((ordered && this.#fillGap()) || this.#eliminate(ordered));
    return this.#cells.map((_, row) => this.#verdict(row));
  }

  #indexAt(row: number): number {
    const word = this.#given[row];
    return word ? this.#members.indexOf(word) : -1;
  }

  #followsSchemaOrder(): boolean {
    const indexes = this.#cells.map((_, row) => this.#indexAt(row)).filter((index) => index >= 0);
    return indexes.filter((index, at) => index < indexes[at - 1]).length <= indexes.length / 5;
  }

  /** The open rows around this one, and the free members that the schema has between their settled neighbours. */
  #gapAt(row: number): { rows: number[]; free: Word[] } {
    let [first, last] = [row, row];
    while (first > 0 && !this.#given[first - 1]) first--;
    while (last + 1 < this.#cells.length && !this.#given[last + 1]) last++;
    const end = last + 1 < this.#cells.length ? Math.max(0, this.#indexAt(last + 1)) : undefined;
    return {
      rows: Array.from({ length: last - first + 1 }, (_, at) => first + at),
      free: this.#members.slice(this.#indexAt(first - 1) + 1, end).filter((word) => !this.#given.includes(word)),
    };
  }

  #shareOf(row: number, word: Word): number {
    return this.#ranked[row].find((match) => match.word === word)?.share ?? 1;
  }

  #isKnownAs(row: number, word: Word): boolean {
    return this.#reading.known.count(word.id, this.#cells[row].zh) > 0;
  }

  /** Whether the cell is much nearer to a name that this owner does not have, or has in another free place. */
  #meansAnother(row: number, word: Word): boolean {
    const [nearest] = this.#reading.lexicon.rankMemberNames(this.#cells[row].id);
    if (!nearest || nearest.word.name.length < 5 || nearest.share > 0.2) return false;
    const taken = this.#given.some((given) => given?.name === nearest.word.name);
    return this.#shareOf(row, word) - nearest.share > 0.2 && !(taken && nearest.share > 0.1);
  }

  /** When a gap has as many rows as members, position alone decides, unless a row is soundly something else. */
  #fillGap(): boolean {
    for (const [start, word] of this.#given.entries()) {
      if (word || (start > 0 && !this.#given[start - 1])) continue;
      const { rows, free } = this.#gapAt(start);
      if (rows.length !== free.length) continue;
      const fits = rows.every((row, at) => {
        const share = this.#shareOf(row, free[at]);
        if (this.#repeats.has(row)) return free.includes(this.#ranked[row][0].word);
        if (free.some((other) => this.#shareOf(row, other) < Math.min(0.4, share - 0.25))) return false;
        if (this.#meansAnother(row, free[at])) return false;
        return (
          share <= 0.5 || this.#isKnownAs(row, free[at]) || !this.#reading.lexicon.isWellFormed(this.#cells[row].id)
        );
      });
      const hasFooting = this.#given.some(Boolean) || rows.every((row, at) => this.#shareOf(row, free[at]) < 0.8);
      if (!fits || !hasFooting) continue;
      for (const [at, row] of rows.entries()) this.#given[row] = free[at];
      return true;
    }
    return false;
  }

  /** Settles the one open row that has the best claim to a free member. */
  #eliminate(ordered: boolean): boolean {
    const claims = this.#cells.flatMap(({ id }, row) => {
      if (this.#given[row]) return [];
      const gap = ordered ? this.#gapAt(row).free : [];
      const [best, next] = this.#ranked[row]
        .filter(({ word }) => this.#members.includes(word) && !this.#given.includes(word))
        .map(({ word, share }) => {
          const known = this.#isKnownAs(row, word) ? bonus.knownName : 0;
          return { row, word, share, score: share - known - (gap.includes(word) ? bonus.inGap : 0) };
        })
        .sort((a, b) => a.score - b.score);
      if (!best || (next && next.score - best.score < leastLead)) return [];
      const limit = this.#reading.lexicon.isWellFormed(id) ? reach.wellFormed : reach.damaged;
      const isNear =
        Math.max(best.score, best.share - bonus.inGap) <=
        limit - (gap.includes(best.word) || !ordered ? 0 : bonus.inGap);
      return isNear && !this.#meansAnother(row, best.word) ? [best] : [];
    });
    const [claim] = claims
      .filter(
        (own) =>
          !claims.some((other) => other !== own && other.word === own.word && other.score - own.score < leastLead / 2),
      )
      .sort((a, b) => a.score - b.score);
    if (claim) this.#given[claim.row] = claim.word;
    return claim !== undefined;
  }

  /** Two rows have collapsed when one bears the usual name of a missing neighbour. */
  #collapsedWith(row: number, word: Word): Word | undefined {
    const { known } = this.#reading;
    const { zh } = this.#cells[row];
    const index = this.#indexAt(row);
    return [this.#members[index - 1], this.#members[index + 1]].find(
      (other) =>
        index >= 0 && other && !this.#given.includes(other) && known.count(other.id, zh) > known.count(word.id, zh),
    );
  }

  #verdict(row: number): Verdict {
    const word = this.#given[row];
    const rival = word && this.#collapsedWith(row, word);
    if (word) return rival ? { reason: 'conflict', candidates: [word.id, rival.id] } : { word };
    const free = this.#ranked[row].filter(({ word }) => this.#members.includes(word) && !this.#given.includes(word));
    const reason = this.#repeats.has(row) ? 'repeated' : free[1]?.share < reach.wellFormed ? 'ambiguous' : 'no-match';
    return { reason, candidates: free.slice(0, 3).map(({ word }) => word.id) };
  }
}

/** A partly known owner, with the members of other owners that its rows clearly print. */
function completed(owner: Definition, cells: Cell[]): Definition {
  const { spare, members } = owner;
  if (!spare) return owner;
  const found = cells.flatMap(({ id }) => {
    const ranked = searchWords(id, spare);
    const own = rankWords(id, members)[0]?.share ?? 1;
    return isClear(ranked, 0.2) && own - ranked[0].share > 0.12 ? [ranked[0].word] : [];
  });
  return {
    ...owner,
    members: [...members, ...[...new Set(found)].map(({ name, kind }) => memberWord(owner.id, name, kind))],
  };
}

export function matchMembers(reading: Reading, cells: Cell[], owner: Definition): Verdict[] {
  // Rows far beyond the owner's members belong to owners that the scan has lost.
  const own = cells.slice(0, owner.spare ? 150 : 2 * owner.members.length + 20);
  const strays = cells.slice(own.length).map((): Verdict => ({ reason: 'no-owner', candidates: [] }));
  return [...new Assignment(reading, own, completed(owner, own)).solve(!owner.spare), ...strays];
}
