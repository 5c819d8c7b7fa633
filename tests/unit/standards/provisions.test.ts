import { describe, expect, test } from 'vitest';
import { readSchema } from '../../../src/express/resolve.ts';
import { enumerationItems } from '../../../src/express/types.ts';
import { loadEdition, ownExpress } from '../../../src/sources/load-edition.ts';
import { provisionsOf } from '../../../src/standards/provisions.ts';
import { Validator } from '../../../src/validate/validator.ts';
import { hasOfficialFiles } from '../../support/shared.ts';
import { ifcProvisions, ifcRules, stepProvisions } from './provision-cases.ts';

const own = new Validator({
  edition: async (id) => ({
    ...(await loadEdition(id)),
    express: await ownExpress(id),
    coverage: 'partial',
    listsAllEntities: id === 'ifc4',
  }),
  propertySets: async () => [],
});
const official = new Validator({ edition: loadEdition, propertySets: async () => [] });

async function findingsOf(validator, edition, rule, text, lang = 'en') {
  const { report } = await validator.check(text, { edition, lang });
  expect(
    report.findings.filter(({ kind, severity }) => severity === 'error' && kind !== 'where' && kind !== 'rule'),
  ).toEqual([]);
  return report.findings.filter((finding) => finding.rule === rule && finding.instance === 1);
}

for (const [name, validator, present] of [
  ['our own EXPRESS', own, true],
  ['the official schemas', official, hasOfficialFiles],
]) {
  describe.skipIf(!present)(`with ${name}`, () => {
    const cases = [
      ...ifcRules.map((each) => [...each, 'ifc4', 'error']),
      ...ifcProvisions.map((each) => [...each, 'ifc4', 'warning']),
      ...stepProvisions.map((each) => [...each, 'step', 'warning']),
      ...(validator === official ? stepProvisions.map((each) => [...each, 'ap214', 'warning']) : []),
    ];
    test.each(cases)('%s', async (rule, template, holding, breaking, edition, severity) => {
      for (const value of holding)
        expect(
          await findingsOf(
            validator,
            edition,
            rule,
            template.replace('%', () => value),
          ),
          value,
        ).toEqual([]);
      for (const value of breaking) {
        const findings = await findingsOf(
          validator,
          edition,
          rule,
          template.replace('%', () => value),
        );
        expect(findings, value).toMatchObject([{ severity, kind: 'where', message: expect.stringContaining('GB/T ') }]);
      }
    });
  });
}

test('every rule and condition of a provision has a case', () => {
  const tested = [...ifcRules, ...ifcProvisions, ...stepProvisions].map(([rule]) => rule);
  const conditions = [...provisionsOf('ifc4'), ...provisionsOf('step')].filter(({ condition }) => condition);
  const wanted = [
    ...provisionsOf('ifc4').flatMap(({ rules = [] }) => rules),
    ...conditions.map(({ entity, label }) => `${entity}.${label}`),
  ];
  expect(new Set(tested)).toEqual(new Set(wanted));
});

test.each(['ifc2x3', 'ifc4', 'step'])(
  'our own EXPRESS of %s states every rule that a provision names',
  async (edition) => {
    const { entities } = readSchema(...(await ownExpress(edition)));
    const stated = [...entities.values()].flatMap(({ name, where }) => where.map(({ label }) => `${name}.${label}`));
    expect(stated).toEqual(expect.arrayContaining(provisionsOf(edition).flatMap(({ rules = [] }) => rules)));
  },
);

test('a finding cites the clause in Chinese too', async () => {
  const [finding] = await findingsOf(
    own,
    'ifc4',
    'IfcCurveStyleFontPattern.VisibleLengthGreaterEqualZero',
    '#1=IFCCURVESTYLEFONTPATTERN(-1.,1.);',
    'zh',
  );
  expect(finding.message).toContain('GB/T 51447—2021 7.13.3-3');
});

test.skipIf(!hasOfficialFiles)('every unit type gets the official verdict with every SI unit', async () => {
  const { types } = readSchema(...(await ownExpress('ifc4')));
  const [kinds, names] = ['ifcunitenum', 'ifcsiunitname'].map((name) => enumerationItems(types.get(name)));
  const text = kinds
    .flatMap((kind) => names.map((name) => `.${kind}.,$,.${name}.`))
    .map((values, at) => `#${at + 1}=IFCSIUNIT(*,${values});`)
    .join('\n');
  const broken = async (validator) =>
    (await validator.check(text, { edition: 'ifc4' })).report.findings
      .filter(({ rule }) => rule === 'IfcNamedUnit.WR1')
      .map(({ instance }) => instance);
  const ours = await broken(own);
  expect(ours.length).toBeGreaterThan(800);
  expect(ours).toEqual(await broken(official));
});
