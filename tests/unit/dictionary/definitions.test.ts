import { describe, expect, test } from 'vitest';
import { indexesOf } from '../../../src/dictionary/indexes.ts';
import { loadDictionary } from '../../../src/dictionary/load.ts';
import { documentSchema } from '../../../src/dictionary/model.ts';
import { withoutExpression, withoutMarkdown } from '../../../src/dictionary/official-texts.ts';
import { pairAttributes, relationsOf } from '../../../src/dictionary/relations.ts';
import { loadTerms } from '../../../src/dictionary/terms.ts';
import { define } from '../../support/dictionary.ts';
import { hasOfficialFiles } from '../../support/shared.ts';

const dictionary = await loadDictionary();
const find = (edition, name) => dictionary.get(edition).find(name);

test('attributes are numbered in file order through multiple inheritance, redeclaration and renaming', async () => {
  const { both } = await define(`
    ENTITY root; a : NUMBER; END_ENTITY;
    ENTITY one SUBTYPE OF (root); b : OPTIONAL REAL; END_ENTITY;
    ENTITY two SUBTYPE OF (root); c : NUMBER; END_ENTITY;
    ENTITY both SUBTYPE OF (one, two); SELF\\two.c RENAMED count : INTEGER; d : REAL;
      DERIVE SELF\\root.a : NUMBER := 1; e : REAL := d; END_ENTITY;`);
  expect(both.attributes.map(({ position, id, kind, type }) => `${position} ${id} ${kind} ${type}`)).toEqual([
    '1 root.a derived NUMBER',
    '2 one.b explicit REAL',
    '3 both.count explicit INTEGER',
    '4 both.d explicit REAL',
    'undefined both.e derived REAL',
  ]);
});

test('a type has the rules of the types that it is defined as', async () => {
  const { small } = await define(`
    TYPE positive = REAL; WHERE WR1 : SELF > 0; END_TYPE;
    TYPE small = positive; WHERE WR1 : SELF < 1; END_TYPE;`);
  expect(small.rules.map(({ id }) => id)).toEqual(['positive.WR1', 'small.WR1']);
});

test('every definition meets the published schema', () => {
  const all = [...dictionary.values()].flatMap(({ definitions }) => [...definitions.values()]);
  const faults = all.filter((each) => !documentSchema.safeParse({ ...each, ...relationsOf(dictionary, each) }).success);
  expect(all.length).toBeGreaterThan(1000);
  expect(faults.map(({ name }) => name)).toEqual([]);
});

test('every name can be a folder of the site on Windows and macOS', () => {
  const names = [...dictionary.values()].flatMap(({ edition, definitions, subschemas }) =>
    [...definitions.keys(), ...subschemas.keys()].map((name) => `${edition}/${name.toLowerCase()}`),
  );
  expect(names.filter((name) => !/^\w+\/\w+$/.test(name) || /\/(con|prn|aux|nul|com\d|lpt\d)$/.test(name))).toEqual([]);
  expect(new Set(names).size).toBe(names.length);
});

test('a GB name comes first, with its clause', () => {
  expect(find('step', 'MAPPED_ITEM')).toMatchObject({
    shortName: 'MPPITM',
    subschema: 'representation_schema',
    zh: { text: '映射项', source: 'gb', standard: 'GB/T 16656.43—1999', clause: '4.4.11' },
  });
});

test('references say who refers, and through what', () => {
  expect(find('step', 'representation_map').referencedBy).toContainEqual({
    name: 'mapped_item',
    member: 'mapping_source',
    via: 'attribute',
  });
  expect(find('ifc4', 'IfcCrossProduct').referencedBy).toContainEqual({
    name: 'IfcAxis2Placement3D',
    member: 'AxisToRefDirPosition',
    via: 'call',
  });
});

test('sets apply through supertypes', () => {
  expect(find('ifc4', 'IfcWallStandardCase').propertySets).toContainEqual({
    name: 'Pset_WallCommon',
    entity: 'IfcWall',
  });
});

// Only the official file says which predefined type a set is for.
test.skipIf(!hasOfficialFiles)('sets apply by predefined type', () => {
  expect(find('ifc4', 'IfcPipeSegment').propertySets).toContainEqual({
    name: 'Pset_PipeSegmentTypeCulvert',
    entity: 'IfcPipeSegment',
    predefinedType: 'CULVERT',
  });
});

test('a measure knows its kind of unit', () => {
  expect(find('ifc4', 'IfcPositiveLengthMeasure').unit).toEqual({ name: 'IfcUnitEnum', item: 'LENGTHUNIT' });
  expect(find('ifc4', 'IfcThermalConductivityMeasure').unit.item).toBe('THERMALCONDUCTANCEUNIT');
  expect(find('ifc4', 'IfcMonetaryMeasure').unit).toEqual({ name: 'IfcMonetaryUnit' });
  expect(find('ifc4', 'IfcCountMeasure').unit).toBeUndefined();
});

test('a property knows the other sets that have it', () => {
  const { alsoIn } = find('ifc4', 'Pset_WallCommon').properties.find(({ name }) => name === 'FireRating');
  expect(alsoIn).toContain('Pset_DoorCommon');
  expect(alsoIn).not.toContain('Pset_WallCommon');
});

test('counterparts link both ways, with attributes paired by name', () => {
  const [step, ifc] = [find('step', 'mapped_item'), find('ifc4', 'IfcMappedItem')];
  expect(relationsOf(dictionary, step).counterparts).toContainEqual({ edition: 'ifc4', name: 'IfcMappedItem' });
  expect(relationsOf(dictionary, ifc).counterparts).toContainEqual({ edition: 'step', name: 'mapped_item' });
  expect(relationsOf(dictionary, find('ifc4', 'IfcProduct')).counterparts).toEqual([]);
  expect(pairAttributes(ifc, step).map((pair) => pair.map((attribute) => attribute?.name))).toEqual([
    [undefined, 'name'],
    ['MappingSource', 'mapping_source'],
    ['MappingTarget', 'mapping_target'],
  ]);
});

test('terms list each member once, under its declarer', async () => {
  const terms = await loadTerms(['ifc4']);
  expect(terms.filter(({ en }) => en === 'GlobalId')).toMatchObject([
    { id: 'IfcRoot.GlobalId', kind: 'attribute', path: 'ifc4/IfcRoot/#GlobalId' },
  ]);
  expect(new Set(terms.map(({ id }) => id)).size).toBe(terms.length);
});

test('a GB name of something that has no page leads to its standard', async () => {
  const term = (await loadTerms(['ifc4'])).find(({ id }) => id === 'IfcFontStyle.italic');
  expect(term).toMatchObject({ kind: 'enum-item', en: 'italic', zhSource: 'gb' });
  expect(term.path).toMatch(/^standards\//);
});

test('indexes ignore prefixes, and file Chinese names by pinyin', () => {
  const names = (edition, order, key) =>
    indexesOf(dictionary.get(edition))
      [order].get(key)
      .map(({ name }) => name);
  expect(names('ifc4', 'letter', 'w')).toEqual(expect.arrayContaining(['IfcWall', 'Pset_WallCommon']));
  expect(names('step', 'pinyin', 'y')).toContain('mapped_item');
});

test.each([
  ['One. > NOTE Two &deg;\n{ .deprecated}', 'One.\nNOTE Two °'],
  ['Of _IfcWall_s and ~~old~~ **new** CaCO~3~, a \\* b', 'Of IfcWalls and new CaCO3, a * b'],
  ['Keeps STRIP_FOOTING, load_case_x and a > b', 'Keeps STRIP_FOOTING, load_case_x and a > b'],
])('cleans the official text %j', (text, plain) => {
  expect(withoutMarkdown(text)).toBe(plain);
});

test('a definition loses the expression appended to it', () => {
  expect(withoutExpression('The axes. Build(Axis,Ref)', 'Build(Axis, Ref)')).toBe('The axes.');
});

describe.skipIf(!hasOfficialFiles)('with the official files', () => {
  test('IFC has its official definitions, items included', () => {
    expect(find('ifc4', 'IfcWall').officialUrl).toMatch(/buildingsmart.*ifcwall/);
    expect(find('ifc4', 'IfcWall').definition).toMatch(/wall/);
    expect(find('ifc4', 'IfcWallTypeEnum').items[0].definition).toMatch(/wall/);
  });

  test('a type object lists the sets that are meant for types, and no others', () => {
    const sets = find('ifc4', 'IfcPumpType').propertySets.map(({ name }) => name);
    expect(sets).toContain('Pset_PumpTypeCommon');
    expect(sets).not.toContain('Pset_PumpOccurrence');
  });

  test('buildingSMART’s names carry over to other editions, and types take the schema’s spelling', () => {
    const property = find('ifc4x3', 'Pset_DoorCommon').properties.find(({ name }) => name === 'FireRating');
    expect(property.zh).toEqual({ text: '防火等级', source: 'buildingsmart' });
    const sets = [...dictionary.get('ifc2x3').definitions.values()].filter(({ kind }) => kind === 'pset');
    expect(sets.flatMap(({ properties }) => properties.map(({ dataType }) => dataType))).not.toContain('IFCREAL');
  });

  test.each(['ifc2x3', 'ifc4', 'ifc4x3', 'step'])('every entity and type of %s has a subschema', (edition) => {
    const all = [...dictionary.get(edition).definitions.values()];
    expect(all.filter(({ kind, subschema }) => ['entity', 'type'].includes(kind) && !subschema)).toEqual([]);
  });

  test('the placement’s five rules were relabelled in IFC4, and nothing else changed', () => {
    const { editions } = relationsOf(dictionary, find('ifc2x3', 'IfcAxis2Placement3D'));
    const own = editions[1].changes.filter(({ inherited }) => !inherited);
    expect(own.map(({ aspect }) => aspect)).toEqual(Array(5).fill('label'));
    expect(own[3]).toMatchObject({ from: 'WR4', to: 'AxisToRefDirPosition' });
  });
});
