import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { projectRoot, readContent } from './project.ts';

/** An official file, as pinned in `content/sources.json`. */
export interface Source {
  file: string;
  edition: string;
  holds: 'schema' | 'header-schema' | 'property-sets' | 'entity-definitions' | 'type-definitions' | 'short-names';
  repository: string;
  commit: string;
  path: string;
  sha256: string;
  owner: string;
}

export function pinnedSources(): Source[] {
  return JSON.parse(readContent('sources.json'));
}

export function sourcesTurnedOff(): boolean {
  return process.env.BIAODA_SOURCES === 'none';
}

/** This project's folder in the user's cache. */
export function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME) return join(XDG_CACHE_HOME, 'biaoda');
  if (process.platform === 'win32' && LOCALAPPDATA) return join(LOCALAPPDATA, 'biaoda');
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache', 'biaoda');
}

export function installedSourcesFolder(): string {
  return join(cacheFolder(), 'sources');
}

function firstExisting(folders: (string | undefined)[], file: string): string | undefined {
  return folders.flatMap((folder) => (folder ? [join(folder, file)] : [])).find((path) => existsSync(path));
}

/** The path of an official file, or undefined when it is not installed. */
export function findSource(file: string): string | undefined {
  if (sourcesTurnedOff()) return undefined;
  return firstExisting(
    [process.env.BIAODA_SOURCES, join(projectRoot, '..', 'shared', 'sources'), installedSourcesFolder()],
    file,
  );
}

/** The paths of an edition's official files of one sort, or undefined unless there are some and all are installed. */
export function findSources(edition: string, holds: Source['holds']): string[] | undefined {
  const paths = pinnedSources()
    .filter((source) => source.edition === edition && source.holds === holds)
    .map(({ file }) => findSource(file));
  return paths.length > 0 && paths.every((path) => path !== undefined) ? paths : undefined;
}

/** The folder with the user's own copies of the standards, if there is one. */
export function findDocuments(): string | undefined {
  const { BIAODA_DOCUMENTS } = process.env;
  if (BIAODA_DOCUMENTS === 'none') return undefined;
  return firstExisting([BIAODA_DOCUMENTS, join(projectRoot, '..', 'shared', 'documents')], '.');
}
