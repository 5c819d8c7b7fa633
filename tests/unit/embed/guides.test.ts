import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { frameOf } from '../../../src/embed/axes/frame.ts';
import { guideExample } from '../../../src/guides/examples.ts';
import { localValidator } from '../../../src/sources/local-validator.ts';
import { readContent } from '../../../src/sources/project.ts';
import { hasOfficialFiles } from '../../support/shared.ts';

const validator = localValidator();
const filesIn = (folder) => readdirSync(new URL(`../../../content/guides/${folder}`, import.meta.url));

async function faults(name, from = '', to = '') {
  const { edition, text } = guideExample(name);
  expect(text).toContain(from);
  const { report } = await validator.check(text.replace(from, to), { edition, propertySets: true });
  return report.findings.filter(({ severity }) => severity !== 'unchecked');
}

test.each(filesIn('examples').map((file) => file.replace('.txt', '')))('the example %s has no fault', async (name) => {
  expect(await faults(name)).toEqual([]);
});

test.each([
  ['direction.ifc4', '0.,1.', '0.,0.', { rule: 'IfcDirection.MagnitudeGreaterZero' }],
  ['direction.ifc4', '0.,1.', '0.,1.,0.', { kind: 'bounds' }],
  ['whole-file.ifc4', '25.4', '25', { severity: 'error' }],
  ['whole-file.ifc4', '($,#3)', '($,#4)', { instance: 2 }],
  ['representation.step', '(#2,#3)', '(#2)', { rule: 'representation_item.WR1' }],
  ['mapped-item.step', 'MAP(#2', 'MAP(#7', { rule: 'representation_map.WR1' }],
  ['mapped-item.step', '(#2,#3)', '(#2,#3,#9)', { rule: 'mapped_item.WR1' }],
  ['axes.ifc4', '(1.,0.,0.)', '(0.,0.,1.)', { rule: 'IfcAxis2Placement3D.AxisToRefDirPosition' }],
  ['axes.ifc4', '#2,#3', '#2,$', { rule: 'IfcAxis2Placement3D.AxisAndRefDirProvision' }],
  ['property-set.ifc4', 'IFCBOOLEAN(.T.)', "IFCLABEL('yes')", { kind: 'property-set' }],
  ['property-set.ifc4', 'Pset_Wall', 'Pset_Slab', { kind: 'property-set' }],
])('in %s, changing %s to %s breaks what the guide says', async (name, from, to, finding) => {
  expect(await faults(name, from, to)).toContainEqual(expect.objectContaining(finding));
});

test.skipIf(!hasOfficialFiles)('a misspelt property is found, as the guide says', async () => {
  expect(await faults('property-set.ifc4', 'IsExternal', 'IsExtrnal')).toMatchObject([{ kind: 'property-set' }]);
});

test.each(filesIn('en'))('%s has the same live parts and links in both languages', (file) => {
  const parts = (lang) =>
    readContent('guides', lang, file)
      .match(/<(Example|Axes|Diagram|Term) .*?\/>|\]\(\/.*?\)/g)
      .sort();
  expect(parts('zh')).toEqual(parts('en'));
});

test('the picture makes its x axis square to the axis, and has none when they are parallel', () => {
  expect(frameOf([0, 0, 2], [3, 0, 1]).axes).toEqual({ x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] });
  for (const length of [1, 49]) expect(frameOf([length, 0, 0]).axes?.x).toEqual([0, 1, 0]);
  expect(frameOf([0, 0, 1], [0, 0, -4]).axes).toBeUndefined();
  expect(frameOf([0, 0, 0]).axes).toBeUndefined();
});
