import { describe, expect, it } from 'vitest';
import { Advice } from '../../../src/examples/advice.ts';
import { Examples, exampleFile, exampleText } from '../../../src/examples/examples.ts';
import { exampleEditions, loadExamples } from '../../../src/examples/load.ts';
import { readSchema } from '../../../src/express/resolve.ts';
import { loadEdition, ownExpress } from '../../../src/sources/load-edition.ts';
import { localValidator } from '../../../src/sources/local-validator.ts';
import { Validator } from '../../../src/validate/validator.ts';
import { hasOfficialFiles, sharedTable } from '../../support/shared.ts';

const validator = localValidator();
const slow = { timeout: 120_000 };
const faultsOf = async (text, options) =>
  (await validator.check(text, options)).report.findings.filter(({ severity }) => severity !== 'unchecked');

/** The entities whose example meets a known defect of the published schema. docs/examples.md lists them too. */
const withDefects = {
  ifc4: [
    'IfcAdvancedBrepWithVoids',
    'IfcBoundaryCurve',
    'IfcCompositeCurveOnSurface',
    'IfcCurveBoundedSurface',
    'IfcOuterBoundaryCurve',
  ],
  ifc4x3: ['IfcAdvancedBrepWithVoids'],
};

/** Rules that cannot be broken without a second one. */
const brokenAlong = [
  'IfcFillAreaStyle.ConsistentHatchStyleDef',
  'IfcFillAreaStyle.WR13',
  'IfcPixelTexture.SizeOfPixelList',
  'IfcPixelTexture.WR24',
];

describe.each(exampleEditions)('the examples of %s', async (edition) => {
  const examples = await loadExamples(edition);
  const { schema, hints } = examples.advice;
  const concrete = [...schema.entities.values()].filter(({ abstract }) => !abstract);
  const test = it.skipIf(concrete.length === 0);

  test('cover every instantiable entity, and pass with an instance of it', slow, async () => {
    const warned = [];
    for (const entity of concrete) {
      const { example, faults } = await examples.attempt(entity);
      expect(faults, entity.name).toEqual([]);
      const { report, explain } = await validator.check(exampleFile(example));
      expect([report.edition, report.valid], entity.name).toEqual([edition, true]);
      const lineage = explain(example.subject.id).entities.flatMap(
        (name) => schema.entities.get(name.toLowerCase()).lineage,
      );
      expect(lineage.includes(entity), entity.name).toBe(true);
      expect(exampleFile(example), entity.name).toMatch(/^[ -~\n]*$/);
      expect(example.instances.length, entity.name).toBeLessThanOrEqual(50);
      if (hasOfficialFiles && report.findings.length > 0) warned.push(entity.name);
    }
    if (hasOfficialFiles) expect(warned.sort()).toEqual(withDefects[edition] ?? []);
  });

  test('use every lesson, and pass with its Chinese notes', slow, async () => {
    for (const entity of concrete.filter(({ name }) => hints.lessons[name])) {
      const example = await examples.of(entity);
      expect(example.isLesson, entity.name).toBe(true);
      expect(exampleText(example, 'zh'), entity.name).toMatch(/\/\* .*\p{Script=Han}/u);
      expect(await faultsOf(exampleText(example, 'zh'), { edition }), entity.name).toEqual([]);
    }
  });

  test('have variants that break their rule and no other', slow, async () => {
    let count = 0;
    for (const entity of schema.entities.values()) {
      for (const variant of await examples.variants(entity)) {
        const rules = (await faultsOf(exampleText(variant, 'zh'), { edition })).map(({ rule }) => rule);
        expect(rules.filter((rule) => rule === variant.rule || !brokenAlong.includes(rule))).toEqual([variant.rule]);
        count++;
      }
    }
    expect(count).toBeGreaterThanOrEqual(5);
  });

  test('show a subtype for an abstract entity', slow, async () => {
    for (const entity of [...schema.entities.values()].filter(({ abstract }) => abstract)) {
      const shown = (await examples.of(entity))?.subject.entity;
      const subtypes = concrete.filter(({ lineage }) => lineage.includes(entity)).map(({ name }) => name);
      expect(subtypes.length > 0 ? subtypes : [undefined], entity.name).toContain(shown);
    }
  });
});

it.each([
  ['step', /gbt-16656/],
  ['ifc4', /ifc2x3|gbt-51447/],
])('has a variant for each rule and provision of the documents in %s', slow, async (edition, documents) => {
  const examples = await loadExamples(edition);
  const { provisions, notes } = await loadEdition(edition);
  const listed = sharedTable('documents', 'provisions.tsv').filter(
    ({ document, rule }) => rule && documents.test(document),
  );
  const wanted = [
    ...provisions.map(({ entity, label }) => `${entity}.${label}`),
    ...Object.keys(notes).filter((rule) => notes[rule].cites),
    ...listed.flatMap(({ rule }) => rule.split(';')),
  ];
  const made = [];
  for (const entity of examples.advice.schema.entities.values())
    for (const { rule } of await examples.variants(entity)) made.push(rule);
  expect(wanted.length).toBeGreaterThan(7);
  expect(wanted.filter((rule) => !made.includes(rule))).toEqual([]);
});

it.skipIf(!hasOfficialFiles)('makes without the official files only examples that pass with them', slow, async () => {
  for (const edition of ['ifc4', 'ifc2x3', 'step']) {
    const official = await loadEdition(edition);
    const bundle = { ...official, coverage: 'partial', express: await ownExpress(edition) };
    const advice = new Advice(readSchema(...bundle.express), (await loadExamples(edition)).advice.hints, edition);
    const examples = new Examples(advice, new Validator({ edition: async () => bundle }), bundle.defects);
    for (const entity of [...advice.schema.entities.values()].filter(({ abstract }) => !abstract)) {
      const { report } = await validator.check(exampleFile(await examples.of(entity)));
      expect(report.valid, entity.name).toBe(true);
    }
  }
});

it.skipIf(!hasOfficialFiles)('has no hint for an entity, type or attribute that no edition has', async () => {
  for (const editions of [['ifc2x3', 'ifc4', 'ifc4x3'], ['step']]) {
    const advices = await Promise.all(editions.map(async (edition) => (await loadExamples(edition)).advice));
    const declarations = advices.flatMap(({ schema }) => schema.declarations);
    const { types, entities, lessons, breaks } = advices[0].hints;
    const bare = (key) => key.split('@')[0];
    const stale = [types, entities, lessons, breaks]
      .flatMap(Object.keys)
      .filter((key) => !declarations.some(({ name }) => name === bare(key)));
    for (const [key, fields] of [entities, lessons].flatMap(Object.entries)) {
      const family = declarations.filter(({ lineage }) => lineage?.some(({ name }) => name === bare(key)));
      const known = family.flatMap(({ lineage }) =>
        lineage.flatMap(({ attributes }) => attributes.map(({ name }) => name)),
      );
      for (const field of Object.keys(fields))
        if (field[0] !== '$' && !known.includes(bare(field))) stale.push(`${key}.${field}`);
    }
    expect(stale).toEqual([]);
  }
});

it('shows no example that the validator refuses', async () => {
  const { advice } = await loadExamples('step');
  const hints = { ...advice.hints, lessons: {}, entities: {} };
  const examples = new Examples(new Advice(advice.schema, hints, 'step'), validator, []);
  const { example, faults } = await examples.attempt(advice.schema.entities.get('representation_item'));
  expect([example, faults.map(({ rule }) => rule)]).toEqual([undefined, ['representation_item.WR1']]);
});
