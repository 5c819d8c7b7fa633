import { expect, test } from 'vitest';
import { diffDefinitions } from '../../../src/dictionary/diff.ts';
import { definePropertySets } from '../../../src/dictionary/property-sets.ts';
import { define } from '../../support/dictionary.ts';

const print = ({ change, aspect, member, from, to, inherited }) =>
  [inherited && 'inherited', change, aspect, member, from, to].filter(Boolean).join(' ');

async function changes(before, after) {
  return diffDefinitions((await define(before)).x, (await define(after)).x).map(print);
}

const entity = (body, name = 'x') => `ENTITY ${name}; ${body} END_ENTITY;`;

test.each([
  ['nothing but letter case', entity('a : REAL; WHERE wr1 : a > 0;'), entity('A : REAL; WHERE WR1 : SELF.A > 0;'), []],
  [
    'attributes',
    entity('a : REAL; b : REAL; c : REAL;'),
    entity('b : OPTIONAL INTEGER; d : REAL;'),
    [
      'changed position b 2 1',
      'changed type b REAL INTEGER',
      'changed optional b false true',
      'added attribute d',
      'removed attribute a',
      'removed attribute c',
    ],
  ],
  [
    'a new supertype, whose attribute moves the rest',
    entity('a : REAL;'),
    `${entity('n : STRING;', 'top')} ENTITY x ABSTRACT SUPERTYPE SUBTYPE OF (top); a : REAL; END_ENTITY;`,
    ['changed abstract false true', 'changed supertypes top', 'inherited added attribute n', 'changed position a 1 2'],
  ],
  [
    'a relabelled rule, whatever its schema is called',
    entity("WHERE WR1 : 'IFC2X3.Y' IN TYPEOF(SELF);"),
    entity("WHERE IsY : 'IFC4.Y' IN TYPEOF(SELF);"),
    ['changed label IsY WR1 IsY'],
  ],
  [
    'rules that swap labels',
    entity('a : REAL; WHERE WR1 : a > 0; WR2 : EXISTS(a);'),
    entity('a : REAL; WHERE WR1 : EXISTS(a); WR2 : a > 0;'),
    ['changed label WR1 WR2 WR1', 'changed label WR2 WR1 WR2'],
  ],
  [
    'a rule that is relabelled and gains a guard, and a new one',
    entity('size : REAL; WHERE WR1 : size > 0;'),
    entity('size : REAL; WHERE Positive : NOT EXISTS(size) OR (size > 0); Used : SIZEOF(ROLESOF(SELF)) = 1;'),
    [
      'changed label Positive WR1 Positive',
      'changed rule Positive size > 0 NOT EXISTS(size) OR (size > 0)',
      'added rule Used',
    ],
  ],
  [
    'a rule that moves to a supertype',
    `${entity('a : REAL;', 'top')} ENTITY x SUBTYPE OF (top); WHERE WR1 : a > 0; END_ENTITY;`,
    `${entity('a : REAL; WHERE Big : a > 0;', 'top')} ENTITY x SUBTYPE OF (top); END_ENTITY;`,
    ['changed label top.Big x.WR1 top.Big'],
  ],
  [
    'items',
    'TYPE x = ENUMERATION OF (a, b); END_TYPE;',
    'TYPE x = ENUMERATION OF (c, b); END_TYPE;',
    ['added item c', 'removed item a'],
  ],
  ['a type that becomes an entity', 'TYPE x = REAL; END_TYPE;', entity(''), ['changed kind type entity']],
  [
    'a function’s code',
    'FUNCTION x : REAL; RETURN (1.0); END_FUNCTION;',
    'FUNCTION x : REAL; RETURN (2.0); END_FUNCTION;',
    ['changed code'],
  ],
])('reports %s', async (_, before, after, expected) => {
  expect(await changes(before, after)).toEqual(expected);
});

test('reports properties, their types and values, and where a set applies', () => {
  const set = (applicableTo, dataType, items, name) =>
    definePropertySets('ifc4', [
      {
        name: 'Pset_X',
        kind: 'pset',
        applicableTo,
        properties: [
          { name: 'Size', templateType: 'P_SINGLEVALUE', dataType },
          { name: 'State', templateType: 'P_ENUMERATEDVALUE', enumeration: { items } },
          { name, templateType: 'P_SINGLEVALUE' },
        ],
      },
    ])[0];
  const before = set([{ entity: 'IfcWall' }], 'IfcReal', ['New', 'Old'], 'Gone');
  const after = set(
    ['IfcWall', 'IfcWallType'].map((entity) => ({ entity, predefinedType: 'SHEAR' })),
    'IfcInteger',
    ['NEW', 'OTHER'],
    'Fresh',
  );
  expect(diffDefinitions(before, after).map(print)).toEqual([
    'added applicability IfcWall/SHEAR',
    'removed applicability IfcWall',
    'changed type Size IfcReal IfcInteger',
    'added values State OTHER',
    'removed values State Old',
    'added property Fresh',
    'removed property Gone',
  ]);
});
