import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { extractDocuments, extractText } from '../../../src/sources/extract-documents.ts';
import { findDocuments } from '../../../src/sources/locate.ts';
import { readTextFile } from '../../../src/sources/project.ts';
import { loadCorrections, loadFacts, loadStandards, standardsFolder } from '../../../src/standards/load.ts';
import { serialiseFacts } from '../../../src/standards/serialise.ts';
import { hasOfficialFiles, sharedTable } from '../../support/shared.ts';

const folder = findDocuments();
const documents = loadStandards().flatMap((standard) =>
  loadFacts(standard).map((facts) => ({ standard, facts, document: facts.document })),
);
const textOf = (document) => readTextFile(join(folder, document));

describe.skipIf(!folder)('with the documents', () => {
  test.skipIf(!hasOfficialFiles)(
    'extraction reproduces the committed facts and uses every correction',
    { timeout: 120_000 },
    async () => {
      const extractions = await extractDocuments(
        documents.map(({ standard, document }) => ({
          document,
          edition: standard.edition,
          text: textOf(document),
          corrections: loadCorrections(standard).filter((each) => each.document === document),
        })),
      );
      for (const [at, { standard, document }] of documents.entries()) {
        const committed = readTextFile(join(standardsFolder, standard.id, 'facts', document.replace(/txt$/, 'json')));
        expect(extractions[at].unusedCorrections).toEqual([]);
        expect(serialiseFacts(extractions[at].facts)).toBe(committed);
      }
    },
  );

  test.each(documents)(
    '$document is recognised alone, whichever files are installed',
    { timeout: 60_000 },
    async ({ document, facts }) => {
      const keys = ({ terms }) => terms.map(({ line, id, zh }) => `${line} ${id} ${zh}`);
      expect(keys((await extractText(textOf(document))).facts)).toEqual(keys(facts));
    },
  );

  test.each(documents.filter(({ standard }) => standard.edition === 'ifc4'))(
    'no row of $document vanishes',
    ({ document, facts }) => {
      const rows = facts.tables.flatMap(({ entries }) => entries.flatMap((entry) => [entry, ...(entry.members ?? [])]));
      const read = new Set([...facts.terms, ...facts.unresolved, ...rows].map(({ line }) => line));
      const lines = textOf(document).split('\n');
      expect(lines.filter((line, at) => /\t/.test(line) && /[A-Za-z]/.test(line) && !read.has(at + 1))).toEqual([]);
    },
  );

  test('the committed facts hold no sentence of a standard', () => {
    for (const { standard, document } of documents) {
      // A sentence may quote the title of a table, which is kept.
      const sentences = textOf(document)
        .split('\n')
        .filter((line) => line.includes('。') && !/表 ?\d/.test(line));
      const files = [
        'errata.json',
        'provisions.json',
        'corrections.json',
        join('facts', document.replace(/txt$/, 'json')),
      ];
      const ours = files
        .filter((file) => existsSync(join(standardsFolder, standard.id, file)))
        .map((file) => readTextFile(join(standardsFolder, standard.id, file)))
        .join();
      expect((sentences.join().match(/\p{Script=Han}{17}/gu) ?? []).filter((run) => ours.includes(run))).toEqual([]);
    }
  });
});

const sample = sharedTable('documents', 'sample.tsv');

test.skipIf(sample.length === 0)('every row of the sample of answers is among the facts', () => {
  const found = documents.flatMap(({ document, facts }) =>
    facts.terms.map(({ line, kind, id, idPrinted, zh, zhPrinted }) =>
      [document, line, kind, id, idPrinted, zh, zhPrinted].join(),
    ),
  );
  expect(sample.map((row) => Object.values(row).join()).filter((row) => !found.includes(row))).toEqual([]);
});
