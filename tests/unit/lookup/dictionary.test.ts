import { expect, test } from 'vitest';
import { loadTerms } from '../../../src/dictionary/terms.ts';
import { editionIds } from '../../../src/editions/editions.ts';
import { idOf, pathOf } from '../../../src/lookup/results.ts';
import { search } from '../../../src/lookup/search.ts';
import { editionBit } from '../../../src/lookup/weights.ts';
import { idsFor, indexOf } from './sample-index.ts';

const terms = await loadTerms();
const index = indexOf(terms);

test('the index gives back every term as it was', () => {
  const line = (id, edition, path, { kind, zh, zhSource, citation, otherNames }) =>
    JSON.stringify([id, edition, path, kind, zh, zhSource, citation, otherNames]);
  const unpacked = index.places.flatMap((place) =>
    editionIds
      .filter((edition) => place.editions & editionBit(edition))
      .map((edition) => line(idOf(place), edition, pathOf(place, edition), place)),
  );
  const known = new Set(unpacked);
  const given = terms.map((term) => line(term.id, term.edition, term.path, term));
  expect(given.filter((each) => !known.has(each))).toEqual([]);
  expect(unpacked).toHaveLength(given.length);
});

// The benchmark tries all of them.
const sample = terms.filter((_, at) => at % 40 === 0);

test('an id is its own first result', () => {
  expect(sample.filter(({ id }) => idsFor(id, {}, index)[0] !== id).map(({ id }) => id)).toEqual([]);
});

test('a Chinese name first finds something of that name', () => {
  const compact = (name) =>
    name
      ?.normalize('NFKC')
      .replace(/[^\p{L}\p{N}]/gu, '')
      .toLowerCase();
  const chinese = sample.map(({ zh }) => zh).filter((zh) => /\p{Script=Han}/u.test(zh ?? ''));
  expect(chinese.filter((zh) => compact(search(index, zh, {}, 1).hits[0]?.place.zh) !== compact(zh))).toEqual([]);
});

test.each([
  ['映射项', 'mapped_item'],
  ['mapped_item', 'mapped_item'],
  ['MPPITM', 'mapped_item'],
  ['RPRITM', 'representation_item'],
  ['wall', 'IfcWall'],
  ['HeThermslTransmittaneeMeasure', 'IfcThermalTransmittanceMeasure'],
])('%s gives %s first', (query, id) => expect(idsFor(query, {}, index)[0]).toBe(id));
