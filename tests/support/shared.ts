import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findSource, pinnedSources } from '../../src/sources/locate.ts';
import { projectRoot } from '../../src/sources/project.ts';

export const sharedPath = (...path) => join(projectRoot, '..', 'shared', ...path);

export const hasOfficialFiles = pinnedSources().every(({ file }) => findSource(file));
export const hasSamples = existsSync(sharedPath('cases', 'cases.tsv'));

/** The rows of a tab-separated table beside the project; none when it is absent. */
export function sharedTable(...path) {
  if (!existsSync(sharedPath(...path))) return [];
  const [header, ...rows] = readFileSync(sharedPath(...path), 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(header.map((name, index) => [name, row[index] ?? ''])));
}
