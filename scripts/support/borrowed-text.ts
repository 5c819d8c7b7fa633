// Looks in a folder for the sentences of the official definitions and of the documents.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findDocuments, findSource, pinnedSources } from '../../src/sources/locate.ts';
import { readTextFile } from '../../src/sources/project.ts';
import { filesOf } from './links.ts';

/** Without markup and case. A short one, or a row of a table, may be a name or a fact. */
function sentencesOf(text: string): string[] {
  return text
    .replace(/<\/?(?:a|b|i|em|code|strong)\b[^<>]*>/g, '')
    .split(/[.;:。；："'<>()（）\t\n]/)
    .filter((sentence) => /(?:[a-z]+,? ){10}|(?:\p{Script=Han}[，、, ]?){25}/iu.test(sentence))
    .map((sentence) => sentence.toLowerCase().replace(/\P{L}/gu, ''));
}

export function borrowedSentences(folder: string): { sought: number; found: string[] } {
  const documents = findDocuments();
  const paths = [
    ...pinnedSources().flatMap(({ file, holds }) => (holds.endsWith('schema') ? [] : (findSource(file) ?? []))),
    ...(documents ? filesOf(documents).flatMap((file) => (file.endsWith('.txt') ? join(documents, file) : [])) : []),
  ];
  const sought = new Set(paths.flatMap((path) => sentencesOf(readTextFile(path))));
  const found = new Map<string, string>();
  for (const file of filesOf(folder))
    for (const sentence of sentencesOf(readFileSync(join(folder, file), 'utf8')))
      if (sought.has(sentence)) found.set(sentence, `${file}: ${sentence}`);
  return { sought: sought.size, found: [...found.values()] };
}
