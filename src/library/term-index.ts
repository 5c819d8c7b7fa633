// Making the term index takes seconds, so it is kept: in the built site, or else in the user's cache.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { EditionId } from '../editions/editions.ts';
import type { Characters, TermIndex } from '../lookup/model.ts';
import type { PackedIndex } from '../lookup/pack.ts';
import { unpackIndex } from '../lookup/unpack.ts';
import { cacheFolder, findSource, pinnedSources } from '../sources/locate.ts';
import { projectRoot } from '../sources/project.ts';

/** Written by the build, so that pinyin-pro and opencc-js are not needed at run time. */
export const charactersFile = join(projectRoot, 'lib', 'characters.json');

const indexesKept = 8;

export type StampedIndex = PackedIndex & { stamp: string };

function filesUnder(...path: string[]): string[][] {
  return readdirSync(join(projectRoot, ...path), { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((item) => (item.isDirectory() ? filesUnder(...path, item.name) : [[...path, item.name]]));
}

/** A hash of all that an index depends on. The names of the command's chunks are hashes of its code. */
export function indexStamp(editions: readonly EditionId[]): string {
  const hash = createHash('sha1').update(editions.join());
  const chunks = join(projectRoot, 'lib', 'command');
  if (existsSync(chunks)) hash.update(readdirSync(chunks).sort().join());
  const content = filesUnder('content').filter(([, folder]) => folder !== 'guides' && folder !== 'examples');
  for (const path of content) hash.update(path.join()).update(readFileSync(join(projectRoot, ...path)));
  for (const { file } of pinnedSources()) {
    const path = findSource(file);
    if (path) hash.update(`${file} ${statSync(path).size}`);
  }
  return hash.digest('hex').slice(0, 16);
}

function readStamped(path: string, stamp: string): PackedIndex | undefined {
  try {
    const kept: StampedIndex = JSON.parse(readFileSync(path, 'utf8'));
    return kept.stamp === stamp ? kept : undefined;
  } catch {
    return undefined;
  }
}

function keep(folder: string, index: StampedIndex): void {
  try {
    mkdirSync(folder, { recursive: true });
    const files = readdirSync(folder).map((name) => join(folder, name));
    for (const old of files.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs).slice(indexesKept - 1))
      rmSync(old);
    const unfinished = join(folder, `${process.pid}.part`);
    writeFileSync(unfinished, JSON.stringify(index));
    renameSync(unfinished, join(folder, `${index.stamp}.json`));
  } catch {
    // Without a cache that can be written, lookup is slower but still right.
  }
}

/** The index of the editions, from the sources at hand now. */
export async function loadTermIndex(editions: readonly EditionId[]): Promise<TermIndex> {
  const stamp = indexStamp(editions);
  const folder = join(cacheFolder(), 'lookup');
  const kept =
    readStamped(join(projectRoot, 'dist', 'data', 'lookup.json'), stamp) ??
    readStamped(join(folder, `${stamp}.json`), stamp);
  if (kept) return unpackIndex(kept);
  const { buildLookupIndex } = await import('../dictionary/lookup-index.ts');
  const characters: Characters = JSON.parse(readFileSync(charactersFile, 'utf8'));
  const packed = await buildLookupIndex(editions, characters);
  keep(folder, { ...packed, stamp });
  return unpackIndex(packed);
}
