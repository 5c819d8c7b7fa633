import { expect, test } from 'vitest';
import { findingsFor, schemaOf, validator } from '../../support/validate.ts';

const declarations = `
CONSTANT origin : point := point(0.0, 0.0); END_CONSTANT;
TYPE distance = REAL; END_TYPE;
TYPE positive = distance; END_TYPE;
TYPE word = STRING; END_TYPE;
TYPE amount = SELECT (positive, word, point); END_TYPE;
TYPE anything = SELECT (amount); END_TYPE;
TYPE size = ENUMERATION OF (small, medium, large); END_TYPE;
ENTITY point; x, y : REAL; INVERSE starts : SET OF line FOR head; END_ENTITY;
ENTITY marked SUBTYPE OF (point); mark : word; END_ENTITY;
ENTITY line; head, tail : point; DERIVE run : REAL := tail.x - head.x; END_ENTITY;
FUNCTION factorial(n : INTEGER) : INTEGER; IF n <= 1 THEN RETURN (1); END_IF; RETURN (n * factorial(n - 1)); END_FUNCTION;
FUNCTION count_down(n : INTEGER) : INTEGER; IF n = 0 THEN RETURN (0); END_IF; RETURN (1 + count_down(n - 1)); END_FUNCTION;
FUNCTION as_set(items : SET OF GENERIC) : SET OF GENERIC; RETURN (items); END_FUNCTION;
FUNCTION as_bag(items : BAG OF GENERIC) : BAG OF GENERIC; RETURN (items); END_FUNCTION;
FUNCTION from_zero(items : LIST OF INTEGER) : ARRAY OF INTEGER;
  LOCAL result : ARRAY [0:SIZEOF(items) - 1] OF INTEGER; END_LOCAL;
  REPEAT i := SIZEOF(items) TO 1 BY -1; result[i - 1] := items[i]; END_REPEAT; RETURN (result);
END_FUNCTION;
FUNCTION moved(p : point) : point; LOCAL q : point := p; END_LOCAL; ALIAS a FOR q.x; a := a + 1; END_ALIAS; RETURN (q); END_FUNCTION;
PROCEDURE rotate(VAR items : LIST OF GENERIC); INSERT(items, items[1], SIZEOF(items)); REMOVE(items, 1); END_PROCEDURE;
FUNCTION rotated(items : LIST OF INTEGER) : LIST OF INTEGER; rotate(items); RETURN (items); END_FUNCTION;
FUNCTION odd_sum(most : INTEGER) : INTEGER;
  FUNCTION past(n : INTEGER) : BOOLEAN; RETURN (n > most); END_FUNCTION;
  LOCAL n, sum : INTEGER := 0; END_LOCAL;
  REPEAT WHILE TRUE; n := n + 1; IF past(n) THEN ESCAPE; END_IF; IF NOT ODD(n) THEN SKIP; END_IF; sum := sum + n; END_REPEAT; RETURN (sum);
END_FUNCTION;
FUNCTION count_past(least : INTEGER) : INTEGER;
  FUNCTION past(n : INTEGER) : BOOLEAN; RETURN (n > least); END_FUNCTION;
  FUNCTION limit : INTEGER; RETURN (least); END_FUNCTION;
  RETURN (SIZEOF(QUERY(n <* [1, 2, 3] | past(n))) + SIZEOF(QUERY(n <* [1, 2, 3] | n > limit)));
END_FUNCTION;
FUNCTION forked : BOOLEAN;
  LOCAL a, b, c : SET OF INTEGER := [1, 2, 3, 4, 5, 6, 7, 8, 9]; END_LOCAL;
  b := a + 10; c := a + 11; RETURN (NOT (10 IN a) AND NOT (10 IN c) AND NOT (11 IN b) AND (11 IN c) AND (SIZEOF(a + 10) = 10));
END_FUNCTION;
FUNCTION named(s : size) : STRING; CASE s OF small, medium : RETURN ('lesser'); OTHERWISE : RETURN ('other'); END_CASE; END_FUNCTION;`;

const lines = `#1=POINT(1.,2.); #2=POINT(1.,2.); #3=MARKED(4.,2.,'m'); #4=LINE(#1,#3);
#9=PROBE(#1,#2,#3,#4,$,POSITIVE(2.5),3.,.MEDIUM.,"1A",(1,2,3),(7,8));`;

async function truthOf(expression) {
  const probe = `ENTITY probe; p, twin, m : point; l : line; none : OPTIONAL point; chosen : anything; d : positive; s : size; bits : BINARY;
    numbers : LIST [1:5] OF INTEGER; pair : ARRAY [4:5] OF INTEGER;
    WHERE is_false : ${expression}; is_true : NOT (${expression}); END_ENTITY;`;
  const findings = await findingsFor(declarations + probe, lines);
  return findings.join().replace('error where #9 probe.is_', '') || 'unknown';
}

test.each([
  '1 + 2 * 3 ** 2 = 19',
  '-2 ** 2 = 4',
  '7 / 2 = 3.5',
  '[7 DIV 2, 7 MOD 2, -7 DIV 2, -7 MOD 2] = [3, 1, -4, 1]',
  'NOT EXISTS(1 / 0)',
  'NOT EXISTS(SQRT(-1))',
  'UNKNOWN OR TRUE',
  'NOT (UNKNOWN AND FALSE)',
  'TRUE XOR FALSE',
  '{FALSE < UNKNOWN < TRUE}',
  'UNKNOWN = UNKNOWN',
  '{1 <= 1 < 2}',
  "'ab' + 'c' = 'abc'",
  "'ab' < 'b'",
  '"00005899" = \'墙\'',
  "LENGTH('𠀀a') = 2",
  "named(s)[2:4] = 'ess'",
  "named(?) = 'other'",
  "'Ab3 x' LIKE '^@#$ ?'",
  "'a*b' LIKE 'a\\*&'",
  "'abc' LIKE '!b*c'",
  "NOT ('abc' LIKE 'a*d')",
  'bits = %010',
  'BLENGTH(bits + %11) = 5',
  'bits[2] = %1',
  '{small < s < size.large}',
  's IN [medium, large]',
  'p = twin',
  'p :<>: twin',
  'p <> m',
  'p = point(1.0, 2.0)',
  "m = point(4.0, 2.0) || marked('m')",
  'origin.x = 0',
  'NOT (twin IN [p])',
  'VALUE_IN([p], twin)',
  'NOT VALUE_UNIQUE([p, twin])',
  'VALUE_UNIQUE(numbers)',
  "m\\marked.mark = 'm'",
  'NOT EXISTS(p\\marked.mark)',
  'l.run = 3',
  'p.starts = [l]',
  'SIZEOF(m.starts) = 0',
  '(moved(p).x = 2) AND (p.x = 1)',
  "USEDIN(m, 'TEST.LINE.TAIL') = [l]",
  "SIZEOF(USEDIN(m, '')) = 2",
  "SIZEOF(USEDIN(m, 'TEST.LINE.HEAD') + USEDIN(none, '')) = 0",
  "ROLESOF(p) = ['TEST.PROBE.P', 'TEST.LINE.HEAD']",
  "TYPEOF(m) = ['TEST.MARKED', 'TEST.POINT', 'TEST.AMOUNT', 'TEST.ANYTHING']",
  "['TEST.POSITIVE', 'TEST.DISTANCE', 'REAL', 'NUMBER', 'TEST.ANYTHING'] <= TYPEOF(chosen)",
  "('TEST.DISTANCE' IN TYPEOF(d)) AND NOT ('INTEGER' IN TYPEOF(d))",
  "'TEST.SIZE' IN TYPEOF(s)",
  "'LIST' IN TYPEOF(numbers)",
  'SIZEOF(TYPEOF(none)) = 0',
  'chosen * 2 = 5',
  '[LOINDEX(pair), HIINDEX(pair), LOBOUND(pair), HIBOUND(pair), pair[5], SIZEOF(pair)] = [4, 5, 4, 5, 8, 2]',
  '[LOINDEX(numbers), HIINDEX(numbers), LOBOUND(numbers), HIBOUND(numbers)] = [1, 3, 1, 5]',
  'NOT EXISTS(numbers[4])',
  '0 + numbers + 4 = [0, 1, 2, 3, 4]',
  'numbers <> [3, 2, 1]',
  'as_set([1, 1, 2]) = [2, 1]',
  'as_bag([1, 1, 2]) - 1 = [1, 2]',
  'as_bag([1, 1, 2]) * as_bag([1, 1, 3]) = [1, 1]',
  'as_set([1, 2]) + [2, 3] = [1, 2, 3]',
  'as_set([1, 2]) >= as_set([2])',
  'SIZEOF([0 : 3, 1]) = 4',
  'QUERY(n <* numbers | ODD(n)) = [1, 3]',
  'SIZEOF(QUERY(n <* numbers | n > ?)) = 0',
  'forked',
  'factorial(10) = 3628800',
  'count_down(20000) = 20000',
  'from_zero(numbers)[0] = 1',
  'rotated(numbers) = [2, 3, 1]',
  'odd_sum(6) = 9',
  '[count_past(0), count_past(2)] = [6, 2]',
  'NVL(none, p) :=: p',
  "VALUE('1.5E2') = 150",
  "NOT EXISTS(VALUE('abc'))",
  'ABS(ATAN(1, 0) - PI / 2) + ABS(LOG(CONST_E) - 1) + ABS(ACOS(1)) + ABS(ASIN(0)) + ABS(TAN(0)) + ABS(SIN(0)) < 1.E-9',
  'LOG2(8) + LOG10(100) + EXP(0) + COS(0) = 7',
  "FORMAT(10, '+7I') = '    +10'",
  "FORMAT(10, '+07I') = '+000010'",
  "FORMAT(123.456789, '8.2F') = '  123.46'",
  "FORMAT(10, '10.3E') = ' 1.000E+01'",
  "FORMAT(7123.456, '###,###.##') = '  7,123.46'",
])('%s', async (expression) => {
  expect(await truthOf(expression)).toBe('true');
});

test.each([
  'none.x > 0',
  'none = none',
  'UNKNOWN XOR TRUE',
  'NOT UNKNOWN',
  '? IN numbers',
  '1 IN ?',
  '{1 < ? < 2}',
  'SIZEOF(?) = 0',
  "none.x LIKE 'a'",
  '[1, ?] = [1, 2]',
  'ODD(?)',
])('%s is unknown, which breaks no rule', async (expression) => {
  expect(await truthOf(expression)).toBe('unknown');
});

test.each([
  ['FUNCTION f : BOOLEAN; REPEAT; ; END_REPEAT; END_FUNCTION;', 'limit of steps'],
  ['FUNCTION f : BOOLEAN; RETURN (f()); END_FUNCTION;', 'never end'],
  [
    "FUNCTION f : BOOLEAN; LOCAL s : STRING := 'x'; END_LOCAL; REPEAT; s := s + s; END_REPEAT; END_FUNCTION;",
    'limit of',
  ],
  ['FUNCTION f : BOOLEAN; RETURN (SIZEOF([0 : 10 ** 12]) > 0); END_FUNCTION;', 'limit of steps'],
  ['FUNCTION f : BOOLEAN; RETURN (absent); END_FUNCTION;', 'absent is not declared'],
])('a rule that cannot be evaluated is unchecked: %#', async (declaration, words) => {
  const { report } = await validator.check('#1=A();', {
    express: schemaOf(`${declaration} ENTITY a; WHERE f; END_ENTITY;`),
  });
  expect(report).toMatchObject({
    valid: true,
    complete: false,
    findings: [{ severity: 'unchecked', rule: 'a.WR1', instance: 1 }],
  });
  expect(report.findings[0].message).toContain(words);
});

test('TYPEOF and USEDIN know an entity by its name in each schema that interfaces it', async () => {
  const express = `SCHEMA one; ENTITY a; next : OPTIONAL a; END_ENTITY; END_SCHEMA;
    SCHEMA two; USE FROM one (a AS b); ENTITY c SUBTYPE OF (b);
    WHERE WR1 : NOT (['ONE.A', 'TWO.B', 'TWO.C'] <= TYPEOF(SELF)); WR2 : SIZEOF(USEDIN(SELF, 'TWO.B.NEXT')) = 0; END_ENTITY; END_SCHEMA;`;
  const { report } = await validator.check('#1=C($); #2=A(#1);', { express });
  expect(report.findings.map(({ rule }) => rule)).toEqual(['c.WR1', 'c.WR2']);
});

test('a rule as deep as the limits allow is evaluated and reported', async () => {
  const deepest = `${'ABS('.repeat(195)}n${' + 1'.repeat(1000)}${')'.repeat(195)}`;
  const findings = await findingsFor(`ENTITY a; n : INTEGER; WHERE ${deepest} < ${deepest}; END_ENTITY;`, '#1=A(1);');
  expect(findings).toEqual(['error where #1 a.WR1']);
});
