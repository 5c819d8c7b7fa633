// Decides which definition each numbered entry of a table is.
import type { Kind } from '../standards/facts.ts';
import { ocrDistance } from './distance.ts';
import { isClear, type Match, rankWords } from './lexicon.ts';
import type { Cell, Reading, Verdict } from './reading.ts';
import type { Definition } from './vocabulary.ts';

export interface OwnerEvidence {
  /** Missing when a text begins among an entry's members. */
  cell?: Cell;
  /** The identifiers printed under it. */
  members: string[];
  /** The entity that a set is said to apply to. */
  appliesTo?: string;
}

/** Enough rows to tell any two definitions apart. */
const rowsCompared = 24;
const weight = {
  members: 0.6,
  knownName: 0.2,
  subschema: 0.06,
  order: 0.06,
  onlyBetween: 0.35,
  appliesTo: 0.12,
  taken: 0.1,
};

/** Its row holds a unit or a base type, which says nothing about members. */
const isPlainType = ({ kind, members }: Definition): boolean => kind === 'type' && members.length === 0;

/** How well the rows fit a definition's members, from 0 to 1. */
function fitOf({ members }: OwnerEvidence, definition: Definition): number {
  const words = [...definition.members, ...(definition.inherited ?? [])];
  const rows = members.slice(0, rowsCompared);
  const fits = rows.map((id) => Math.min(1, Math.max(0, (0.55 - (rankWords(id, words)[0]?.share ?? 1)) / 0.35)));
  const fit = fits.reduce((sum, each) => sum + each, 0) / Math.max(1, rows.length);
  // Rows cannot tell against a definition whose members are only partly known.
  return definition.spare ? Math.max(fit, 0.6) : fit;
}

/** The definitions that have most of these members, best fit first. Of two that fit, the one with fewer spare leads. */
function byMembers(
  { lexicon }: Reading,
  evidence: OwnerEvidence,
  kinds: readonly Kind[],
): { word: Definition; fit: number }[] {
  const votes = new Map<Definition, number>();
  for (const id of evidence.members.slice(0, rowsCompared)) {
    const names = lexicon.rankMemberNames(id).filter(({ share }) => share <= 0.3);
    for (const owner of new Set(names.flatMap(({ word }) => lexicon.ownersOf(word.name))))
      if (kinds.includes(owner.kind)) votes.set(owner, (votes.get(owner) ?? 0) + 1);
  }
  return [...votes]
    .sort((a, b) => b[1] - a[1] || a[0].members.length - b[0].members.length)
    .slice(0, 12)
    .map(([word]) => ({ word, fit: fitOf(evidence, word) }))
    .sort((a, b) => b.fit - a.fit);
}

class Owners {
  readonly #reading: Reading;
  readonly #entries: OwnerEvidence[];
  readonly #kinds: readonly Kind[];
  readonly #ranked: Match<Definition>[][];
  /** The entries whose identifier is clear and is borne out by their members. */
  readonly #settled: (Definition | undefined)[];
  readonly #fits: number[];

  constructor(reading: Reading, entries: OwnerEvidence[], kinds: readonly Kind[]) {
    this.#reading = reading;
    this.#entries = entries;
    this.#kinds = kinds;
    this.#ranked = entries.map(({ cell, members }) =>
      // Only members can bear out an identifier of a kind that the table is not about.
      cell ? reading.lexicon.rank(cell.id, members.length > 0 ? undefined : kinds) : [],
    );
    const clear = this.#ranked.map((ranked) => (isClear(ranked, 0.15) ? ranked[0].word : undefined));
    this.#fits = clear.map((word, at) =>
      word && entries[at].members.length > 0 && !isPlainType(word) ? fitOf(entries[at], word) : 1,
    );
    this.#settled = clear.map((word, at) => {
      const rivals = [at - 1, at + 1].filter(
        (other) => word && clear[other] === word && entries[other].cell?.zh !== entries[at].cell?.zh,
      );
      return this.#fits[at] >= 0.6 && rivals.every((other) => this.#fits[other] < this.#fits[at]) ? word : undefined;
    });
  }

  solve(): Verdict<Definition>[] {
    return this.#entries.map((_, at) => {
      const word = this.#settled[at];
      if (word) return { word };
      const verdict =
        isClear(this.#ranked[at], 0.15) || !this.#entries[at].cell ? this.#fromMembers(at) : this.#weigh(at);
      this.#settled[at] = verdict.word;
      return verdict;
    });
  }

  /** For an identifier that is missing, or that looks sound but may be a neighbour's. */
  #fromMembers(at: number): Verdict<Definition> {
    const evidence = this.#entries[at];
    const printed = this.#ranked[at][0]?.word;
    const repeated = printed !== undefined && this.#settled.includes(printed);
    const floor = Math.max(0.75, printed && !repeated ? this.#fits[at] + 0.4 : 0);
    const others = byMembers(this.#reading, evidence, this.#kinds).filter(
      ({ word, fit }) => fit >= floor && !this.#settled.includes(word),
    );
    const enough = evidence.members.length >= 3;
    if (printed && !repeated && (others.length === 0 || !enough)) return { word: printed };
    const tied = others.filter(({ fit }) => others[0].fit - fit <= 0.05).map(({ word }) => word);
    const left = tied.length > 1 ? this.#between(at).filter((word) => tied.includes(word)) : tied;
    if (enough && left.length === 1) return { word: left[0] };
    const candidates = [...(printed ? [printed] : []), ...others.map(({ word }) => word)]
      .slice(0, 4)
      .map(({ id }) => id);
    return { reason: !printed ? 'no-owner' : repeated ? 'repeated' : 'conflict', candidates };
  }

  /** The free definitions that the alphabet puts between the entry's neighbours, in the subschema that they share. */
  #between(at: number): Definition[] {
    const [before, after] = [this.#settled[at - 1], this.#settled[at + 1]];
    if (!before || !after) return [];
    const [low, high] = [before.name.toLowerCase(), after.name.toLowerCase()];
    return this.#reading.lexicon.definitions.filter(
      (word) =>
        word.kind === before.kind &&
        (word.subschema === before.subschema || before.subschema !== after.subschema) &&
        word.name.toLowerCase() > low &&
        word.name.toLowerCase() < high &&
        !this.#settled.includes(word),
    );
  }

  #weigh(at: number): Verdict<Definition> {
    const { lexicon, known } = this.#reading;
    const evidence = this.#entries[at];
    const { id = '', zh = '' } = evidence.cell ?? {};
    const between = this.#between(at);
    const candidates = new Set([
      ...lexicon
        .rank(id, this.#kinds)
        .slice(0, 8)
        .map(({ word }) => word),
      ...byMembers(this.#reading, evidence, this.#kinds).map(({ word }) => word),
      ...known.definitionsNamed(zh).flatMap((name) => lexicon.get(name) ?? []),
      ...between.slice(0, 8),
    ]);
    const subschemas = [this.#settled[at - 1], this.#settled[at + 1]].map((word) => word?.subschema);
    const scored = [...candidates]
      .map((word) => {
        const { share } = ocrDistance(id, word.name);
        const fit = fitOf(evidence, word);
        const applies = word.appliesTo?.some((entity) => ocrDistance(evidence.appliesTo ?? '', entity).share < 0.25);
        const context =
          (known.count(word.id, zh) > 0 ? weight.knownName : 0) +
          (word.subschema && subschemas.includes(word.subschema) ? weight.subschema : 0) +
          (between.includes(word) ? (between.length === 1 ? weight.onlyBetween : weight.order) : 0) +
          (applies ? weight.appliesTo : 0) -
          (this.#settled.includes(word) ? weight.taken : 0);
        return {
          word,
          share,
          fit,
          score: share - context - weight.members * fit * Math.min(1, (evidence.members.length + 1) / 4),
        };
      })
      .sort((a, b) => a.score - b.score);
    const [best, next] = scored;
    const contradicted = evidence.members.length > 1 && best?.fit < 0.5 && best.word.members.length > 0;
    const near = best?.score <= (lexicon.isWellFormed(id) ? 0.15 : 0.3) && !contradicted;
    if (near && (!next || next.score - best.score >= Math.min(0.06, 0.015 + best.share / 8)))
      return { word: best.word };
    return { reason: near ? 'ambiguous' : 'no-match', candidates: scored.slice(0, 3).map(({ word }) => word.id) };
  }
}

export function matchOwners(reading: Reading, entries: OwnerEvidence[], kinds: readonly Kind[]): Verdict<Definition>[] {
  return new Owners(reading, entries, kinds).solve();
}
