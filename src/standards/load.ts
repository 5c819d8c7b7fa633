// Reads content/standards. `npm run extract` and the tests check it against the model, so that reading stays quick.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isIfc } from '../editions/editions.ts';
import { extractWords } from '../i18n/extract.ts';
import { InputError } from '../i18n/input-error.ts';
import { projectRoot, readTextFile } from '../sources/project.ts';
import type { Facts } from './facts.ts';
import type { Correction, Erratum, ProvisionRecord, StandardRecord } from './model.ts';

export interface Standard extends StandardRecord {
  /** Its folder, which is also its place in the site's paths. */
  id: string;
}

export interface DocumentFacts extends Facts {
  /** The name of the text file that the facts come from. */
  document: string;
}

export const standardsFolder: string = join(projectRoot, 'content', 'standards');

const files = new Map<string, unknown>();

function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(extractWords.badContent(`content/standards/${path}`, (error as SyntaxError).message));
  }
}

function readJson<Value>(path: string, missing?: Value): Value {
  const file = join(standardsFolder, path);
  if (!files.has(file)) files.set(file, missing && !existsSync(file) ? missing : parseJson(readTextFile(file), path));
  return files.get(file) as Value;
}

export function loadStandards(): Standard[] {
  return readdirSync(standardsFolder)
    .filter((id) => existsSync(join(standardsFolder, id, 'standard.json')))
    .sort()
    .map((id) => ({ id, ...readJson<StandardRecord>(`${id}/standard.json`) }));
}

/** The standards whose identifiers an edition shares: all IFC editions do, and so do all of STEP's. */
export function standardsOf(edition: string): Standard[] {
  return loadStandards().filter((standard) => isIfc(standard.edition) === isIfc(edition));
}

export function loadFacts({ id }: Standard): DocumentFacts[] {
  const folder = join(standardsFolder, id, 'facts');
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((file) => file.endsWith('.json'))
    .sort()
    .map((file) => ({ document: file.replace(/json$/, 'txt'), ...readJson<Facts>(`${id}/facts/${file}`) }));
}

export function loadCorrections({ id }: Standard): Correction[] {
  return readJson(`${id}/corrections.json`, []);
}

export function loadErrata({ id }: Standard): Erratum[] {
  return readJson(`${id}/errata.json`, []);
}

export function loadProvisionRecords({ id }: Standard): ProvisionRecord[] {
  return readJson(`${id}/provisions.json`, []);
}
