import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { writeFile } from '../../../src/part21/write.ts';
import { biaoda } from '../../support/command.ts';

const cwd = mkdtempSync(join(tmpdir(), 'biaoda-'));
afterAll(() => rmSync(cwd, { recursive: true }));
const run = (...args) => biaoda(args, { cwd, env: { BIAODA_SOURCES: 'none' } });

const good = ['#1=IFCCARTESIANPOINT((0.,0.,0.));', "#2=IFCMATERIAL('\\X2\\5899\\X0\\',$,$);"];
const files = {
  '模型 一.ifc': writeFile('IFC4', good),
  'bad.ifc': writeFile('IFC4', [
    "#1=IFCMATERIAL('墙',1,$);",
    "#2=IFCMATERIAL('',2,$);",
    "#3=IFCDIRECTION('\\X\\1B[2J\x1b[2J');",
  ]),
  'many.ifc': writeFile(
    'IFC4',
    Array.from({ length: 1200 }, (_, index) => `#${index + 1}=IFCMATERIAL($,$,$);`),
  ),
  'bare.txt': good.join('\n'),
  'car.stp': writeFile('AUTOMOTIVE_DESIGN', ["#1=APPLICATION_CONTEXT('');"]),
  'paper.pdf': '%PDF-1.4',
  'own.exp': Buffer.from(
    '\uFEFFSCHEMA own; -- 墙\r\nENTITY a; n : INTEGER; WHERE big : n > 1; END_ENTITY; END_SCHEMA;',
    'utf16le',
  ),
  'broken.exp': 'SCHEMA own;\nENTITY a; n INTEGER;',
  'own.stp': writeFile('OWN', ['#1=A(1);']),
};
for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);

test.each([
  [['模型 一.ifc'], 0, 'no error in what could be checked'],
  [['bad.ifc', '模型 一.ifc'], 1, 'bad.ifc: invalid'],
  [['bare.txt', '--schema', 'IFC4'], 0, '2 instances'],
  [['bare.txt'], 2, 'Choose an edition'],
  [['car.stp'], 2, 'biaoda sources'],
  [['paper.pdf', 'bad.ifc'], 2, 'paper.pdf: This is a PDF document'],
  [['paper.pdf', '--lang', 'zh'], 2, '这是一个 PDF 文档'],
  [['模型 ?.IFC'], 0, '模型 一.ifc: no error'],
  [['b*.ifc'], 1, 'bad.ifc: invalid'],
  [['*(1).ifc'], 2, 'Cannot read *(1).ifc: there is no such file'],
  [['absent.ifc'], 2, 'there is no such file'],
  [['own.stp', '--schema', 'own.exp'], 1, 'Expected: n > 1\n  Found: n = 1'],
  [['own.stp', '--schema', 'broken.exp'], 2, 'broken.exp:2:13: Expected ":", found "INTEGER".'],
  [['own.stp', '--schema', 'ifc5'], 2, 'Did you mean ifc4?'],
  [['own.stp', '--strcit'], 2, 'Did you mean --strict?'],
  [['own.stp', '--format'], 2, '--format needs a value'],
  [[], 2, 'FILE is missing'],
  [['--help', '--lang', 'zh'], 0, '退出码'],
])('validate %j ends with %i', async (args, code, words) => {
  const result = await run('validate', ...args);
  expect(result.stdout + result.stderr).toContain(words);
  expect(result.code).toBe(code);
});

test('the text groups repeats, puts the caret under the value after wide characters, and passes on no escape', async () => {
  const { stdout } = await run('validate', 'bad.ifc');
  expect(stdout).toContain(`  8 | #1=IFCMATERIAL('墙',1,$);\n    | ${' '.repeat(20)}^`);
  expect(stdout).toContain('1 more of this kind: #2');
  expect(stdout).toContain('\\u001b[2J');
  expect(stdout).not.toContain('\x1b');
});

test('JSON and SARIF list every finding', async () => {
  const { stdout } = await run('validate', 'many.ifc', '--format', 'json');
  const report = JSON.parse(stdout);
  expect(stdout).toBe(`${JSON.stringify(report, null, 2)}\n`);
  expect(report.files[0]).toMatchObject({
    file: 'many.ifc',
    edition: 'ifc4',
    instances: 1200,
    valid: false,
    complete: false,
  });
  expect(report.files[0].findings).toHaveLength(1201);
  const { results } = JSON.parse((await run('validate', 'many.ifc', '模型 一.ifc', '--format', 'sarif')).stdout)
    .runs[0];
  expect(results[1200]).toMatchObject({
    ruleId: 'missing',
    level: 'error',
    locations: [{ physicalLocation: { region: { startLine: 1207, startColumn: 19 } } }],
  });
  expect(results[1201].locations[0].physicalLocation.artifactLocation.uri).toBe(encodeURIComponent('模型 一.ifc'));
});

test('explain names the attributes in both languages and decodes the values', async () => {
  const { attributes, entities } = JSON.parse((await run('explain', '模型 一.ifc', '#2', '--format', 'json')).stdout);
  expect(entities).toMatchObject([{ name: 'IfcMaterial', zh: '材料' }]);
  expect(attributes[0]).toMatchObject({ name: 'Name', zh: '名称', type: 'IfcLabel', value: '墙' });
  expect((await run('explain', '模型 一.ifc', '2')).stdout).toMatch(/1 +Name +名称\*? +IfcLabel +'墙'/);
  expect(await run('explain', '模型 一.ifc', '9')).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('has no instance #9'),
  });
});
