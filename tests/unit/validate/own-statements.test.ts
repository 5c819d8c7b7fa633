import fc from 'fast-check';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { readSchema } from '../../../src/express/resolve.ts';
import { loadEdition } from '../../../src/sources/load-edition.ts';
import { localValidator } from '../../../src/sources/local-validator.ts';
import { hasOfficialFiles } from '../../support/shared.ts';
import { brief, validator } from '../../support/validate.ts';

const offline = localValidator();
const verdicts = async (using, lines, edition) =>
  brief((await using.check(lines, { edition })).report).filter((finding) => finding !== 'unchecked rule');

beforeAll(async () => {
  vi.stubEnv('BIAODA_SOURCES', 'none');
  for (const edition of ['ifc2x3', 'ifc4', 'step']) await offline.check('#1=A();', { edition });
  vi.unstubAllEnvs();
});

test.each([
  ['ifc2x3', 'WR4'],
  ['ifc4', 'AxisToRefDirPosition'],
])('parallel axes break the rule of %s with no official file', async (edition, label) => {
  const lines =
    '#1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCDIRECTION((0.,0.,1.));#3=IFCDIRECTION((0.,0.,-2.));#4=IFCAXIS2PLACEMENT3D(#1,#2,#3);';
  expect(await verdicts(offline, lines, edition)).toEqual([`error where #4 IfcAxis2Placement3D.${label}`]);
});

/** Each level reaches the one below through two different representations, so the paths double and never repeat. */
function lattice(levels) {
  const lines = ["#1=REPRESENTATION_CONTEXT('','');"];
  for (let level = 1; level <= levels; level++) {
    for (const at of [level * 100, level * 100 + 50]) {
      const uses =
        level === 1
          ? []
          : [0, 1].map((side) => `#${at + 3 + side}=MAPPED_ITEM('',#${(level - 1) * 100 + side * 50 + 2},#${at + 5});`);
      lines.push(
        `#${at}=REPRESENTATION_ITEM('');`,
        `#${at + 1}=REPRESENTATION('',(#${at}${level === 1 ? '' : `,#${at + 3},#${at + 4}`}),#1);`,
        ...uses,
      );
      if (level > 1) lines.push(`#${at + 5}=REPRESENTATION_ITEM('');`);
      if (level < levels) lines.push(`#${at + 2}=REPRESENTATION_MAP(#${at},#${at + 1});`);
    }
  }
  return lines.reverse().join('\n');
}

test('shared sub-assemblies are checked within the limit of steps, however deep', async () => {
  for (const using of [offline, validator]) expect(await verdicts(using, lattice(200), 'step')).toEqual([]);
});

describe.skipIf(!hasOfficialFiles)('content/express gives the verdicts of the official schemas', () => {
  const sameVerdicts = (edition, texts) =>
    fc.assert(
      fc.asyncProperty(texts, async (lines) => {
        expect(await verdicts(offline, lines, edition)).toEqual(await verdicts(validator, lines, edition));
      }),
      { seed: 43, numRuns: 300 },
    );

  test.each(['ifc2x3', 'ifc4'])('on placements in %s', async (edition) => {
    const numbers = (minLength) =>
      fc.array(fc.constantFrom('0.', '0.', '1.', '-1.', '3.', '0.1', '0.3'), { minLength, maxLength: 3 });
    const direction = fc.constantFrom('$', '#2', '#3');
    await sameVerdicts(
      edition,
      fc
        .tuple(numbers(1), numbers(2), numbers(2), direction, direction)
        .map(
          ([point, one, other, axis, reference]) =>
            `#1=IFCCARTESIANPOINT((${point}));#2=IFCDIRECTION((${one}));#3=IFCDIRECTION((${other}));#4=IFCAXIS2PLACEMENT3D(#1,${axis},${reference});`,
        ),
    );
  });

  test('on representation structures', async () => {
    const one = (...ids) => fc.constantFrom(...ids.map((id) => `#${id}`));
    const items = fc.subarray(['#3', '#4', '#5', '#6'], { minLength: 1 });
    const parts = fc.tuple(
      one(7, 8),
      one(3, 4),
      one(7, 8),
      one(3, 4, 5),
      one(3, 4, 5),
      one(9, 10),
      one(3, 6),
      one(9, 10),
      items,
      one(1, 2),
      items,
      one(1, 2),
      fc.constantFrom('-1.', '0.', '1.'),
    );
    await sameVerdicts(
      'step',
      parts.map(
        (
          p,
        ) => `#1=REPRESENTATION_CONTEXT('','');#2=PARAMETRIC_REPRESENTATION_CONTEXT('','');#3=REPRESENTATION_ITEM('');#4=REPRESENTATION_ITEM('');
        #5=MAPPED_ITEM('',${p[0]},${p[1]});#6=MAPPED_ITEM('',${p[2]},${p[3]});#7=REPRESENTATION_MAP(${p[4]},${p[5]});#8=REPRESENTATION_MAP(${p[6]},${p[7]});
        #9=REPRESENTATION('',(${p[8]}),${p[9]});#10=DEFINITIONAL_REPRESENTATION('',(${p[10]}),${p[11]});
        #11=FUNCTIONALLY_DEFINED_TRANSFORMATION('','');#12=REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION('','',#9,#10,#11);
        #13=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.));#14=UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(${p[12]}),#13,'','');`,
      ),
    );
  });

  test('every known defect names a rule that its editions have', async () => {
    for (const edition of ['ifc2x3', 'ifc4', 'ifc4x3', 'ap203e2', 'ap214', 'ap242']) {
      const { express, defects } = await loadEdition(edition);
      const rules = readSchema(...express).declarations.flatMap(({ name, where = [] }) =>
        where.map(({ label }) => `${name}.${label}`.toLowerCase()),
      );
      for (const { rule } of defects) expect(rules).toContain(rule.toLowerCase());
    }
  });

  test('a known defect excuses only the instances that it concerns', async () => {
    const lines =
      '#1=IFCSIUNIT(*,.ELECTRICCAPACITANCEUNIT.,$,.FARAD.);#2=IFCSIUNIT(*,.ELECTRICCAPACITANCEUNIT.,$,.METRE.);';
    expect(await verdicts(validator, lines, 'ifc2x3')).toEqual([
      'warning where #1 IfcNamedUnit.WR1',
      'error where #2 IfcNamedUnit.WR1',
    ]);
  });
});
