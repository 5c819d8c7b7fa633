import type { EditionId } from '../editions/editions.ts';
import type { Characters } from '../lookup/model.ts';
import { type PackedIndex, packIndex } from '../lookup/pack.ts';
import { loadEditionDictionary } from './load.ts';
import { loadTerms } from './terms.ts';

/** The term index of the editions, from the sources at hand. */
export async function buildLookupIndex(editions: readonly EditionId[], characters: Characters): Promise<PackedIndex> {
  const dictionaries = await Promise.all(editions.map(loadEditionDictionary));
  const terms = (await loadTerms(editions)).map((term) => {
    const definition = dictionaries[editions.indexOf(term.edition)]?.definitions.get(term.id);
    return term.kind === 'entity' && definition?.kind === 'entity'
      ? { ...term, supertypes: definition.supertypes }
      : term;
  });
  return packIndex(terms, characters);
}
