import { describe, expect, test } from 'vitest';
import { writeFile } from '../../../src/part21/write.ts';
import { brief, findingsFor, schemaOf, validator } from '../../support/validate.ts';

describe('values', () => {
  const types = `TYPE code = STRING(3) FIXED; END_TYPE; TYPE positive = REAL; WHERE WR1 : SELF > 0; END_TYPE; TYPE span = positive; END_TYPE;
    TYPE side = ENUMERATION OF (left, right); END_TYPE; TYPE pair = LIST [2:2] OF INTEGER; END_TYPE;
    TYPE inner = SELECT (b, code); WHERE WR1 : NOT ('TEST.C' IN TYPEOF(SELF)); END_TYPE; TYPE choice = SELECT (inner, positive, pair); END_TYPE;
    ENTITY b; END_ENTITY; ENTITY c SUBTYPE OF (b); END_ENTITY; ENTITY d; END_ENTITY;`;

  test.each([
    ['REAL', '1', 'type'],
    ['INTEGER', '1.', 'type'],
    ['NUMBER', '1', ''],
    ['REAL', '$', 'missing'],
    ['OPTIONAL REAL', '$', ''],
    ['OPTIONAL REAL', '*', 'type'],
    ['BOOLEAN', '.U.', 'enumeration'],
    ['LOGICAL', '.U.', ''],
    ['side', '.LEFT.', ''],
    ['side', '.UP.', 'enumeration'],
    ['side', "'LEFT'", 'type'],
    ['code', "'\\X2\\589958995899\\X0\\'", ''],
    ['code', "'ab'", 'width'],
    ['code', "CODE('abc')", 'type'],
    ['BINARY(4)', '"0FF"', 'width'],
    ['BINARY(7) FIXED', '"17F"', ''],
    ['b', '#3', ''],
    ['b', '#4', 'type'],
    ['b', '#7', 'reference'],
    ['choice', '#2', ''],
    ['choice', '#4', 'type'],
    ['choice', '1.', 'type'],
    ['choice', 'PAIR((1,2))', ''],
    ['choice', 'PAIR((1))', 'bounds'],
    ['choice', 'SPAN(1.)', ''],
    ['choice', 'SIDE(.LEFT.)', 'type'],
    ['choice', "INNER(CODE('abc'))", 'type'],
    ['LIST [1:2] OF REAL', '()', 'bounds'],
    ['LIST OF REAL', '(1,2,3)', 'type'],
    ['LIST OF REAL', '(1.,$)', 'missing'],
    ['LIST OF b', '(#2,#2)', ''],
    ['LIST OF UNIQUE b', '(#2,#2)', 'duplicate'],
    ['SET OF REAL', '(1.,1.0E0)', 'duplicate'],
    ['SET OF choice', '(POSITIVE(1.),SPAN(1.))', ''],
    ['BAG OF b', '(#2,#2)', ''],
    ['SET OF REAL', '(0.,-0.)', 'duplicate'],
    ['SET OF NUMBER', '(1,1.)', 'duplicate'],
    ['SET OF SET OF b', '((#2,#3),(#3,#2))', 'duplicate'],
    ['SET OF LIST OF b', '((#2,#3),(#3,#2))', ''],
    ['SET OF LIST OF b', '((#7),(#7))', 'reference'],
    ['SET OF choice', '(POSITIVE(1.),POSITIVE(1.0))', 'duplicate'],
    ['SET OF pair', '((1,2),(1,2))', 'duplicate'],
    ['ARRAY [-1:1] OF OPTIONAL REAL', '(1.,$,$)', ''],
    ['ARRAY [0:2] OF REAL', '(1.,2.)', 'bounds'],
    ['LIST [1:n] OF REAL', '(1.,2.,3.)', 'bounds'],
    ['ARRAY [0:n - 1] OF REAL', '(1.,2.)', ''],
    ['STRING(n)', "'abc'", 'width'],
  ])('%s given %s: %s', async (type, value, kind) => {
    const findings = await findingsFor(
      `${types} ENTITY a; n : INTEGER; v : ${type}; END_ENTITY;`,
      `#1=A(2,${value}); #2=B(); #3=C(); #4=D();`,
    );
    expect(findings).toEqual(kind ? [`error ${kind} #1 v`] : []);
  });

  test.each([
    ['span', '-1.', 'positive'],
    ['LIST OF LIST OF positive', '((1.,-1.))', 'positive'],
    ['choice', 'POSITIVE(0.)', 'positive'],
    ['choice', '#3', 'inner'],
  ])('%s given %s breaks the rule of %s', async (type, value, declarer) => {
    expect(await findingsFor(`${types} ENTITY a; v : ${type}; END_ENTITY;`, `#1=A(${value}); #3=C();`)).toEqual([
      `error where #1 ${declarer}.WR1`,
    ]);
  });
});

describe('a bound that is an expression', () => {
  const schema = `CONSTANT n : INTEGER := 2; END_CONSTANT; TYPE rows = LIST [1:n] OF LIST [1:n] OF INTEGER; END_TYPE;
    ENTITY a; n : INTEGER; v : OPTIONAL rows; INVERSE users : SET [1:n] OF b FOR used; END_ENTITY;
    ENTITY b; used : a; END_ENTITY;`;

  test.each([
    ['#1=A(1,((1,2),(3,4))); #2=B(#1);', []],
    ['#1=A(3,((1,2,3))); #2=B(#1);', ['error bounds #1 v']],
    ['#1=A(2,$); #2=B(#1); #3=B(#1);', []],
    ['#1=A(1,$); #2=B(#1); #3=B(#1);', ['error inverse #1 users']],
    ['#1=A(1,$);', ['error inverse #1 users']],
    ["#1=A('x',$); #2=B(#1); #3=B(#1);", ['error type #1 n']],
  ])('%s', async (lines, findings) => {
    expect(await findingsFor(schema, lines)).toEqual(findings);
  });
});

describe('inheritance', () => {
  const schema = `TYPE word = STRING; END_TYPE; TYPE count = INTEGER; WHERE SELF > 0; END_TYPE; TYPE either = SELECT (word, count); END_TYPE;
    ENTITY top ABSTRACT SUPERTYPE OF (ONEOF (a, b) ANDOR (c AND d)); v : OPTIONAL either; END_ENTITY;
    ENTITY a SUBTYPE OF (top); name : STRING; WHERE WR1 : name <> 'no'; END_ENTITY; ENTITY b SUBTYPE OF (top); SELF\\top.v : count; END_ENTITY;
    ENTITY c SUBTYPE OF (top); END_ENTITY; ENTITY d SUBTYPE OF (top); END_ENTITY;
    ENTITY e SUBTYPE OF (top); name : INTEGER; DERIVE SELF\\top.v : either := ?; WHERE WR1 : name > 0; END_ENTITY;
    ENTITY ae SUBTYPE OF (a, e); last : BOOLEAN; END_ENTITY; ENTITY other; END_ENTITY;`;

  test.each([
    ['TOP($)', ['error abstract #1']],
    ['(TOP($))', ['error abstract #1']],
    ['C($)', ['error complex #1']],
    ['(C()D()TOP($))', []],
    ["(A('')C()D()TOP($))", []],
    ["(A('')B()TOP($))", ['error complex #1']],
    ['(C()D())', ['error complex #1']],
    ["(A('')OTHER()TOP($))", ['error complex #1']],
    ["(A('')A('')TOP($))", ['error complex #1']],
    ["(TOP($)A('no'))", ['error complex #1', 'error where #1 a.WR1']],
    ['(A()TOP($))', ['error attribute-count #1']],
    ["(A('')NONE()TOP($))", ['error unknown-entity #1']],
    ['B(COUNT(1))', []],
    ['B(COUNT(0))', ['error where #1 count.WR1']],
    ["B(WORD(''))", ['error type #1 v']],
    ['B($)', ['error missing #1 v']],
    ["AE(*,'x',1,.T.)", []],
    ["AE(*,'no',0,.T.)", ['error where #1 a.WR1', 'error where #1 e.WR1']],
    ["(A('')E(1)TOP($))", ['error type #1 v']],
  ])('%s', async (record, findings) => {
    expect(await findingsFor(schema, `#1=${record};`)).toEqual(findings);
  });
});

describe('one fault gives one finding, and switches off no other check', () => {
  const schema = `ENTITY part; size : REAL; code : STRING; INVERSE whole : group FOR parts; UNIQUE code; WHERE WR1 : size > 0; WR2 : code <> ''; END_ENTITY;
    ENTITY group; parts : SET [1:?] OF part; WHERE WR1 : SIZEOF(QUERY(p <* parts | p.size > 100)) = 0; END_ENTITY;
    RULE some_group FOR (group); WHERE SIZEOF(group) > 0; END_RULE;`;
  const parts = "#1=PART(1.,'a'); #2=PART(1.,'b');";

  test.each([
    ["#1=PART('x',''); #3=GROUP((#1));", ['error where #1 part.WR2', 'error type #1 size']],
    ["#1=PART(-1E5,''); #3=GROUP((#1));", ['error where #1 part.WR2', 'error syntax #1 size']],
    ["#1=PART($,'a'); #2=PART(200.,'b'); #3=GROUP((#1,#2));", ['error missing #1 size', 'error where #3 group.WR1']],
    ["#1=PART(1.,''); #2=PART(1.,''); #3=GROUP((#1,#2));", ['error where #1 part.WR2', 'error where #2 part.WR2']],
    [`${parts} #4=PART(1.,'c'); #3=GROUP((#22,#2));`, ['error inverse #1 whole', 'error reference #3 parts']],
    [`${parts} #3=GROUP((#1,#22));`, ['error reference #3 parts']],
    [`${parts} #3=GROUP($);`, ['error missing #3 parts']],
    [`${parts} #3=GROUP((#1,#2),1);`, ['error attribute-count #3']],
    [`${parts} #3=GROPU((#1,#2));`, ['error unknown-entity #3']],
    [`${parts} #3=GROUP((#1 #2));`, ['error syntax #3']],
    [`${parts} #3=GROUP((#1,#2,#2));`, ['error duplicate #3 parts']],
    [`${parts} #2=PART(1.,'b'); #3=GROUP((#1,#2));`, ['error duplicate #2']],
    [`${parts} #3=GROUP((#1));`, ['error inverse #2 whole']],
    [`${parts} #3=GROUP((#1,#2)); #4=GROUP((#2));`, ['error inverse #2 whole']],
    ["#1=PART(1.,'a'); #2=PART(1.,'\\X\\61'); #3=GROUP((#1,#2));", ['error unique #2 part.UR1']],
  ])('%s', async (lines, findings) => {
    expect(await findingsFor(schema, lines)).toEqual(findings);
  });
});

describe('the exchange structure', () => {
  const schema = "ENTITY a; name : STRING; next : OPTIONAL a; WHERE WR1 : name IN ['one', '墙']; END_ENTITY;";
  const file = writeFile('TEST', ["#1=A('one',$);"]);
  const third = file.replace("'2;1'", "'4;2'");

  test.each([
    [file, []],
    [file.replace('TEST', 'test { 1 0 }'), ['warning header']],
    [file.replace("'one'", "'ONE'"), ['warning where #1 a.WR1']],
    [file.replace("'one'", "'墙'"), ['warning encoding #1 name']],
    [third.replace("'one'", "'墙'").replace("(('')", "(('墙')"), []],
    [file.replace("(''),'2;1'", "(),'2;1'"), ['error header description']],
    [file.replace("(''),'2;1'", "(#1),'2;1'"), ['error header description']],
    [file.replace(/FILE_NAME.*\n/, ''), ['error header']],
    [file.replace('FILE_NAME', 'FILE_NAEM'), ['error header']],
    [file.replace('ENDSEC', "SECTION_LANGUAGE($,'zh');!MINE(1);ENDSEC"), []],
    [file.replace('ENDSEC;\nDATA', 'DATA'), ['error syntax']],
    [file.replace('DATA;\n', ''), ['error syntax']],
    [file.replace('DATA;', 'DTA;'), ['error syntax']],
    [file.replace('DATA;', 'DATAS;'), ['error syntax']],
    [file.replace('DATA;', 'DATA:').replace("'one'", '1'), ['error syntax', 'error type #1 name']],
    [
      file.replace('DATA;', "DATA('x' ('TEST'));#2=A(1,#1);ENDSEC;DATA('y',('TEST'));"),
      ['error syntax', 'error type #2 name'],
    ],
    ["DATA('x',('TEST'));#1=A('one',$);ENDSEC;", []],
    [file.replace('ISO-10303-21;\n', ''), ['error syntax']],
    [file.replace('END-ISO-10303-21;', ''), ['error syntax']],
    [file.replace('DATA;', "DATA('x',('TEST'));#2=A('one',#1);ENDSEC;DATA('y',('TEST'));"), []],
    [
      file
        .replace("'TEST'", "'TEST','OTHER'")
        .replace('DATA;', "DATA('x',('OTHER'));#2=Z();ENDSEC;DATA('y',('TEST'));"),
      ['unchecked unknown-entity #2'],
    ],
    [`${third.replace('DATA;', "ANCHOR;<a>=#1{k:'v'};<b>=(<#a>,1.);ENDSEC;DATA;")}SIGNATURE QUJD+/= ENDSEC;`, []],
    [third.replace('DATA;', 'ANCHOR;<a>=#5;ENDSEC;DATA;'), ['error reference']],
    [
      third.replace('DATA;', 'REFERENCE;#5=<b.stp#x>;@1=<b.stp#y>;ENDSEC;DATA;').replace("'one',$", '@1,#5'),
      ['unchecked reference #5', 'unchecked reference #1 name'],
    ],
  ])('%#', async (text, findings) => {
    expect(await findingsFor(schema, text)).toEqual(findings);
  });

  test.each([1, 5])('a reference to #%i in the header is named as it is written', async (id) => {
    const lines = [1, 2, 3, 4, 5].map((each) => `#${each}=A('one',$);`);
    const text = writeFile('TEST', lines).replace("(''),'2;1'", `(#${id}),'2;1'`);
    const { report } = await validator.check(text, { express: schemaOf(schema) });
    expect(report.findings).toMatchObject([
      { kind: 'header', message: `description[1]: expected STRING(256), found #${id}.` },
    ]);
  });

  test('--strict makes a warning an error', async () => {
    expect(await findingsFor(schema, `\uFEFF${file}`, { strict: true })).toEqual(['error encoding']);
  });

  test('a file gives the same findings at the same places however it is saved', async () => {
    const text = writeFile('TEST', ["/* 墙 */ #1=A('墙',1);"]);
    const gbk = Buffer.from(text.replaceAll('墙', '\xc7\xbd'), 'latin1');
    const utf16 = Buffer.from(`\uFEFF${text}`, 'utf16le');
    for (const saved of [
      text,
      `\uFEFF${text}`,
      text.replaceAll('\n', '\r\n'),
      text.replaceAll('\n', '\r'),
      gbk,
      utf16,
      utf16.subarray(2),
      Buffer.from(utf16).swap16(),
    ]) {
      const { report, explain } = await validator.check(saved, { express: schemaOf(schema) });
      expect(report.findings.filter(({ kind }) => kind !== 'encoding')).toMatchObject([
        { kind: 'type', line: 8, column: 18 },
      ]);
      expect(explain(1).attributes[0]).toMatchObject({ name: 'name', value: '墙' });
    }
  });

  test.each([
    ['IFC4', 'ifc4', false],
    ['IFC4X3_RC4', 'ifc4x3', true],
    ['IFC2X2_FINAL', 'ifc2x3', true],
    ['IFC2X4', 'ifc4', true],
    ['GEOMETRY_SCHEMA', 'step', false],
    ['AUTOMOTIVE_DESIGN { 1 0 10303 214 3 1 1 }', 'ap214', false],
    ['AUTOMOTIVE_DESIGN_CC2', 'ap214', true],
    ['AUTOMOTVE_DESIGN', 'ap214', true],
    ['SHIP_STRUCTURES', null, false],
  ])('the schema name %s means %s', async (name, edition, warns) => {
    const { report } = await validator.check(writeFile(name, []));
    expect([report.edition, brief(report).includes('warning header')]).toEqual([edition, warns]);
  });
});

test('a finding says what was expected and found, in either language', async () => {
  const lines =
    '#1=IFCCARTESIANPOINT((0.,0.,0.));\n#2=IFCDIRECTION((0.,0.,1.));\n#3=IFCAXIS2PLACEMENT3D(#1,#2,#2);\n#4=IFCDIRETION((1.,0.));';
  for (const [lang, words] of [
    ['en', 'Did you mean IFCDIRECTION?'],
    ['zh', '是否应为 IFCDIRECTION？'],
  ]) {
    const [parallel, misspelt] = (await validator.check(lines, { edition: 'ifc4', lang })).report.findings.filter(
      ({ severity }) => severity === 'error',
    );
    expect(parallel).toMatchObject({
      kind: 'where',
      rule: 'IfcAxis2Placement3D.AxisToRefDirPosition',
      instance: 3,
      entity: 'IfcAxis2Placement3D',
      attribute: null,
      line: 3,
      column: 1,
      href: `/${lang}/ifc4/IfcAxis2Placement3D/#AxisToRefDirPosition`,
    });
    expect(parallel.message).toContain('IfcCrossProduct(Axis, RefDirection).Magnitude = 0');
    expect(parallel.message).toContain('IFCDIRECTION((0.,0.,1.))');
    expect(misspelt.message).toContain(words);
  }
});

test('a fault inside an aggregate names the member', async () => {
  const { report } = await validator.check('#1=A(((1,2),(3,4.)));', {
    express: schemaOf('ENTITY a; v : LIST OF LIST OF INTEGER; END_ENTITY;'),
  });
  expect(report.findings).toMatchObject([
    { attribute: 'v', column: 16, message: 'v[2][2]: expected INTEGER, found 4..' },
  ]);
});

test('an instance lists its users, even those that fit no schema', async () => {
  const text = writeFile('TEST', ['#1=A($);', '#2=A($);', '#3=A(#2);', '#4=B(#2,#2);', '#5=A(#2,1);']);
  for (const express of [schemaOf('ENTITY a; next : OPTIONAL a; END_ENTITY;'), undefined]) {
    const { explain } = await validator.check(text, { express });
    expect([1, 2, 3].map((id) => explain(id).referencedBy)).toEqual([[], [3, 4, 5], []]);
  }
});
