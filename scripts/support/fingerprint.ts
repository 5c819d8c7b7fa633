import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { findDocuments, findSource, pinnedSources } from '../../src/sources/locate.ts';
import { projectRoot } from '../../src/sources/project.ts';

const inputs = ['src', 'content', 'public', 'scripts', 'astro.config.mjs', 'package.json', 'package-lock.json'];

function filesUnder(path: string | undefined): string[] {
  if (!path || !existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

/** A hash of all that a build depends on. */
export function buildFingerprint(settings: unknown): string {
  const hash = createHash('sha256').update(JSON.stringify(settings));
  const paths = [
    ...inputs.map((input) => join(projectRoot, input)),
    ...pinnedSources().map(({ file }) => findSource(file)),
    findDocuments(),
  ];
  for (const file of paths.flatMap(filesUnder)) hash.update(relative(projectRoot, file)).update(readFileSync(file));
  return hash.digest('hex');
}
