import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { Part21File } from '../../../src/part21/file.ts';
import { plainInstances } from '../../../src/part21/plain.ts';
import { writeInstance } from '../../../src/part21/write.ts';
import { localValidator } from '../../../src/sources/local-validator.ts';
import { hasOfficialFiles, hasSamples, sharedPath, sharedTable } from '../../support/shared.ts';
import { brief, validator } from '../../support/validate.ts';

const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === 'error');
const check = (folder, file, using = validator) => using.check(readFileSync(sharedPath(folder, file)));
const cases = sharedTable('cases', 'cases.tsv');

function expectVerdict({ report, explain }, { verdict, kind, instance, rule, text }) {
  const found = report.findings.filter(({ severity }) => severity !== 'unchecked');
  expect(found).toHaveLength(verdict === 'valid' ? 0 : 1);
  if (text) expect(explain(1).attributes.map(({ value }) => value)).toContain(text);
  if (verdict === 'valid') return;
  expect(found[0].severity).toBe(verdict === 'invalid' ? 'error' : 'warning');
  expect(kind.split('|')).toContain(found[0].kind);
  expect(instance.split('|')).toContain(String(found[0].instance ?? ''));
  if (rule) expect(`${found[0].rule}.`).toContain(`${rule}.`);
}

describe.skipIf(!hasSamples || !hasOfficialFiles)('with the official schemas', () => {
  test('the sample tables are there', () => {
    expect(cases.length).toBeGreaterThan(40);
  });

  test.each(cases)('case $file', async (row) => {
    const result = await check('cases', row.file);
    expectVerdict(result, row);
    expect(result.report.complete).toBe(true);
  });

  test.each(sharedTable('conformance', 'expected.tsv'))('conformance $file', async ({ file, suite, verdict }) => {
    const { report } = await check('conformance', file);
    const judged =
      suite === 'syntax'
        ? report.findings.filter(({ kind }) => ['syntax', 'header', 'encoding', 'duplicate'].includes(kind))
        : errorsOf(report).filter(({ kind }) => ['where', 'rule'].includes(kind) === (suite === 'rules'));
    expect(judged.length > 0 ? 'fail' : 'pass').toBe(verdict);
  });

  test.each(sharedTable('models', 'MODELS.tsv'))('model $file', async ({ file, instances }) => {
    const { report } = await check('models', file);
    expect(report).toMatchObject({ instances: Number(instances), complete: true });
    const rows = sharedTable('models', 'expected.tsv').filter((row) => row.file === file);
    if (rows.length === 0) return;
    const tally = {};
    for (const { kind, rule, entity, attribute, instance } of errorsOf(report)) {
      const key = `${kind} ${rule ?? [entity, attribute].filter(Boolean).join('.')}`;
      tally[key] = [(tally[key]?.[0] ?? 0) + 1, tally[key]?.[1] ?? instance];
    }
    expect(tally).toEqual(
      Object.fromEntries(
        rows
          .filter((row) => row.first_instance)
          .map((row) => [`${row.kind} ${row.rule}`, [Number(row.count), Number(row.first_instance)]]),
      ),
    );
  });

  const plants = {
    'an unknown entity': (part) => Object.assign(part, { name: `${part.name}Q` }),
    'an extra attribute': (part) => part.values.push(null),
    'a lost attribute': (part, pick) => part.values.length > 0 && part.values.splice(pick % part.values.length, 1),
    'a value of the wrong sort': (part, pick) =>
      part.values.length > 0 && part.values.splice(pick % part.values.length, 1, { binary: '0F' }),
    'a syntax error': (part) => part.values.push({ unread: '%' }),
    'a dangling reference': (part, pick) => {
      const references = part.values.flat(2).filter((value) => value?.reference);
      return references.length > 0 && Object.assign(references[pick % references.length], { reference: 99_999_999 });
    },
  };

  test.each([
    ['vectorworks2016-abstract.ifc', 'ifc2x3'],
    ['ifcopenshell-openhouse.ifc', 'ifc4'],
    ['catia-sg1-214.stp', 'ap214'],
  ])('a fault planted in %s is the one new finding, at that instance', async (file, edition) => {
    const instances = plainInstances(new Part21File(readFileSync(sharedPath('models', file))));
    const lines = instances.map((instance) => writeInstance(instance));
    const findingsOf = async (text) => brief((await validator.check(text.join('\n'), { edition })).report);
    const before = await findingsOf(lines);
    // Choosing the entity first gives the rare ones their turn.
    const byEntity = [...Map.groupBy(instances, ({ parts }) => parts.map(({ name }) => name).join()).values()];
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...byEntity),
        fc.nat(),
        fc.constantFrom(...Object.keys(plants)),
        async (kin, pick, plant) => {
          const original = kin[pick % kin.length];
          const planted = structuredClone(original);
          fc.pre(!before.some((finding) => finding.split(' ')[2] === `#${planted.id}`));
          fc.pre(Boolean(plants[plant](planted.parts[pick % planted.parts.length], pick)));
          const added = (await findingsOf(lines.with(instances.indexOf(original), writeInstance(planted)))).filter(
            (finding) => !before.includes(finding),
          );
          expect(
            added.map((finding) => finding.split(' ').toSpliced(1, 1).slice(0, 2).join(' ')),
            `${writeInstance(planted)} ${added}`,
          ).toEqual([`error #${planted.id}`]);
        },
      ),
      { seed: 3, numRuns: Number(process.env.PLANTS ?? 60), endOnFailure: true },
    );
  });
});

describe.skipIf(!hasSamples)('without the official schemas', () => {
  const offline = localValidator();
  beforeAll(() => vi.stubEnv('BIAODA_SOURCES', 'none'));
  afterAll(() => vi.unstubAllEnvs());

  test('the Part 43 cases get their verdicts', async () => {
    for (const row of cases.filter(({ file }) => file.startsWith('part43-')))
      expectVerdict(await check('cases', row.file, offline), row);
  });

  test('no valid case or clean model gets an error, and none counts as complete', async () => {
    const clean = sharedTable('models', 'expected.tsv').filter(({ kind }) => kind === 'none');
    const files = [
      ...cases.filter(({ verdict }) => verdict !== 'invalid').map(({ file }) => ['cases', file]),
      ...clean.map(({ file }) => ['models', file]),
    ];
    for (const [folder, file] of files) {
      const { report } = await check(folder, file, offline);
      expect([errorsOf(report), report.complete], file).toEqual([[], false]);
    }
  });
});
