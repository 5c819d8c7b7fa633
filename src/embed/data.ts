// Downloads, each made once however many elements ask for it.

import type { EditionBundle, PropertySetTemplate } from '../editions/bundle.ts';
import { type EditionId, editionIds, isEditionId } from '../editions/editions.ts';
import { loadWords } from '../i18n/embed-loading.ts';
import { InputError } from '../i18n/input-error.ts';
import type { ZhSource } from '../lookup/model.ts';
import { decodeText } from '../text/decode.ts';
import { dataUrl } from './locations.ts';

/** By id: entities, types, `Declarer.Attribute` and `Type.ITEM`. */
export type Names = Record<string, [zh: string, source: ZhSource] | undefined>;

const downloads = new Map<string, Promise<unknown>>();

async function download<Value>(url: string, read: (response: Response) => Promise<Value>): Promise<Value> {
  const response = await fetch(url).catch(() => undefined);
  if (!response) throw new InputError(loadWords.unreachable(url));
  if (!response.ok) throw new InputError(loadWords.refused(url, response.status));
  return read(response).catch(() => {
    throw new InputError(loadWords.damaged(url));
  });
}

function downloadOnce<Value>(url: string, read: (response: Response) => Promise<Value>): Promise<Value> {
  let pending = downloads.get(url) as Promise<Value> | undefined;
  if (!pending) {
    pending = download(url, read);
    downloads.set(url, pending);
    // A failure is forgotten, so that the next attempt asks again.
    pending.catch(() => downloads.delete(url));
  }
  return pending;
}

export function loadJson<Value>(url: string): Promise<Value> {
  return downloadOnce(url, (response) => response.json());
}

/** The edition that an attribute names, in any letter case. */
export function requireEdition(text: string | null): EditionId {
  const edition = text?.trim().toLowerCase() ?? '';
  if (!isEditionId(edition)) throw new InputError(loadWords.unknownEdition(text ?? '', editionIds.join(', ')));
  return edition;
}

export function loadBundle(edition: EditionId): Promise<EditionBundle> {
  return loadJson(dataUrl(`data/editions/${edition}.json`));
}

export function loadNames(edition: EditionId): Promise<Names> {
  return loadJson(dataUrl(`data/names/${edition}.json`));
}

export function loadPropertySets(edition: EditionId): Promise<PropertySetTemplate[]> {
  return loadJson(dataUrl(`data/property-sets/${edition}.json`));
}

/** An author's own EXPRESS file, by its address relative to the page. */
export function loadExpress(address: string): Promise<string> {
  const url = Object.assign(document.createElement('a'), { href: address }).href;
  return downloadOnce(url, async (response) => decodeText(new Uint8Array(await response.arrayBuffer())));
}
