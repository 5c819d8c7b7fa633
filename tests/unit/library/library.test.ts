import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { drawDiagram, InputError, lookup, parseExpress, parsePart21, validate } from '../../../src/library/index.ts';

const express = `SCHEMA shapes;
ENTITY shape ABSTRACT SUPERTYPE; size : OPTIONAL REAL; END_ENTITY;
ENTITY circle SUBTYPE OF (shape); radius : REAL; DERIVE SELF\\shape.size : REAL := radius; WHERE big : radius > 1; END_ENTITY;
END_SCHEMA;`;

const file = `ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('墙','',(''),(''),'','','');FILE_SCHEMA(('SHAPES'));
ENDSEC;DATA;#1=CIRCLE(*,0.5);#2=CIRCLE(*,1E5);ENDSEC;END-ISO-10303-21;`;

test('validates against a schema that is given as UTF-16 bytes', async () => {
  const report = await validate('#1=CIRCLE(*,0.5);', {
    express: Buffer.from(`\uFEFF${express}`, 'utf16le'),
    file: 'a.stp',
  });
  expect(report).toMatchObject({ file: 'a.stp', valid: false, findings: [{ rule: 'circle.big', instance: 1 }] });
});

test('parses a gzipped file, and lists its faults', () => {
  const { header, instances, findings } = parsePart21(gzipSync(file));
  expect(header[1].values[0]).toBe('墙');
  expect(instances[0]).toEqual({ id: 1, parts: [{ name: 'CIRCLE', values: [{ derived: true }, 0.5] }] });
  expect(findings.filter(({ severity }) => severity === 'error')).toMatchObject([
    { kind: 'syntax', instance: 2, line: 2 },
  ]);
});

test('parses EXPRESS into plain data', () => {
  const [{ name, declarations }] = parseExpress(express);
  expect([name, declarations[0]]).toMatchObject(['shapes', { kind: 'entity', abstract: true, subtypes: ['circle'] }]);
  expect(declarations[1].attributes).toEqual([
    { name: 'size', declarer: 'shape', type: 'REAL', optional: false, derived: true },
    { name: 'radius', declarer: 'circle', type: 'REAL', optional: false, derived: false },
  ]);
});

test('draws a schema of its caller, with what it is asked to show', async () => {
  expect(await drawDiagram('CIRCLE', { express })).not.toContain('(DER)');
  expect(await drawDiagram('circle', { express, show: ['derived'] })).toContain('(DER)');
});

test.each([
  ['faulty EXPRESS', async () => parseExpress('SCHEMA a;\nENTITY;'), 'line 2'],
  ['a PDF', () => validate('%PDF-1.7'), 'PDF'],
  ['no contents', () => validate(undefined), 'string or a Uint8Array'],
  ['an unknown language', () => validate('', { lang: 'fr' }), 'zh, en'],
  ['a limit of 0', () => lookup('wall', { limit: 0 }), 'at least 1'],
  ['a misspelt name', () => drawDiagram('circel', { express }), 'Did you mean circle?'],
])('refuses %s with an InputError', async (_, call, message) => {
  const error = await call().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(message);
});
