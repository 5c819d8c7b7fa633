import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { editionIds } from '../../../src/editions/editions.ts';
import { fileAttributes } from '../../../src/express/inheritance.ts';
import { Lexer } from '../../../src/express/lexer.ts';
import { parseExpress } from '../../../src/express/parse.ts';
import { parseExpression, precedence } from '../../../src/express/parse-expression.ts';
import { printSchema } from '../../../src/express/print.ts';
import { printExpression } from '../../../src/express/print-expression.ts';
import { readSchema } from '../../../src/express/resolve.ts';
import { enumerationItems, selectDomain } from '../../../src/express/types.ts';
import { wrapLine } from '../../../src/express/wrap.ts';
import { loadEdition, ownExpress } from '../../../src/sources/load-edition.ts';
import { findSource, pinnedSources } from '../../../src/sources/locate.ts';
import { schemaFaults } from '../../../src/validate/schema-faults.ts';
import { hasOfficialFiles } from '../../support/shared.ts';

const shapeOf = (tree) =>
  JSON.stringify(tree, (key, value) =>
    ['at', 'source'].includes(key) && typeof value !== 'object' ? undefined : value,
  );
const wholeLanguage = readFileSync(new URL('../../fixtures/whole-language.exp', import.meta.url), 'utf8');

test('every construct of the second edition parses, resolves, compiles and prints back to the same tree', () => {
  expect(schemaFaults(wholeLanguage)).toEqual([]);
  const trees = parseExpress(wholeLanguage);
  expect(shapeOf(parseExpress(trees.map((tree) => printSchema(tree)).join('')))).toBe(shapeOf(trees));
  const { types, entities } = readSchema(wholeLanguage);
  expect(enumerationItems(types.get('colour'))).toEqual(['red', 'green', 'blue']);
  expect(selectDomain(types.get('holder')).entities.map(({ name }) => name)).toEqual(['thing', 'crate']);
  expect(fileAttributes(entities.get('gift_box')).map(({ effective }) => effective.name)).toEqual([
    'title',
    'shade',
    'sides',
    'ribbon',
  ]);
});

test.each([
  ['SCHEMA s;\nENTITY a;\n  x : REAL\nEND_ENTITY;', 4, 1, 'Expected ";", found "END_ENTITY".'],
  ['SCHEMA s;\n(* open (* *)', 2, 1, 'never closed'],
  ["SCHEMA s; TYPE t = REAL; WHERE SELF = 'a;", 1, 39, 'never closed'],
  ['SCHEMA s;\r\nENTITY 墙;', 2, 8, '"墙" is allowed only in a string or remark'],
  ['SCHEMA s; ENTITY a; END_ENTITY;', 1, 32, 'found the end of the text'],
  [
    'SCHEMA s; TYPE label = STRING; END_TYPE;\nENTITY a; x : lable; END_ENTITY; END_SCHEMA;',
    2,
    15,
    'Did you mean label?',
  ],
  ['SCHEMA s; ENTITY a; END_ENTITY;\nENTITY A; END_ENTITY; END_SCHEMA;', 2, 8, 'declared twice'],
  [
    'SCHEMA s;\nENTITY a SUBTYPE OF (b); END_ENTITY; ENTITY b SUBTYPE OF (a); END_ENTITY; END_SCHEMA;',
    2,
    8,
    'in terms of itself',
  ],
  ['SCHEMA s;\nTYPE a = b; END_TYPE; TYPE b = a; END_TYPE; END_SCHEMA;', 2, 6, 'in terms of itself'],
  [
    'SCHEMA s; TYPE a = b; END_TYPE;\nTYPE b = c; END_TYPE; TYPE c = b; END_TYPE; END_SCHEMA;',
    2,
    6,
    'in terms of itself',
  ],
  [`SCHEMA s; TYPE t = REAL; WHERE (SELF${'+1'.repeat(600)})${'+1'.repeat(401)}\n> 0;`, 2, 1, 'limit of 1000'],
  [`SCHEMA s; TYPE t = REAL; WHERE f(SELF${'.a'.repeat(600)})${'.a'.repeat(401)}\n> 0;`, 2, 1, 'limit of 1000'],
  [
    'SCHEMA s; ENTITY a; owner : a; INVERSE\ni : SET OF a FOR ownre; END_ENTITY; END_SCHEMA;',
    2,
    18,
    'Did you mean owner?',
  ],
  ['SCHEMA s; ENTITY a; width : REAL; WHERE\nwidht > 0; END_ENTITY; END_SCHEMA;', 2, 1, 'Did you mean width?'],
  ['SCHEMA s; ENTITY a; WHERE\nSIZEOF(1, 2) > 0; END_ENTITY; END_SCHEMA;', 2, 1, 'takes 1 argument'],
  [`SCHEMA s; TYPE t = REAL; WHERE\n${'('.repeat(5000)}`, 2, 201, 'limit of 200 levels'],
])('fault %# is placed and named', (text, line, column, words) => {
  const [fault] = schemaFaults(text);
  expect([fault.line, fault.column]).toEqual([line, column]);
  expect(fault.reason.en).toContain(words);
  expect(fault.text.zh).toContain(`第 ${line} 行第 ${column} 列`);
});

test('any expression reads back the same after printing and wrapping', () => {
  const name = fc.constantFrom('a', 'Width', 'x_1');
  const { expression } = fc.letrec((tie) => {
    const inner = tie('expression');
    const record = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields });
    return {
      expression: fc.oneof(
        { maxDepth: 4 },
        record('name', { name }),
        record('integer', { value: fc.nat() }),
        record('real', { value: fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }) }),
        record('string', { value: fc.string() }),
        record('unary', { operator: fc.constantFrom('-', '+', 'NOT'), operand: inner }),
        record('binary', { operator: fc.constantFrom(...precedence.keys()), left: inner, right: inner }),
        record('binary', { operator: fc.constantFrom('AND', 'OR', '-', '**'), left: inner, right: inner }),
        record('attribute', { base: inner, name }),
        record('index', { base: inner, from: inner }),
        record('call', { name, args: fc.array(inner, { maxLength: 2 }) }),
        record('query', { variable: name, source: inner, condition: inner }),
      ),
    };
  });
  fc.assert(
    fc.property(expression, (tree) => {
      expect(JSON.parse(shapeOf(parseExpression(new Lexer(wrapLine(printExpression(tree), 40)))))).toEqual(
        JSON.parse(shapeOf(tree)),
      );
    }),
    { seed: 11, numRuns: 500 },
  );
});

test.each(['step', 'ifc2x3', 'ifc4'])("this project's own statement of %s compiles", async (edition) => {
  expect(schemaFaults(...(await ownExpress(edition)))).toEqual([]);
});

describe.skipIf(!hasOfficialFiles)('the official schemas', () => {
  test.each([
    ['ifc2x3', 653],
    ['ifc4', 776],
    ['ifc4x3', 876],
    ['ap242', 2122],
  ])('%s has %i entities', async (edition, count) => {
    expect(readSchema(...(await loadEdition(edition)).express).entities.size).toBe(count);
  });

  test.each(editionIds)('every rule and function of %s compiles', async (edition) => {
    expect(schemaFaults(...(await loadEdition(edition)).express)).toEqual([]);
  });

  test.each(pinnedSources().flatMap(({ file }) => (file.endsWith('.exp') ? [file] : [])))(
    '%s resolves alone, and prints back to the same tree',
    (file) => {
      const text = readFileSync(findSource(file), 'latin1');
      const trees = parseExpress(text);
      expect(readSchema(text).declarations.length).toBeGreaterThan(0);
      expect(shapeOf(parseExpress(trees.map((tree) => printSchema(tree)).join(''))) === shapeOf(trees)).toBe(true);
    },
  );
});
