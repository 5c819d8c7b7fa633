import { pagedEditions } from '../editions/editions.ts';
import { InputError } from '../i18n/input-error.ts';
import { lookupWords } from '../i18n/lookup.ts';
import type { Filters, TermIndex } from '../lookup/model.ts';
import { type Found, search } from '../lookup/search.ts';
import { editionBit } from '../lookup/weights.ts';
import { loadTermIndex } from './term-index.ts';

const indexes = new Map<string, Promise<TermIndex>>();

/** Searches the editions that have pages or, when the filters ask for another, that one. */
export async function searchInstalled(query: string, filters: Filters, limit: number): Promise<Found> {
  const { edition } = filters;
  const editions = edition && !pagedEditions.includes(edition) ? [edition] : pagedEditions;
  const loading = indexes.get(editions.join()) ?? loadTermIndex(editions);
  indexes.set(editions.join(), loading);
  const index = await loading;
  if (edition && !index.places.some((place) => place.editions & editionBit(edition)))
    throw new InputError(lookupWords.noSchema(edition));
  return search(index, query, filters, limit);
}
