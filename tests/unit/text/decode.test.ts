import { expect, test } from 'vitest';
import { parseExpress } from '../../../src/express/parse.ts';
import { decodeText } from '../../../src/text/decode.ts';
import { kindOfFile, kindUnlessText } from '../../../src/text/file-kind.ts';

const gbk = Buffer.from('b9dcb6ce0a'.repeat(10), 'hex');

test.each([
  ['UTF-8 with a stray byte', [Buffer.from('管段\n'), Buffer.of(0xe9), Buffer.from('\n墙')], '管段\n\uFFFD\n墙'],
  ['UTF-8 cut inside a character', [Buffer.from('映射项墙').subarray(0, -1)], '映射项\uFFFD'],
  ['GBK cut inside a character', [gbk, Buffer.of(0xb9)], `${'管段\n'.repeat(10)}\uFFFD`],
  ['GBK that starts like UTF-8', [Buffer.from('c1aacda8', 'hex')], '联通'],
  ['Windows-1252', [Buffer.from('Größe für café ', 'latin1')], 'Größe für café '],
])('reads %s', (_, parts, text) => expect(decodeText(Buffer.concat(parts))).toBe(text));

test.each([
  ['89504e470d0a1a0a0000000d', 'image'],
  ['ffd8ffe000104a46494600', 'image'],
  ['d0cf11e0a1b11ae1', 'compound'],
  ['377abcaf271c0004', 'archive'],
  ['504b03041400', 'zip'],
])('knows the file that starts with %s, however it was decoded', (hex, kind) => {
  const bytes = Buffer.from(`${hex}${'81200a7f'.repeat(20)}`, 'hex');
  expect([decodeText(bytes), new TextDecoder().decode(bytes)].map(kindOfFile)).toEqual([kind, kind]);
});

test.each([
  ['', 'an empty file'],
  ['%PDF-1.7', 'a PDF'],
  ['<?xml version="1.0"?><xs:schema/>', 'an XML file'],
  ['ISO-10303-21;', 'a Part 21 model'],
])('names what %j is, given as a schema', (text, kind) => expect(() => parseExpress(text)).toThrow(kind));

test('text that only starts like a binary file is text', () => {
  expect(['AC1000\n管段', 'PK\n\n墙', '7z压缩包'].map(kindUnlessText)).toEqual([undefined, undefined, undefined]);
  expect(kindUnlessText('AC1032\0\0')).toBe('dwg');
  expect(parseExpress('-- An Exif schema\nSCHEMA photo; END_SCHEMA;')[0].name).toBe('photo');
});
