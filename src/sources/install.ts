// Puts the pinned official files in the user's cache. A file is written only after its hash has been checked.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../i18n/input-error.ts';
import type { Bilingual } from '../i18n/language.ts';
import { setupWords } from '../i18n/setup.ts';
import { namingFaults } from './file-faults.ts';
import { findSource, installedSourcesFolder, pinnedSources, type Source } from './locate.ts';

const answerSeconds = 4;
const stallSeconds = 20;
const maxBytes = 32 * 2 ** 20;

interface Place {
  name: string;
  read: (source: Source) => Promise<Uint8Array>;
}

/** The host did not answer at all, so asking it for further files would only cost time. */
class Unreachable extends InputError {}

const matchesPin = (bytes: Uint8Array, source: Source): boolean =>
  createHash('sha256').update(bytes).digest('hex') === source.sha256;

async function download(url: string): Promise<Uint8Array> {
  const abort = new AbortController();
  let timer = setTimeout(() => abort.abort(), answerSeconds * 1000);
  const chunks: Uint8Array[] = [];
  let answered = false;
  try {
    const response = await fetch(url, { signal: abort.signal });
    answered = true;
    if (!response.ok || !response.body) throw new InputError(setupWords.httpStatus(response.status));
    const reader = response.body.getReader();
    for (let size = 0; size <= maxBytes; ) {
      clearTimeout(timer);
      timer = setTimeout(() => abort.abort(), stallSeconds * 1000);
      const { value } = await reader.read();
      if (!value) break;
      chunks.push(value);
      size += value.length;
    }
    return Buffer.concat(chunks);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw answered ? new InputError(setupWords.noAnswer) : new Unreachable(setupWords.noAnswer);
  } finally {
    clearTimeout(timer);
    abort.abort();
  }
}

function folderPlace(folder: string): Place {
  const read = async ({ file }: Source): Promise<Uint8Array> => {
    if (!existsSync(join(folder, file))) throw new InputError(setupWords.noFile);
    return namingFaults('unreadable', join(folder, file), () => readFileSync(join(folder, file)));
  };
  return { name: folder, read };
}

function networkPlaces(): Place[] {
  const mirror = process.env.BIAODA_MIRROR?.replace(/\/+$/, '');
  // Whoever names a mirror cannot or will not use the public hosts, so it replaces them.
  if (mirror) return [{ name: mirror, read: ({ file }) => download(`${mirror}/${file}`) }];
  return [
    {
      name: 'GitHub',
      read: ({ repository, commit, path }) =>
        download(`https://raw.githubusercontent.com/${repository}/${commit}/${path}`),
    },
    {
      name: 'jsDelivr',
      read: ({ repository, commit, path }) => download(`https://cdn.jsdelivr.net/gh/${repository}@${commit}/${path}`),
    },
  ];
}

function store({ file }: Source, bytes: Uint8Array): void {
  const path = join(installedSourcesFolder(), file);
  namingFaults('unwritable', path, () => {
    mkdirSync(installedSourcesFolder(), { recursive: true });
    writeFileSync(`${path}.${process.pid}.part`, bytes);
    renameSync(`${path}.${process.pid}.part`, path);
  });
}

export interface InstallOptions {
  /** Copy from this folder instead of downloading. */
  from?: string;
  sources?: Source[];
  onProgress?: (message: Bilingual) => void;
}

/** Installs what is missing or damaged, and returns for each file that it could not get the reason why. */
export async function installSources({
  from,
  sources = pinnedSources(),
  onProgress,
}: InstallOptions = {}): Promise<Bilingual[]> {
  const wanted = sources.filter((source) => {
    const path = from ? join(installedSourcesFolder(), source.file) : findSource(source.file);
    if (!path || !existsSync(path)) return true;
    return path.startsWith(installedSourcesFolder()) && !matchesPin(readFileSync(path), source);
  });
  const places = from ? [folderPlace(from)] : networkPlaces();
  const unreachable = new Set<Place>();
  const failures: Bilingual[] = [];
  let done = 0;
  const install = async (source: Source): Promise<void> => {
    let failure: Bilingual | undefined;
    for (const place of places) {
      try {
        if (unreachable.has(place)) throw new InputError(setupWords.noAnswer);
        const bytes = await place.read(source);
        if (!matchesPin(bytes, source)) throw new InputError(setupWords.wrongHash);
        store(source, bytes);
        return onProgress?.(setupWords.installed(source.file, ++done, wanted.length));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (error instanceof Unreachable) unreachable.add(place);
        failure = setupWords.notInstalled(source.file, place.name, error.text);
      }
    }
    if (failure) failures.push(failure);
  };
  for (const source of wanted) await install(source);
  return failures;
}
