import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { Part21File } from '../../../src/part21/file.ts';
import { placesOf } from '../../../src/part21/places.ts';
import { plainInstances } from '../../../src/part21/plain.ts';
import { unpackModel } from '../../../src/part21/unpack.ts';
import { writeFile, writeInstance } from '../../../src/part21/write.ts';

const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const firstValue = (file) => plainInstances(file)[0].parts[0].values[0];
const faultsOf = (file) => file.faults.map(({ severity, kind }) => `${severity} ${kind}`);

describe('what is written reads back the same', () => {
  const name = fc.stringMatching(/^[A-Z][A-Z0-9_]{0,8}$/);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        fc.constantFrom(null, { derived: true }),
        fc.double({ noNaN: true, noDefaultInfinity: true }),
        fc
          .tuple(fc.integer(), fc.integer({ min: -25, max: 25 }))
          .map(([digits, power]) => Number(`${digits}e${power}`)),
        fc.string({ unit: 'binary' }),
        fc.string({ unit: fc.constantFrom("'", '\\', 'S', 'X', '2', '0', ';', '/*', '墙') }),
        fc.record({ integer: fc.maxSafeInteger() }),
        fc.record({ enumeration: name }),
        fc.record({ reference: fc.integer({ min: 1, max: 6 }) }),
        fc.record({ binary: fc.stringMatching(/^[0-3][0-9A-F]{1,6}$/) }),
      ),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.record({ type: name, value: tie('value') }),
    ),
  }));
  const parts = fc.array(fc.record({ name, values: fc.array(value, { maxLength: 5 }) }), {
    minLength: 1,
    maxLength: 3,
  });
  const instances = fc
    .array(parts, { maxLength: 4 })
    .map((all) => all.map((own, index) => ({ id: index + 1, parts: own })));

  test('with line breaks anywhere', () => {
    fc.assert(
      fc.property(instances, fc.array(fc.nat()), fc.constantFrom('\n', '\r\n'), (written, breaks, lineEnd) => {
        const characters = [
          ...writeFile(
            'TEST',
            written.map((instance) => writeInstance(instance)),
          ),
        ];
        for (const at of breaks) characters[at % characters.length] += lineEnd;
        const file = new Part21File(characters.join(''));
        expect(file.faults).toEqual([]);
        expect(plainInstances(file)).toEqual(written);
      }),
      { seed: 21, numRuns: 600 },
    );
  });
});

test.each([
  ['\\X2\\94A27B4B\\X0\\S\\X2\\7EA7\\X0\\', '钢筋S级', []],
  ['\\X4\\00020000\\X0\\', '𠀀', []],
  ["\\S\\'12", '§12', []],
  ["\\\\S\\\\''", "\\S\\'", []],
  ['\\PE\\\\S\\P\\PA\\\\S\\P', 'аÐ', []],
  ['\\X\\D8\\N\\', 'Ø', []],
  ['\\X2\\D840DC00\\X0\\', '𠀀', ['warning encoding']],
  ['\\X\\d8', 'Ø', ['warning encoding']],
  ['\xe5\xa2\x99', '墙', ['warning encoding']],
  ['\xc7\xbd', '墙', ['warning encoding']],
  ['\xc4\xa3', '模', ['warning encoding']],
  ['\xd5\x5c\xd0\xc5', '誠信', ['warning encoding']],
  ['\xd0\xc5\xd5\x5c', '信誠', ['warning encoding']],
  ['W\xe4nde f\xfcr', 'Wände für', ['warning encoding']],
  ['W\xc3\xa4nde', 'Wände', ['warning encoding']],
  ['\xc3\x9812', 'Ø12', ['warning encoding']],
  ['\xd0\xa1\xd1\x82\xd0\xb5\xd0\xbd\xd0\xb0', 'Стена', ['warning encoding']],
])('the string %s reads as %s', (written, text, faults) => {
  const file = new Part21File(latin1(`#1=A('${written}');`));
  expect([firstValue(file), faultsOf(file)]).toEqual([text, faults]);
});

test.each([
  'C:\\temp',
  '\\X2\\D840\\X0\\',
  '\\X4\\00110000\\X0\\',
  '\\X2\\123\\X0\\',
  '\\X2\\5899',
  '\\X\\G1',
  '\\PC\\\\S\\%',
  'end\\',
])('the string %s is one error, and reading goes on', (written) => {
  const file = new Part21File(`#1=A('${written}',1);\n#2=B('x');`);
  expect(faultsOf(file)).toEqual(['error encoding']);
  expect(plainInstances(file).map(({ parts }) => parts[0].values.length)).toEqual([2, 1]);
});

test.each([
  ['#1=A(1E5);', 'Write 1.E5'],
  ['#1=A(.5);', 'Write 0.5'],
  ['#1=A(1.e5);', 'Write 1.E5'],
  ['#1=A(.t.);', 'expected T, found t'],
  ['#1=A(1,,2);', 'Expected a value, found ","'],
  ['#1=A(1，2);', 'full-width "，"'],
  ['#1=A((1);', 'found ";"'],
  ['#1=A(1)', 'Expected ";"'],
  ["#1=A('open);", 'no closing apostrophe'],
  ['#1=A("text");', 'Expected a binary'],
  ['#1 A(1);', 'Expected "="'],
  ['#1=A(TRUE);', 'Expected a value, found "TRUE"'],
  ['#1=A(constructor);', 'Expected a value, found "constructor"'],
  [`#1=A(${'('.repeat(100_000)});`, 'limit of 100 levels'],
])('syntax fault %# is one error, and the next instance is read', (line, words) => {
  const file = new Part21File(writeFile('TEST', [line, "#2=B('x');"]));
  expect(faultsOf(file)).toEqual(['error syntax']);
  expect(file.faults[0].text.en).toContain(words);
  expect(plainInstances(file)[1]).toEqual({ id: 2, parts: [{ name: 'B', values: ['x'] }] });
});

test("a character in GB 18030's four-byte form is one column", () => {
  const text = "#1=A('\xc7\xbd\xc7\xbd\x95\x32\x82\x36',1);";
  expect(placesOf(new Part21File(latin1(text)), [text.indexOf('1)')])).toEqual([{ line: 1, column: 12 }]);
});

test('a file cut off anywhere has one error', () => {
  const whole = writeFile('TEST', ["#1=A('x',(1.5,#2)); /* c */", '#2=(B()C(.T.));']).trim();
  for (let length = 14; length < whole.length; length++) {
    expect(faultsOf(new Part21File(whole.slice(0, length))), whole.slice(0, length)).toEqual(['error syntax']);
  }
});

describe('what users hand over', () => {
  const model = strToU8(writeFile('TEST', ['#1=A();']));

  test.each([
    ['gzip', gzipSync(model)],
    ['gzip of two members', Buffer.concat([gzipSync(model.subarray(0, 90)), gzipSync(model.subarray(90))])],
    ['zip', zipSync({ 'readme.txt': strToU8('x'), '__MACOSX/._a.ifc': strToU8('x'), '模型 1/a.IFC': model })],
  ])('a %s gives its model', (_, packed) => {
    expect(unpackModel(packed)).toEqual(model);
  });

  // A zip that declares 1.1 GiB, which its 2 MB of noise could really hold.
  const lying = zipSync({ 'a.ifc': createHash('shake128', { outputLength: 2e6 }).digest() });
  new DataView(lying.buffer).setUint32(lying.length - 22 - 5 - 46 + 24, 1.1 * 2 ** 30, true);

  test.each([
    [strToU8(' \n'), 'an empty file'],
    [strToU8('%PDF-1.7'), 'a PDF'],
    [strToU8('<?xml version="1.0"?><ifcXML>'), 'an ifcXML file'],
    [strToU8('SCHEMA a;'), 'an EXPRESS schema'],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), 'Revit'],
    [strToU8('hello'), 'text with no header'],
    [zipSync({ 'a.pdf': model }), 'a zip without a model (it holds a.pdf)'],
    [zipSync({ 'a.ifc': model, 'b.stp': model }), 'several models (a.ifc, b.stp)'],
    [zipSync({ 'a.ifc': model }).slice(0, 60), 'zip file is truncated'],
    [gzipSync(model).slice(0, 60), 'gzip file is truncated'],
    [lying, 'limit of 1024 MiB'],
  ])('wrong file %# is named', (bytes, words) => {
    expect(() => unpackModel(bytes)).toThrow(words);
  });
});
