import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { editionsOf, otherPlaces, placeIn, rowOf } from '../../../src/lookup/results.ts';
import { search } from '../../../src/lookup/search.ts';
import { idsFor, sampleIndex } from './sample-index.ts';

const firstResults = {
  'a name in any case, spacing or width': {
    IfcWall: ['IfcWall', 'IFCWALL', ' ifc wall ', 'ＩｆｃＷａｌｌ', 'wall', 'Wall', 'WALL', 'walls', '"IfcWall"'],
    mapped_item: ['mapped_item', 'MAPPED_ITEM', 'mapped item', 'mapped _ item', 'mapped-item'],
    IfcOwnerHistory: ['owner history'],
    'IfcRoot.OwnerHistory': ['OwnerHistory'],
    'open shell': ['open shell', 'Open shell'],
    open_shell: ['open_shell', 'OPEN_SHELL', '开壳'],
  },
  'a member with its owner': {
    'IfcMaterial.Name': ['IfcMaterial.Name', 'ifcmaterial.name', 'material name'],
    'IfcRoot.Name': ['IfcWall.Name', 'IfcWall.Nam', 'IfcWall.Nmae'],
    'IfcCoveringTypeEnum.WALL': ['.WALL.', 'IfcCoveringTypeEnum.WALL'],
    'Pset_WallCommon.FireRating': [
      'Pset_WallCommon.FireRating',
      'wall fire rating',
      'wallfirerating',
      '墙 耐火',
      '墙的耐火等级',
      '墙体 耐火',
    ],
  },
  'a pasted line': {
    IfcWall: [
      "#12= IFCWALL('2O2Fr$t4X7Zf8NOew3FLOH',#5,'IFCDOOR(墙',$,$,#30,#40,$,.STANDARD.);",
      "IFCWALL('a',$",
      '#12=IFCWALL',
      'ENTITY IfcWall SUBTYPE OF (IfcRoot);',
      '<IfcWall id="i1">',
      "'IFC4.IFCWALL'",
      'https://example.org/lexical/IfcWall.htm',
    ],
    mapped_item: ["#9=MPPITM('',#1,#2);"],
    length_unit: ['#3=(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.));'],
  },
  Chinese: {
    IfcWall: ['墙', '墙体', '牆'],
    mapped_item: ['映射项', '映射項', '映射', '映 射 项'],
    IfcPipeSegment: ['管段', '管段（IfcPipeSegment）'],
    IfcSpace: ['房间'],
    IfcBSplineCurve: ['b样条曲线', '样条'],
    representation_item: ['表示项'],
    'Pset_DoorCommon.FireRating': ['防火等级'],
    'Pset_WallCommon.FireRating': ['耐火等级'],
  },
  pinyin: {
    IfcPipeSegment: ['guanduan', 'guan duan', "guan'duan", 'guǎnduàn', 'gd', 'guandu', 'guangduan', 'guand', '管duan'],
    IfcPipeSegmentType: ['gdlx', 'guanduanleixing'],
    IfcLengthMeasure: ['changduduliang', 'chanduduliang', 'chddl'],
    IfcFilter: ['guolvqi', 'guoluqi', 'guolüqi'],
    IfcBSplineCurve: ['byangtiao', 'yangtiao'],
  },
  'a part, several words or a short name': {
    IfcCartesianPoint: ['IfcCart', 'cartes', 'point cartesian', 'tesian'],
    IfcThermalTransmittanceMeasure: ['therm trans', 'measure of thermal transmittance'],
    mapped_item: ['MPPITM', 'mppitm', 'MPPITN', 'STEP mapped'],
  },
  'a phrase that has its name': { IfcDoor: ['steel door', 'what is IfcDoor used for', '幕墙材料门'] },
  'another spelling or word': {
    IfcColourRgb: ['IfcColorRgb', 'color'],
    IfcBuildingStorey: ['building story', 'stories', 'level'],
    'Pset_WallCommon.CenterLine': ['centre line'],
    IfcSpace: ['room'],
  },
  'a typo or OCR slip': {
    IfcWall: ['IfcWal', 'IfcWalll', 'IfcWlal', 'lfcWa11', 'HcWall', 'IcfWall'],
    IfcDoor: ['IfcDor', 'dorr'],
    IfcCartesianPoint: ['IfcCartesainPoint', 'cartesain', 'IfcCartesain'],
    IfcThermalTransmittanceMeasure: ['HeThermslTransmittaneeMeasure', 'thermal transmitance'],
    IfcBSplineCurve: ['B样条由线'],
    IfcPipeSegment: ['管断'],
  },
  'a GB clause': { mapped_item: ['GB/T 16656.43-1999 4.4.11', 'GB/T 16656.43—1999', 'gbt16656.43 4.4'] },
};

describe.each(Object.entries(firstResults))('finds by %s', (_, expected) => {
  const cases = Object.entries(expected).flatMap(([id, queries]) => queries.map((query) => [query, id]));
  test.each(cases)('%s gives %s first', (query, id) => expect(idsFor(query)[0]).toBe(id));
});

test('a complex instance gives each of its entities', () => {
  expect(idsFor('#3=(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT($,.METRE.));').slice(0, 2)).toEqual([
    'length_unit',
    'si_unit',
  ]);
});

test('a definition in several editions is one result, and opens in the one asked for', () => {
  const [{ place }] = search(sampleIndex, 'IfcWall').hits;
  expect(idsFor('wall').filter((id) => id === 'IfcWall')).toHaveLength(1);
  expect(editionsOf(place)).toEqual(['ifc2x3', 'ifc4', 'ifc4x3']);
  expect(rowOf(place, 'zh').href).toBe('/zh/ifc4/IfcWall/');
  expect(rowOf(place, 'en', search(sampleIndex, 'IFC4.3 wall').edition).href).toBe('/en/ifc4x3/IfcWall/');
});

test('a property in several sets is one result that knows the others', () => {
  const { hits, total } = search(sampleIndex, 'FireRating');
  expect(total).toBe(1);
  expect(otherPlaces(hits[0].place, () => true)).toHaveLength(1);
});

test('filters by edition, kind and source', () => {
  expect(idsFor('映射项', { edition: 'ifc4' })).toEqual(['IfcMappedItem']);
  expect(idsFor('wall', { kind: 'pset' })).toEqual(['Pset_WallCommon']);
  expect(idsFor('墙', { source: 'gb' })).toEqual(['IfcCoveringTypeEnum.WALL']);
});

test.each(['', '  ', '?!', 'zzqqxxjj', '饕餮', 'constructor', '__proto__'])('%j finds nothing', (query) => {
  expect(idsFor(query)).toEqual([]);
});

test('any text gives distinct results, best first', () => {
  const piece = fc.constantFrom('Ifc', 'wall', '.', ' ', '#1=', '(', "'", '墙', 'gd', 'GB/T 16656', '\\', '𠀀', '*');
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(piece, { maxLength: 200 }).map((each) => each.join('')),
  );
  const holds = (query) => {
    const { hits } = search(sampleIndex, query);
    expect(new Set(hits.map(({ place }) => place.entry)).size).toBe(hits.length);
    expect(hits.every(({ score }, at) => at === 0 || score <= hits[at - 1].score + 0.01)).toBe(true);
  };
  fc.assert(fc.property(text, holds), { seed: 1, numRuns: 500 });
});

test('a synonym also finds what is named after its entity', () => {
  expect(idsFor('墙体')).toContain('Pset_WallCommon');
});

test('a value that editions spell in different case is one result, and keeps each spelling', () => {
  expect(idsFor('新建')).toEqual(['PEnum_Status.NEW']);
  expect(idsFor('PEnum_Status.New')[0]).toBe('PEnum_Status.New');
  const [{ place }] = search(sampleIndex, 'new').hits;
  expect(rowOf(placeIn(place, 'ifc2x3'), 'en', 'ifc2x3').href).toBe('/en/ifc2x3/PEnum_Status/#New');
});

test('one letter finds only names with a word that starts with it', () => {
  expect(idsFor('w')).toContain('IfcWall');
  expect(idsFor('l')).not.toContain('IfcWall');
  expect(idsFor('ll')).toContain('IfcWall');
});

test('a limit gives the first of the same order, and the same total', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[a-z]{1,2}$/), fc.nat(6), (query, limit) => {
      const all = search(sampleIndex, query, {}, 10_000);
      const { hits, total } = search(sampleIndex, query, {}, limit);
      expect([hits.map(({ place }) => place.number), total]).toEqual([
        all.hits.slice(0, limit).map(({ place }) => place.number),
        all.hits.length,
      ]);
    }),
    { seed: 1 },
  );
});
