// npm run extract [-- FILE...]: writes the facts of the documents, or of the files named, under content/standards.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { localeLanguage } from '../src/cli/locale.ts';
import { readOcrText } from '../src/cli/read-ocr-text.ts';
import { warn } from '../src/cli/terminal.ts';
import { isEmpty } from '../src/extract/extract.ts';
import { editionOf } from '../src/extract/recognise.ts';
import { extractWords } from '../src/i18n/extract.ts';
import { InputError } from '../src/i18n/input-error.ts';
import { extractDocuments, lexiconOf, type StandardText } from '../src/sources/extract-documents.ts';
import { findDocuments } from '../src/sources/locate.ts';
import { checkWrittenContent } from '../src/standards/check.ts';
import { loadCorrections, loadStandards, standardsFolder } from '../src/standards/load.ts';
import { serialiseFacts } from '../src/standards/serialise.ts';

const lang = localeLanguage();

function documentPaths(): string[] {
  const named = process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? '', path));
  const folder = findDocuments();
  if (named.length > 0 || !folder) return named;
  return readdirSync(folder)
    .filter((file) => file.endsWith('.txt'))
    .sort()
    .map((file) => join(folder, file));
}

/** A file belongs to the standard that its name begins with, else to the only one of its edition. */
function readDocument(path: string): StandardText & { target: string } {
  const document = basename(path).replace(/(\.txt)?$/i, '.txt');
  const text = readOcrText(path);
  const standards = loadStandards();
  const alike = standards.filter(({ edition }) => edition === editionOf(text));
  const standard = standards.find(({ id }) => document.startsWith(id)) ?? (alike.length === 1 ? alike[0] : undefined);
  if (!standard)
    throw new InputError(
      extractWords.whichStandard(
        path,
        standards.map(({ id }) => id),
      ),
    );
  const corrections = loadCorrections(standard).filter((correction) => correction.document === document);
  const target = join(standardsFolder, standard.id, 'facts', document.replace(/txt$/, 'json'));
  return { document, text, edition: standard.edition, corrections, target };
}

async function extract(): Promise<void> {
  checkWrittenContent();
  const paths = documentPaths();
  if (paths.length === 0) warn(extractWords.noDocuments[lang]);
  const texts: ReturnType<typeof readDocument>[] = [];
  for (const text of paths.map(readDocument)) {
    if (existsSync(text.target) && !(await lexiconOf(text.edition)).official)
      warn(extractWords.kept(text.document)[lang]);
    else texts.push(text);
  }
  const extractions = await extractDocuments(texts);
  const contents = extractions.map(({ facts, unusedCorrections: [stale] }, at) => {
    if (stale) throw new InputError(extractWords.staleCorrection(stale.document, stale.line, stale.printed));
    if (isEmpty(facts)) throw new InputError(extractWords.nothingFound(texts[at].document));
    return serialiseFacts(facts);
  });
  for (const [at, { document, target }] of texts.entries()) {
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, contents[at]);
    const { terms, unresolved } = extractions[at].facts;
    const summary = extractWords.summary(
      terms.length,
      terms.filter(({ corrected }) => corrected).length,
      unresolved.length,
    );
    warn(`${document}: ${summary[lang]}`);
  }
}

await extract().catch((error: unknown) => {
  if (!(error instanceof InputError)) throw error;
  warn(error.text[lang]);
  process.exitCode = 1;
});
