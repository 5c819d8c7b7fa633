import { expect, test } from 'vitest';
import { nearPages } from '../../../src/site/near-pages.ts';

const names = {
  ifc2x3: ['IfcWall', 'IfcMove'],
  ifc4: ['IfcWall', 'IfcWallType', 'Pset_WallCommon'],
  step: ['mapped_item'],
};

test.each([
  ['en/ifc4/ifcwall/', 'ifc4/IfcWall', true],
  ['zh/IFC2X3/IFCWALL', 'ifc2x3/IfcWall', true],
  ['IfcWall.htm', 'ifc4/IfcWall', true],
  ['en/step/mapped%20item/index.html', 'step/mapped_item', true],
  ['en/ifc4/IfcWal/', 'ifc4/IfcWall', false],
  ['en/ifc4/wall/', 'ifc4/IfcWall', false],
  ['en/ifc4/WallCommon/', 'ifc4/Pset_WallCommon', false],
  ['en/ifc4/IfcMove/', 'ifc2x3/IfcMove', false],
])('%s means %s', (path, page, isSure) => {
  const { pages, sure } = nearPages(path, names);
  expect([`${pages[0].edition}/${pages[0].name}`, sure]).toEqual([page, isSure]);
});

test.each(['', 'en/ifc4/', 'en/%E0%A4%A/', 'en/nothing-like-it/', 'x'.repeat(5000)])(
  'finds nothing for %.20s',
  (path) => {
    expect(nearPages(path, names)).toEqual({ pages: [], sure: false });
  },
);
