// The glossary against the schemas, property sets and GB facts at hand. Each test lists what is at fault.
import { describe, expect, it } from 'vitest';
import { loadDictionary } from '../../../src/dictionary/load.ts';
import { ownMembers, termsOf } from '../../../src/dictionary/terms.ts';
import { editionIds } from '../../../src/editions/editions.ts';
import { readSchema } from '../../../src/express/resolve.ts';
import { linesFor, nameTables, termSummary } from '../../../src/glossary/entries.ts';
import { readLines } from '../../../src/glossary/lines.ts';
import { ruleSentences } from '../../../src/glossary/rules.ts';
import { ownExpress } from '../../../src/sources/load-edition.ts';
import { allGbNames, gbNames, gbTerms } from '../../../src/standards/names.ts';
import { hasOfficialFiles } from '../../support/shared.ts';

const dictionary = await loadDictionary(editionIds);
const translated = ['ifc2x3', 'ifc4', 'ifc4x3', 'step'];

const definitionsOf = (edition) => [...dictionary.get(edition).definitions.values()];
const membersOf = (definition, wanted) =>
  ownMembers(definition).flatMap(({ kind, member }) => (kind === wanted ? [member] : []));
const rulesOf = (edition) => definitionsOf(edition).flatMap((definition) => membersOf(definition, 'rule'));
const ids = (things) => things.map(({ id }) => id);

describe.each([...translated, 'ap242'])('%s', (edition) => {
  it('has a Chinese name for everything', () => {
    expect(ids(termsOf(dictionary.get(edition)).filter(({ zh }) => !zh))).toEqual([]);
  });

  it('gives no entity a model-labelled name that another has', () => {
    const entities = definitionsOf(edition).filter(({ kind, zh }) => kind === 'entity' && zh);
    const clashes = [...Map.groupBy(entities, ({ zh }) => zh.text).values()].filter(
      (group) => group.length > 1 && group.some(({ zh }) => zh.source === 'model-labelled'),
    );
    expect(clashes.map(ids)).toEqual([]);
  });

  it('gives no two items of an enumeration the same model-labelled name', () => {
    const clashes = definitionsOf(edition)
      .filter(({ kind }) => kind === 'type')
      .flatMap(({ items }) => [...Map.groupBy(items, ({ zh }) => zh?.text).values()])
      .filter((group) => group.length > 1 && group.some(({ zh }) => zh?.source === 'model-labelled'));
    expect(clashes.map(ids)).toEqual([]);
  });
});

describe.each(translated)('%s', (edition) => {
  it('has a summary of every entity, type, property set and quantity set', () => {
    const wanted = definitionsOf(edition).filter(({ kind }) => ['entity', 'type', 'pset', 'qto'].includes(kind));
    expect(ids(wanted.filter(({ summary }) => !summary))).toEqual([]);
  });

  it('has a sentence for every rule', () => {
    expect(ids(rulesOf(edition).filter(({ says }) => !says))).toEqual([]);
  });
});

it('has a summary of each attribute of the entities that the documents cover', () => {
  const covered = [
    ...allGbNames().filter(({ kind, role }) => kind === 'entity' && role === 'definition'),
    ...['ifc2x3', 'ifc4'].map((edition) => ({ edition, id: 'IfcAxis2Placement3D' })),
  ];
  const attributes = covered
    .flatMap(({ edition, id }) => dictionary.get(edition).definitions.get(id) ?? [])
    .flatMap((entity) => entity.attributes);
  expect(attributes.length).toBeGreaterThan(200);
  expect([...new Set(ids(attributes.filter(({ summary }) => !summary)))]).toEqual([]);
});

it('has a summary of each term of GB/T 16656.42, and of nothing else', () => {
  const terms = gbTerms().filter(({ standard, clause }) => standard.includes('16656.42') && /^3\.1\./.test(clause));
  expect(terms).toHaveLength(45);
  expect(ids(terms.filter(({ id }) => !termSummary(id)))).toEqual([]);
  expect(readLines('gb-terms.txt')).toHaveLength(terms.length);
});

it('suggests a name only beside a different GB name', () => {
  const idle = readLines('suggestions.txt').filter(({ key, fields }) => {
    const [best] = ['ifc4', 'step'].flatMap((edition) => gbNames(edition, key));
    return !best || best.zh === fields[0];
  });
  expect(idle.map(({ key }) => key)).toEqual([]);
});

describe.skipIf(!hasOfficialFiles)('with the official files', () => {
  it('has no line for something that does not exist', async () => {
    const stated = readSchema(...(await ownExpress('ifc4'))).declarations.map(({ name }) => ({
      edition: 'ifc4',
      id: name,
    }));
    const things = [...[...dictionary.values()].flatMap(termsOf), ...stated];
    const used = new Set(things.flatMap(({ edition, id }) => linesFor(edition, id).map(({ place }) => place)));
    const idle = nameTables.flatMap((table) => readLines(table)).filter(({ place }) => !used.has(place));
    expect(idle.map(({ place, key }) => `${place} ${key}`)).toEqual([]);
  });

  it('has no summary of an attribute that does not exist', () => {
    const attributes = new Set(ids(translated.flatMap(definitionsOf).flatMap((each) => membersOf(each, 'attribute'))));
    expect(readLines('attribute-summaries.txt').filter(({ key }) => !attributes.has(key))).toEqual([]);
  });

  it.each(editionIds)('has no sentence for a rule that %s lacks', (edition) => {
    const rules = new Set(ids(rulesOf(edition)));
    expect(Object.keys(ruleSentences(edition)).filter((id) => !rules.has(id))).toEqual([]);
  });

  it('takes no run of ten words from an official definition', () => {
    const runs = (text = '') => {
      const words = text.toLowerCase().match(/[a-z\d]+/g) ?? [];
      return words.slice(9).map((_, start) => words.slice(start, start + 10).join(' '));
    };
    const copied = translated
      .flatMap(definitionsOf)
      .flatMap((each) => [each, ...membersOf(each, 'attribute')])
      .filter(({ summary, definition }) => runs(summary?.en).some((run) => runs(definition).includes(run)));
    expect(ids(copied)).toEqual([]);
  });

  it('mentions in summaries and sentences only definitions that exist', () => {
    const definitions = translated.flatMap(definitionsOf);
    const known = new Set(ids(definitions));
    const texts = [
      ...definitions.flatMap((each) => [each, ...membersOf(each, 'attribute')]).map(({ summary }) => summary),
      ...translated.flatMap((edition) => Object.values(ruleSentences(edition))),
    ].flatMap((text) => Object.values(text ?? {}));
    const mentioned = new Set(texts.flatMap((text) => text.match(/\b(Ifc[A-Z\d]|Pset_|Qto_)\w+/g) ?? []));
    expect([...mentioned].filter((name) => !known.has(name))).toEqual([]);
  });
});
