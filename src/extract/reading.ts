// One reading of one text: what it knows beforehand, and the facts that it gathers.
import type { Facts, PrintedTerm, Row, Unresolved } from '../standards/facts.ts';
import type { Correction } from '../standards/model.ts';
import { mendChinese, withoutSpaces } from './chinese.ts';
import type { KnownNames } from './known-names.ts';
import type { Lexicon } from './lexicon.ts';
import type { Line, RawTable } from './outline.ts';
import { hasHan, narrow, type Pair } from './text.ts';
import type { Word } from './vocabulary.ts';

export type Place = Pick<PrintedTerm, 'line' | 'clause' | 'table'>;

export function placeOf({ line, clause }: Line): Place {
  return { line, clause: clause?.number ?? null };
}

export function placeIn({ number, clause }: RawTable, line: number): Place {
  return { line, clause: clause?.number ?? null, table: number ?? undefined };
}

/** A name and an identifier to be matched: as corrected, with what was printed. */
export interface Cell extends Pair {
  place: Place;
  printed: Pair;
}

export function isCorrected({ id, zh, printed }: Cell): boolean {
  return id !== printed.id || zh !== withoutSpaces(printed.zh);
}

/** What a cell stands for, or why that is not known. */
export type Verdict<Found = Word> =
  { word: Found } | { word?: undefined; reason: Unresolved['reason']; candidates: string[] };

export class Reading {
  readonly lexicon: Lexicon;
  readonly known: KnownNames;
  readonly unusedCorrections: Set<Correction>;
  readonly facts: Facts = {
    terms: [],
    unresolved: [],
    clauses: [],
    tables: [],
    declarations: [],
    propositions: [],
    provisions: [],
    objectIdentifiers: [],
    referrers: [],
  };
  readonly #corrections: Map<string, Correction>;

  constructor(lexicon: Lexicon, known: KnownNames, corrections: readonly Correction[]) {
    this.lexicon = lexicon;
    this.known = known;
    this.unusedCorrections = new Set(corrections);
    this.#corrections = new Map(corrections.map((each) => [`${each.line} ${narrow(each.printed)}`, each]));
  }

  /** A name, identifier, cell or line of EXPRESS, replaced if a correction quotes the whole of it. */
  corrected(line: number, printed: string): string {
    const correction = this.#corrections.get(`${line} ${printed}`);
    if (correction) this.unusedCorrections.delete(correction);
    return correction?.read ?? printed;
  }

  cell(place: Place, printed: Pair): Cell {
    const [zh, id] = [printed.zh, printed.id].map((text) => this.corrected(place.line, text));
    return { place, printed, zh: withoutSpaces(zh), id };
  }

  /** Records a cell as a term or as unresolved, and returns it as the row of a table. */
  record(cell: Cell, verdict: Verdict, role: PrintedTerm['role'], abbreviation?: string): Row {
    const { place, printed } = cell;
    const asPrinted = { idPrinted: printed.id, zhPrinted: printed.zh, ...place };
    if (!verdict.word) {
      this.facts.unresolved.push({ ...asPrinted, reason: verdict.reason, candidates: verdict.candidates });
      return { line: place.line, zh: cell.zh || undefined, text: printed.id };
    }
    const { id, kind } = verdict.word;
    const corrected = isCorrected(cell) || undefined;
    const zh = hasHan(cell.zh) ? mendChinese(cell.zh, id, this.known) : undefined;
    if (zh) this.facts.terms.push({ id, kind, zh, ...asPrinted, role, abbreviation, corrected });
    const damaged = !zh && printed.id && printed.id !== verdict.word.name ? printed.id : undefined;
    return { line: place.line, id, kind, zh, printed: damaged, corrected };
  }

  /** Records a term, whose id is its English words. */
  recordTerm(cell: Cell, role: PrintedTerm['role'], abbreviation?: string): Row {
    const id = cell.id.toLowerCase().replace(/ ?- ?/g, '-').replace(/\s+/g, ' ');
    return this.record(cell, { word: { id, name: id, kind: 'term' } }, role, abbreviation);
  }
}
