import { expect, test } from 'vitest';
import { entityNames, outlineEntity } from '../../../src/embed/worker/outline.ts';
import { readSchema } from '../../../src/express/resolve.ts';

const schema = readSchema(`SCHEMA s;
TYPE joint = ENUMERATION OF (welded, flanged); END_TYPE;
TYPE size = REAL; END_TYPE;
TYPE either = SELECT (size, part); END_TYPE;
ENTITY part ABSTRACT SUPERTYPE; mass : REAL; END_ENTITY;
ENTITY pipe SUBTYPE OF (part); joints : LIST OF joint; lined : OPTIONAL BOOLEAN; bore : either;
DERIVE SELF\\part.mass : REAL := 1.0; END_ENTITY;
END_SCHEMA;`);

test('an entity lists its attributes in file order, with what may be written for each', () => {
  expect(outlineEntity(schema, 'PIPE', false)?.attributes).toMatchObject([
    { id: 'part.mass', derived: true, items: [] },
    { id: 'pipe.joints', items: [{ id: 'joint.welded', name: 'WELDED' }, { name: 'FLANGED' }] },
    { type: 'OPTIONAL BOOLEAN', items: [{ name: 'T' }, { name: 'F' }] },
    { name: 'bore', items: [], wrappers: ['size'] },
  ]);
});

test('a part of a complex instance has only its own attributes, and may be abstract', () => {
  expect(outlineEntity(schema, 'PIPE', true)?.attributes.map(({ name }) => name)).toEqual(['joints', 'lined', 'bore']);
  expect(entityNames(schema, false)).toEqual(['pipe']);
  expect(entityNames(schema, true)).toEqual(['part', 'pipe']);
});
