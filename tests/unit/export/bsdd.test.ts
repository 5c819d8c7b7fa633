// The conditions are those of "bSDD JSON import model" and "bSDD verification procedure" in buildingSMART/bSDD.
import { describe, expect, test } from 'vitest';
import { loadEditionDictionary } from '../../../src/dictionary/load.ts';
import { toBsdd } from '../../../src/export/bsdd.ts';
import { codeBook } from '../../../src/export/bsdd-model.ts';

const exported = async (edition, lang) => toBsdd(await loadEditionDictionary(edition), lang, '1.2.3-beta');

function faultyCodes(items, longest) {
  const seen = new Set();
  const isRepeated = (code) => seen.size === seen.add(code.toLowerCase()).size;
  return items
    .map(({ Code }) => Code)
    .filter(
      (code) =>
        !code || code.length > longest || /["#%/\\:`{}[\]|;<>?~]|^[\W_]*(ifc|pset)/i.test(code) || isRepeated(code),
    );
}

describe.each(['ifc4', 'ifc4x3', 'step'])('%s', (edition) => {
  test('codes are allowed, unreserved and unique', async () => {
    const { DictionaryCode, Classes, Properties } = await exported(edition, 'zh');
    expect(faultyCodes([{ Code: DictionaryCode }, ...Classes, ...Properties], 100)).toEqual([]);
    expect(Classes.flatMap(({ ClassProperties }) => faultyCodes(ClassProperties, 100))).toEqual([]);
    expect(Properties.flatMap(({ AllowedValues = [] }) => faultyCodes(AllowedValues, 20))).toEqual([]);
  });

  test('every code that is referred to is delivered', async () => {
    const { Classes, Properties } = await exported(edition, 'en');
    const classes = new Set([undefined, ...Classes.map(({ Code }) => Code)]);
    const properties = new Set(Properties.map(({ Code }) => Code));
    expect(Classes.filter(({ ParentClassCode }) => !classes.has(ParentClassCode))).toEqual([]);
    const uses = Classes.flatMap(({ ClassProperties }) => ClassProperties);
    expect(uses.filter(({ PropertyCode }) => !properties.has(PropertyCode))).toEqual([]);
  });
});

test('maps entities, sets and values', async () => {
  const dictionary = await exported('ifc4', 'zh');
  const find = (code) => [...dictionary.Classes, ...dictionary.Properties].find(({ Code }) => Code === code);
  expect(dictionary).toMatchObject({
    DictionaryVersion: '1.2.3',
    LanguageIsoCode: 'zh-CN',
    LanguageOnly: false,
    UseOwnUri: false,
  });
  expect(find('Wall')).toMatchObject({ ParentClassCode: 'BuildingElement', RelatedIfcEntityNamesList: ['IfcWall'] });
  expect(find('Wall').ClassProperties[0]).toMatchObject({ PropertyCode: 'Root.GlobalId', IsRequired: true });
  expect(find('Root').RelatedIfcEntityNamesList).toBeUndefined();
  expect(find('Set_WallCommon').ClassType).toBe('GroupOfProperties');
  expect(find('Set_WallCommon.IsExternal')).toMatchObject({ DataType: 'Boolean', PropertyValueKind: 'Single' });
  expect(find('CartesianPoint.Coordinates')).toMatchObject({ DataType: 'Real', PropertyValueKind: 'List' });
  expect(find('Wall.PredefinedType').AllowedValues.map(({ Value }) => Value)).toContain('SHEAR');
});

test('gives the source of each Chinese name', async () => {
  const { Classes } = await exported('step', 'zh');
  expect(Classes.find(({ Code }) => Code === 'mapped_item')).toMatchObject({
    Name: '映射项',
    Description: expect.stringContaining('GB/T 16656.43—1999'),
  });
});

test('codes that would clash get a number', () => {
  const codeOf = codeBook(8);
  expect(['IfcWall', 'WALL', 'IfcWall', 'A/B', 'ABCDEFGHI', 'ABCDEFGHJ'].map(codeOf)).toEqual([
    'Wall',
    'WALL-2',
    'Wall',
    'A_B',
    'ABCDEFGH',
    'ABCDEF-2',
  ]);
});
