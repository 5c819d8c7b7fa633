// Runs extraction on texts, with the vocabulary, corrections and known names that the project has.
import type { EditionId } from '../editions/editions.ts';
import { type Document, type Extraction, extractFacts } from '../extract/extract.ts';
import { correctionsFit, editionOf } from '../extract/recognise.ts';
import { loadCorrections, loadStandards } from '../standards/load.ts';
import type { Correction } from '../standards/model.ts';
import { gbPrintings } from '../standards/names.ts';
import { loadLexicon } from './load-lexicon.ts';

export interface StandardText {
  /** The name of its file, which the corrections and the facts go by. */
  document: string;
  edition: EditionId;
  text: string;
  corrections: Correction[];
}

const lexicons = new Map<EditionId, ReturnType<typeof loadLexicon>>();

export function lexiconOf(edition: EditionId): ReturnType<typeof loadLexicon> {
  const loading = lexicons.get(edition) ?? loadLexicon(edition);
  lexicons.set(edition, loading);
  return loading;
}

/** Extracts texts together. Their own earlier facts are left out, so that the result depends on the texts alone. */
export async function extractDocuments(texts: StandardText[]): Promise<Extraction[]> {
  const documents: Document[] = [];
  for (const each of texts) documents.push({ ...each, lexicon: (await lexiconOf(each.edition)).lexicon });
  const known = gbPrintings().filter(({ document }) => !texts.some((each) => each.document === document));
  return extractFacts(documents, known);
}

/** Extracts any text. If it is one that the project has corrections for, they apply. */
export async function extractText(text: string): Promise<Extraction & { official: boolean }> {
  const all = loadStandards().flatMap(loadCorrections);
  const byDocument = [...new Set(all.map(({ document }) => document))].map((name) =>
    all.filter(({ document }) => document === name),
  );
  const corrections = byDocument.find((each) => correctionsFit(text, each)) ?? [];
  const edition = editionOf(text);
  const [extraction] = await extractDocuments([
    { document: corrections[0]?.document ?? '', edition, text, corrections },
  ]);
  return { ...extraction, official: (await lexiconOf(edition)).official };
}
