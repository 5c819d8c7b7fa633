// Mutation fuzzing. A target may refuse its input with an InputError; anything else that it throws is a crash.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { gzipSync, zipSync } from 'fflate';
import { precedence } from '../../src/express/parse-expression.ts';
import { InputError } from '../../src/i18n/input-error.ts';
import { writeFile } from '../../src/part21/write.ts';
import { extractText } from '../../src/sources/extract-documents.ts';
import { localValidator } from '../../src/sources/local-validator.ts';
import { projectRoot, readContent } from '../../src/sources/project.ts';
import { builtins } from '../../src/validate/evaluate/builtins.ts';
import { schemaFaults } from '../../src/validate/schema-faults.ts';

export interface FuzzTarget {
  inputs: fc.Arbitrary<string>;
  run: (input: string) => Promise<unknown>;
}

/** The text with a few of its tokens dropped, doubled, or replaced by one of its own or of `extras`. */
function mutations(seeds: string[], extras: string[]): fc.Arbitrary<string> {
  const edit = fc.tuple(fc.noBias(fc.nat()), fc.noBias(fc.nat()), fc.nat(7));
  return fc.tuple(fc.constantFrom(...seeds), fc.array(edit, { minLength: 1, maxLength: 5 })).map(([seed, edits]) => {
    const tokens = seed.match(/\w+|\s+|./gs) ?? [''];
    const sortOf = (token: string): string =>
      token
        .replace(/^\d+$/, '0')
        .replace(/^[a-z]\w*$/, 'a')
        .replace(/^[A-Z]\w*$/, 'A');
    for (const [place, pick, how] of edits) {
      const at = place % tokens.length;
      // A token of the same sort keeps the text readable, and so reaches the later stages.
      const alike = tokens.filter((token) => sortOf(token) === sortOf(tokens[at]));
      const choices = [[''], [tokens[at].repeat(2 + (pick % 300))], tokens, extras, extras, alike, alike, alike][how];
      tokens[at] = choices[pick % choices.length];
    }
    return tokens.join('');
  });
}

const validator = localValidator();
const wholeLanguage = readFileSync(join(projectRoot, 'tests', 'fixtures', 'whole-language.exp'), 'utf8');
const representations = readContent('express', 'part43.exp') + readContent('express', 'part41.exp');

const stepLines = `#1=(PARAMETRIC_REPRESENTATION_CONTEXT()REPRESENTATION_CONTEXT('a','\\X2\\5899\\X0\\'));#2=RPRITM('it''s');
#3=REPRESENTATION('r',(#2),#1);#4=REPRESENTATION_MAP(#2,#3);#5=MAPPED_ITEM('',#4,#2); /* c */ #6=DEFINITIONAL_REPRESENTATION('',(#5,#2),#1);
#7=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));#8=UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-3),#7,'','');`;
const ifcLines = `#1=IFCCARTESIANPOINT((0.,0.,-1.5E2));#2=IFCDIRECTION((0.,0.,1.));#3=IFCAXIS2PLACEMENT3D(#1,#2,#2);#4=IFCLOCALPLACEMENT(#4,#3);
#5=IFCWALL('1kQ7mZ0aT4xB9cLw2Rv001',$,'W',$,$,#4,$,$,.SHEAR.);#6=IFCPROPERTYSINGLEVALUE('FireRating',$,IFCLABEL('A'),$);
#7=IFCPROPERTYSET('1kQ7mZ0aT4xB9cLw2Rv002',$,'Pset_WallCommon',$,(#6));#8=IFCRELDEFINESBYPROPERTIES('1kQ7mZ0aT4xB9cLw2Rv003',$,$,$,(#5),#7);
#9=IFCBLOBTEXTURE(.T.,.F.,$,$,$,'PNG',"0FF");#10=IFCTRIMMEDCURVE(#10,(#1),(IFCPARAMETERVALUE(1.)),.T.,.CARTESIAN.);#11=IFCGEOMETRICSET((#10,#1));`;
const boxLines = "#1=GIFT_BOX('ab',.RED.,(1.,2.,3.),.T.);#2=TIN('墙',$,(1.,$,3.));#3=CRATE((#1,#2,#1));";
const thirdEdition = writeFile('REPRESENTATION_SCHEMA', [stepLines])
  .replace('2;1', '4;2')
  .replace(
    'DATA;',
    "ANCHOR;<a>=(#1,<b>){t:1};ENDSEC;REFERENCE;#20=<x#y>;@1=<z>;ENDSEC;DATA('d',('REPRESENTATION_SCHEMA'));",
  );

const tables = `5.2.55 属性集定义应按表5.2.55的规定采用。\n\n表5.2.55 属性集定义\n\n序号\t属性集名称 (标识) 数据类型\t属性 (标识)\t属性类型
1\t甲属性集 (Pset_BeamCommon) PSET_TYPEDRIVENOVERRIDE/ HeBeam\t跨度 (Spen)\tIfePositiveLengthMeasure\n\t\t坡度 (Slope)\tIfcPlaneAngleMeasure
\n续表5.2.55\n\n序号\t类型名称 (标识)\t类型定义\t标识符号\n1\t梁类型 (HeBeamTypeEnum)\t过梁\tLINTEI.\n托梁\tJOIST\t\t
\n表5.2.57 实体\n\n序号\t实体名称\t标识\t序号\t实体名称\t标识\n1\t梁\tIeBeam\t2\t柱\tHcColumn\n`;
const prose =
  '4.4.1 映射项\n\nmapped _ item(映射项)\n\n```\nENTITY mapped _ item\nSUBTYPE OF (representation _ item);\nmapping _ source; representation _ map;\nEND _ ENTITY;\n```\n\n表 A1 实体简名\n\n实 体 名\t简 名\nMAPPED _ ITEM\tMPPITM\n';

const expressExtras = [
  '(',
  ')',
  '(*',
  '*)',
  "'",
  '"',
  '?',
  'SELF',
  '[',
  ']',
  '\\',
  '||',
  '**',
  '1E400',
  '1.E400',
  '-',
  'END_IF;',
  '__proto__',
  'constructor',
  '墙',
  '999999999999',
  'ARRAY',
  'SET',
  'GENERIC',
];
const part21Extras = [
  '(',
  ')',
  '()',
  "'",
  '\\',
  '\\X2\\',
  '/*',
  '*/',
  '$',
  '*',
  '#',
  '@',
  '!',
  '.',
  ';',
  '\n',
  '\0',
  '"',
  '1.E999',
  '9'.repeat(20),
  'ENDSEC;',
  'DATA;',
  '__PROTO__',
  '，',
  '\ud800',
  '\xd5',
];

/** Expressions that are well formed but take no care over types, in a rule and in a function's statements. */
const { expression } = fc.letrec<{ expression: string }>((tie) => {
  const inner = tie('expression');
  const form = (...templates: string[]): fc.Arbitrary<string> =>
    fc
      .tuple(fc.constantFrom(...templates), inner, inner)
      .map(([template, one, other]) => template.replace('@', one).replace('@', other));
  const leaves = `SELF v v v ? 0 1 -2 2.5 1.E300 'a' '' '7I' han bits red TRUE UNKNOWN [] crate v.sides v.packed_in v.volume v.shade`;
  return {
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...leaves.split(' ')),
      form(...[...precedence.keys()].map((operator) => `(@ ${operator} @)`)),
      form(...[...builtins].map(([name, { arity }]) => `${name}(${arity === 1 ? '@' : '@, @'})`)),
      form(
        '(NOT @)',
        '(-@)',
        '(@)[@]',
        '(@)[1:@]',
        '[@, @]',
        '[@ : @]',
        '{0 < @ <= @}',
        'QUERY(v <* @ | @)',
        '(@).name',
        '(@)\\box',
        'box(@)',
        'size(@)',
        'describe(@)',
        'probe(@)',
      ),
    ),
  };
});

const randomRules = fc.array(expression, { minLength: 5, maxLength: 5 }).map(([rule, index, value, last, result]) => {
  const probe = `FUNCTION probe(v : GENERIC) : GENERIC; LOCAL a : ARRAY [0:2] OF SET OF GENERIC; END_LOCAL;
    REPEAT i := 1 TO ${last}; a[${index}] := ${value}; v.sides[i] := a; rotate(v, 1); END_REPEAT; RETURN ([${result}, a]); END_FUNCTION;`;
  const tin = `ENTITY tin SUBTYPE OF (box); DERIVE v : box := SELF; d : box := ${rule}; UNIQUE d; WHERE ${rule}; NOT EXISTS(${rule}); END_ENTITY;`;
  return wholeLanguage.replace('ENTITY tin SUBTYPE OF (box); END_ENTITY;', () => tin + probe);
});

async function checkAndExplain(input: string | Uint8Array, express?: string): Promise<void> {
  const { report, explain, excerpt, instanceIds } = await validator.check(input, { express, propertySets: true });
  for (const id of instanceIds()) explain(id);
  for (const finding of report.findings) {
    excerpt(finding);
    if (!(finding.line >= 1 && finding.column >= 1) || /undefined|\[object/.test(finding.message))
      throw new Error(`Malformed finding: ${JSON.stringify(finding)}`);
  }
}

/** Mostly as text or single bytes; now and then in an archive with one byte spoilt. */
function saved(text: string): string | Uint8Array {
  const bytes = Buffer.from(text, 'latin1');
  if (text.length % 16 > 1) return text.length % 2 === 0 ? text : bytes;
  const packed =
    text.length % 16 === 0 ? gzipSync(bytes, { mtime: 0 }) : zipSync({ 'a.ifc': bytes }, { mtime: '2000-01-01' });
  packed[bytes.reduce((sum, byte) => sum + byte, 0) % packed.length] ^= 1 << (bytes[40] % 8);
  return packed;
}

export const fuzzTargets: Record<string, FuzzTarget> = {
  express: {
    inputs: mutations([wholeLanguage, representations], expressExtras),
    run: async (text) => schemaFaults(text),
  },
  part21: {
    inputs: mutations(
      [writeFile('IFC4', [ifcLines]), writeFile('REPRESENTATION_SCHEMA', [stepLines]), thirdEdition],
      part21Extras,
    ),
    run: (text) => checkAndExplain(saved(text)),
  },
  evaluator: {
    inputs: fc.oneof(
      mutations([wholeLanguage, representations], ['?', 'SELF', '0', '[]', "''", 'UNKNOWN', '10 ** 9']),
      { arbitrary: randomRules, weight: 3 },
    ),
    run: (express) => checkAndExplain(express.includes('gift_box') ? boxLines : stepLines, express),
  },
  extractor: {
    inputs: mutations(
      [tables, prose],
      ['\t', '\t\t', '\n', '(', '（', '表', '续表5.2.55', '```', '$', 'Ifc', '_', '1', '__proto__', 'ENTITY'],
    ),
    run: extractText,
  },
};

export async function runTarget({ run }: FuzzTarget, input: string): Promise<'read' | 'refused'> {
  try {
    await run(input);
    return 'read';
  } catch (error) {
    if (error instanceof InputError) return 'refused';
    throw error;
  }
}
