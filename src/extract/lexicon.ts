// Finds the words of a vocabulary that a damaged cell may stand for.
import { distance } from 'fastest-levenshtein';
import type { Kind } from '../standards/facts.ts';
import { type Distance, lettersOf, ocrDistance } from './distance.ts';
import type { Definition, Word } from './vocabulary.ts';

export interface Match<Found = Word> extends Distance {
  word: Found;
}

const shortlistLength = 24;

const keyOf = (text: string): string => lettersOf(text).toLowerCase();

export function rankWords<Found extends { name: string }>(printed: string, words: readonly Found[]): Match<Found>[] {
  return words.map((word) => ({ word, ...ocrDistance(printed, word.name) })).sort((a, b) => a.share - b.share);
}

/** Whether the first match is near, and no other comes close to it. */
export function isClear([best, next]: Distance[], nearness: number = 0.25): boolean {
  if (!best || best.share > nearness) return false;
  return !next || next.edits - best.edits >= Math.min(1, 0.25 + best.edits / 4);
}

/** The name that a cell clearly means among a few fixed ones. */
export function pickName(printed: string, names: readonly string[], nearness: number = 0.4): string | undefined {
  const ranked = rankWords(
    printed,
    names.map((name) => ({ name })),
  );
  return isClear(ranked, nearness) ? ranked[0].word.name : undefined;
}

/** The nearest items by a plain edit distance, which is far quicker than the weighted one. */
function shortlist<Item>(printed: string, keyed: [string, Item][]): Item[] {
  const key = keyOf(printed);
  const best: { item: Item; share: number }[] = [];
  let limit = 0.8;
  for (const [other, item] of keyed) {
    const longer = Math.max(key.length, other.length);
    if (Math.abs(key.length - other.length) >= limit * longer) continue;
    const share = distance(key, other) / longer;
    if (share >= limit) continue;
    best.splice(best.findLastIndex((each) => each.share <= share) + 1, 0, { item, share });
    if (best.length > shortlistLength) limit = best.pop()?.share ?? limit;
  }
  return best.map(({ item }) => item);
}

const keyedLists = new WeakMap<readonly Word[], [string, Word][]>();

/** The nearest words of a long list. */
export function searchWords(printed: string, words: readonly Word[]): Match[] {
  const keyed = keyedLists.get(words) ?? words.map((word): [string, Word] => [keyOf(word.name), word]);
  keyedLists.set(words, keyed);
  return rankWords(printed, shortlist(printed, keyed));
}

function trigramsOf(text: string): string[] {
  const words = text.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? [];
  return words.flatMap((word) => [...word].map((_, at) => `^${word.toLowerCase()}$`.slice(at, at + 3)));
}

export class Lexicon {
  readonly definitions: readonly Definition[];
  readonly #byId: Map<string, Definition>;
  readonly #keyed: [string, Definition][];
  readonly #owners = new Map<string, Definition[]>();
  readonly #memberKeys: [string, { name: string }][];
  readonly #trigrams: Set<string>;
  readonly #ranked = new Map<string, Match<Definition>[]>();
  readonly #rankedMembers = new Map<string, Match<{ name: string }>[]>();

  constructor(definitions: readonly Definition[]) {
    this.definitions = definitions;
    this.#byId = new Map(definitions.map((definition) => [definition.id, definition]));
    this.#keyed = definitions.map((definition) => [keyOf(definition.name), definition]);
    for (const owner of definitions)
      for (const { name } of owner.members) this.#owners.set(name, [...(this.#owners.get(name) ?? []), owner]);
    this.#memberKeys = [...this.#owners.keys()].map((name) => [keyOf(name), { name }]);
    this.#trigrams = new Set([...this.#byId.keys(), ...this.#owners.keys()].flatMap(trigramsOf));
  }

  get(id: string | undefined): Definition | undefined {
    return this.#byId.get(id ?? '');
  }

  /** The definitions of these kinds that are nearest to a cell, nearest first. */
  rank(printed: string, kinds?: readonly Kind[]): Match<Definition>[] {
    const key = `${kinds} ${printed}`;
    let ranked = this.#ranked.get(key);
    if (!ranked) {
      const keyed = kinds ? this.#keyed.filter(([, { kind }]) => kinds.includes(kind)) : this.#keyed;
      ranked = rankWords(printed, shortlist(printed, keyed));
      this.#ranked.set(key, ranked);
    }
    return ranked;
  }

  /** The nearest names among the members of all definitions. */
  rankMemberNames(printed: string): Match<{ name: string }>[] {
    const ranked = this.#rankedMembers.get(printed) ?? rankWords(printed, shortlist(printed, this.#memberKeys));
    this.#rankedMembers.set(printed, ranked);
    return ranked;
  }

  ownersOf(memberName: string): readonly Definition[] {
    return this.#owners.get(memberName) ?? [];
  }

  /** Whether it reads like a sound identifier. One that matches nothing is then a different name, not a damaged one. */
  isWellFormed(printed: string): boolean {
    return /^[A-Za-z][\w -]{3,}$/.test(printed) && trigramsOf(printed).every((trigram) => this.#trigrams.has(trigram));
  }
}
