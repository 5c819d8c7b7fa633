// How long extraction takes on the documents.
import { join } from 'node:path';
import { extractDocuments, lexiconOf } from '../../src/sources/extract-documents.ts';
import { findDocuments } from '../../src/sources/locate.ts';
import { readTextFile } from '../../src/sources/project.ts';
import { loadCorrections, loadFacts, loadStandards } from '../../src/standards/load.ts';

const folder = findDocuments();
const secondsSince = (start: number): string => ((performance.now() - start) / 1000).toFixed(2);

if (folder) {
  const texts = loadStandards().flatMap((standard) =>
    loadFacts(standard).map(({ document }) => ({
      document,
      edition: standard.edition,
      text: readTextFile(join(folder, document)),
      corrections: loadCorrections(standard).filter((each) => each.document === document),
    })),
  );
  const loading = performance.now();
  for (const { edition } of texts) await lexiconOf(edition);
  console.log(`Loading the vocabularies: ${secondsSince(loading)} s`);
  const extracting = performance.now();
  const names = (await extractDocuments(texts)).flatMap(({ facts }) => facts.terms).length;
  console.log(`Extracting ${names} names from ${texts.length} documents: ${secondsSince(extracting)} s`);
} else console.log('Skipped: the documents are not present.');
