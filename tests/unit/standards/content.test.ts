import { expect, test } from 'vitest';
import { lexiconOf } from '../../../src/sources/extract-documents.ts';
import { checkWrittenContent } from '../../../src/standards/check.ts';
import { factsSchema } from '../../../src/standards/facts.ts';
import { loadErrata, loadFacts, loadProvisionRecords, loadStandards } from '../../../src/standards/load.ts';
import { allGbNames, gbNames, gbShortNames, gbTerms } from '../../../src/standards/names.ts';
import { gbPropertySets } from '../../../src/standards/property-sets.ts';
import { hasOfficialFiles, sharedTable } from '../../support/shared.ts';

const standards = loadStandards();
const factsOf = (id) => loadFacts({ id })[0];
const count = (list, kind) => list.filter((each) => each.kind === kind).length;

test('all the content fits its model', () => {
  expect(checkWrittenContent).not.toThrow();
  for (const { document: _, ...facts } of standards.flatMap(loadFacts))
    expect(factsSchema.safeParse(facts).error).toBeUndefined();
});

test('Part 43 is whole', () => {
  const { declarations, tables, propositions, objectIdentifiers } = factsOf('gbt-16656.43-1999');
  expect(['entity', 'type', 'function'].map((kind) => count(declarations, kind))).toEqual([13, 1, 3]);
  expect(tables.map(({ layout, entries }) => `${layout} ${entries.length}`)).toEqual(['short-names 13', 'index 34']);
  expect(declarations.filter(({ id }) => gbNames('step', id).length === 0)).toEqual([]);
  expect(declarations.filter(({ differences }) => differences?.length).map(({ id }) => id)).toEqual([
    'uncertainty_measure_with_unit',
    'using_representations',
  ]);
  expect(propositions.filter(({ label }) => label === 'IP1').map(({ clause }) => clause)).toEqual(['4.4.9', '4.4.13']);
  expect(objectIdentifiers).toHaveLength(2);
  expect(gbShortNames().MPPITM).toBe('mapped_item');
});

test('Part 42 has its terms, symbols and types', () => {
  const { terms, tables, declarations } = factsOf('gbt-16656.42-1998');
  expect(terms.filter(({ clause }) => clause.startsWith('3.1.'))).toHaveLength(45);
  expect(tables.map(({ entries }) => entries.length)).toEqual([16, 31]);
  expect(declarations.map(({ items, incomplete }) => [items?.length, incomplete])).toEqual([
    [undefined, undefined],
    [undefined, undefined],
    [4, undefined],
    [3, undefined],
    [3, true],
  ]);
  expect(gbTerms().find(({ id }) => id === 'constructive solid geometry').otherNames).toEqual(['CSG']);
});

test('a term has each abbreviation that the text gives it', () => {
  expect(gbTerms().find(({ id }) => id === 'boundary representation solid model').otherNames).toEqual([
    'Brep',
    'B-rep',
  ]);
});

test('the IFC2x3 page has its attributes, rules and referrers', () => {
  const { declarations, referrers } = factsOf('ifc2x3');
  expect(declarations[0]).toMatchObject({
    id: 'IfcAxis2Placement3D',
    supertypes: ['IfcPlacement'],
    rules: ['WR1', 'WR2', 'WR3', 'WR4', 'WR5'],
    differences: [],
  });
  expect(declarations.flatMap(({ attributes }) => attributes.map(({ name }) => name))).toEqual([
    'Axis',
    'RefDirection',
    'P',
    'Location',
    'Dim',
  ]);
  expect(referrers).toHaveLength(4);
});

test.each([
  ['step', 'mapped_item', ['映射项']],
  ['step', 'representation_map', ['表达映象', '表达映射']],
  ['ap242', 'representation', ['表达', '表示']],
  ['step', 'representation_context', ['表达环境']],
  ['ifc4', 'IfcDescriptiveMeasure', ['描述度量']],
  ['ifc4', 'IfcUnitAssignment', ['指定单位']],
  ['ifc4', 'Pset_OutsideDesignCriteria.CoolingDryBulb', ['制冷干球温度']],
  ['ifc2x3', 'IfcAnnotationFillArea', ['填充区域注释', '填充区注释']],
])('in %s, %s is named %j', (edition, id, names) => {
  expect(gbNames(edition, id).map(({ zh }) => zh)).toEqual(names);
});

test('every quantity set has its entity and the type of each quantity', () => {
  const sets = gbPropertySets().filter(({ kind }) => kind === 'qto');
  expect(sets).toHaveLength(16);
  expect(
    sets.filter(
      ({ applicableTo, properties }) =>
        applicableTo.length === 0 || properties.some(({ templateType }) => !templateType),
    ),
  ).toEqual([]);
});

test('every suggested name is attached to a printed one', () => {
  const suggested = standards.flatMap(loadErrata).filter(({ suggested }) => suggested);
  expect(
    suggested.filter(
      (erratum) => !allGbNames().some(({ id, suggested }) => id === erratum.ids[0] && suggested === erratum.suggested),
    ),
  ).toEqual([]);
});

test.skipIf(!hasOfficialFiles).each(standards)('what the errata of $number concern exists', async (standard) => {
  const { lexicon } = await lexiconOf(standard.edition);
  const ids = new Set(
    [...lexicon.definitions.flatMap((each) => [each, ...each.members]), ...gbTerms()].map(({ id }) => id),
  );
  expect(
    loadErrata(standard)
      .flatMap((erratum) => erratum.ids)
      .filter((id) => !ids.has(id)),
  ).toEqual([]);
});

test.each(standards)('each provision of $number is at its line, and keeps its modal verb', (standard) => {
  for (const { document, line, label, modal, says } of loadProvisionRecords(standard)) {
    const { provisions, propositions } = loadFacts(standard).find((facts) => facts.document === document);
    const printed = provisions.find((each) => each.line === line);
    const proposition = propositions.find((each) => each.line === line);
    expect(printed?.label ?? [proposition.clause, proposition.label].filter(Boolean).join('-')).toBe(label);
    // An item without a verb of its own has that of the sentence above it.
    if (printed?.modals.length > 0) expect(printed.modals, label).toContain(modal);
    expect(says.zh.replace('不得', '应'), label).toContain(modal);
    expect(says.en, label).toMatch({ 应: /shall|must not/, 宜: /should/, 可: /may/ }[modal]);
  }
});

const listed = sharedTable('documents', 'provisions.tsv');

test.skipIf(listed.length === 0)('every listed provision is stated', () => {
  const stated = standards
    .flatMap(loadProvisionRecords)
    .map(({ document, line, entity }) => [document, line, entity].join());
  expect(stated).toEqual(
    expect.arrayContaining(listed.map(({ document, line, entity }) => [document, line, entity].join())),
  );
});
