// OCR text of a standard to facts.
import { extractWords } from '../i18n/extract.ts';
import { InputError } from '../i18n/input-error.ts';
import type { Facts } from '../standards/facts.ts';
import type { Correction } from '../standards/model.ts';
import { withoutSpaces } from './chinese.ts';
import { readDeclarations, readPropositions } from './declarations.ts';
import { readIfcProse } from './ifc-prose.ts';
import { type KnownName, KnownNames } from './known-names.ts';
import { layoutOf } from './layouts.ts';
import type { Lexicon } from './lexicon.ts';
import { readOutline } from './outline.ts';
import { Reading } from './reading.ts';
import { readStepProse } from './step-prose.ts';
import { readTable, reportUnreadRows } from './tables.ts';

export interface Document {
  text: string;
  /** The identifiers of its edition. */
  lexicon: Lexicon;
  corrections?: readonly Correction[];
}

export interface Extraction {
  facts: Facts;
  /** The corrections that quote nothing in the text. */
  unusedCorrections: Correction[];
}

/** A page of a standard is about 50 lines, and a paragraph under 1,000 characters. */
const limits = { lines: 100_000, lineLength: 5000 };

function refuseOversized(text: string): void {
  const lines = text.split('\n', limits.lines + 1);
  if (lines.length > limits.lines) throw new InputError(extractWords.tooManyLines(limits.lines));
  const long = lines.findIndex((line) => line.length > limits.lineLength);
  if (long >= 0) throw new InputError(extractWords.lineTooLong(long + 1, limits.lineLength));
}

function readOnce({ text, lexicon, corrections = [] }: Document, known: KnownNames): Extraction {
  const reading = new Reading(lexicon, known, corrections);
  const { facts } = reading;
  const { clauses, prose, tables } = readOutline(text);
  readDeclarations(reading, prose);
  readPropositions(reading, prose);
  (lexicon.get('IfcAxis2Placement3D') ? readIfcProse : readStepProse)(reading, prose);
  const expected = tables.filter((table) => {
    const layout = layoutOf(table, lexicon);
    if (layout) readTable(reading, table, layout);
    else if (table.header[2] === 'Referred through')
      facts.referrers.push(...table.rows.map(({ line, cells: [id, , through = ''] }) => ({ id, through, line })));
    return layout ?? table.number;
  });
  reportUnreadRows(reading, expected);
  facts.clauses = clauses.map(({ title, ...clause }) => ({ ...clause, title: title && withoutSpaces(title) }));
  for (const list of [facts.terms, facts.unresolved]) list.sort((a, b) => a.line - b.line);
  return { facts, unusedCorrections: [...reading.unusedCorrections] };
}

/** Reads each text twice, so that the names that are clear anywhere help with the rest. */
export function extractFacts(documents: readonly Document[], known: readonly KnownName[] = []): Extraction[] {
  for (const { text } of documents) refuseOversized(text);
  const before = new KnownNames(known);
  const first = documents.flatMap((document) => readOnce(document, before).facts.terms);
  const after = new KnownNames([...known, ...first]);
  return documents.map((document) => readOnce(document, after));
}

/** Whether the text had nothing that extraction recognises. */
export function isEmpty({ terms, tables, declarations }: Facts): boolean {
  return terms.length + declarations.length === 0 && tables.every(({ entries }) => entries.length === 0);
}
