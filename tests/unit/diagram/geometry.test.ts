import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { startingViewOf } from '../../../src/diagram/draw.ts';
import { extras, labelModes, withBox } from '../../../src/diagram/view.ts';
import { loadOutline } from '../../../src/dictionary/outlines.ts';
import { pagedEditions } from '../../../src/editions/editions.ts';
import { geometryFaults, sceneOf } from '../../support/diagram-faults.ts';

describe.each(pagedEditions)('the diagrams of %s', async (edition) => {
  const outline = await loadOutline(edition);

  it.skipIf(outline.items.length === 0)('have nothing overlapping, crossed or cut', { timeout: 120_000 }, () => {
    const faults = outline.items.flatMap((focus) => {
      const views = [
        startingViewOf(focus, 'en'),
        startingViewOf(focus, 'zh'),
        { ...startingViewOf(focus, 'zh'), labels: 'zh', show: extras },
      ];
      return views.flatMap((view) =>
        geometryFaults(sceneOf(outline, focus, view)).map((fault) => `${focus.name}: ${fault}`),
      );
    });
    expect(faults.slice(0, 20)).toEqual([]);
  });

  it.skipIf(outline.items.length === 0)('stay so whatever the reader presses', { timeout: 120_000 }, () => {
    const presses = fc.array(fc.nat(), { minLength: 4, maxLength: 16 });
    const choices = [
      fc.constantFrom(...outline.items),
      fc.constantFrom(...labelModes),
      fc.subarray([...extras]),
      presses,
    ];
    const property = fc.property(...choices, (focus, labels, show, picks) => {
      let view = { ...startingViewOf(focus, 'en'), labels, show };
      for (const pick of picks) {
        const nodes = sceneOf(outline, focus, view).boxes.map(({ node }) => node);
        const controls = nodes.filter(({ shape, isOpen }) => shape === 'more' || isOpen !== undefined);
        const node = controls[pick % controls.length];
        if (node)
          view =
            node.shape === 'more' ? { ...view, all: [...view.all, node.name] } : withBox(view, node.name, !node.isOpen);
      }
      expect(geometryFaults(sceneOf(outline, focus, view))).toEqual([]);
    });
    fc.assert(property, { seed: 10303, numRuns: 60 });
  });
});

it('would notice a line through a box', async () => {
  const outline = await loadOutline('step');
  const focus = outline.get('mapped_item');
  const scene = sceneOf(outline, focus, startingViewOf(focus, 'en'));
  const { x, y } = scene.boxes[0];
  scene.lines.push({
    points: [
      [x - 2, y + 9],
      [x + 9, y + 9],
    ],
  });
  expect(geometryFaults(scene)).toEqual([expect.stringContaining('box representation_item meets line')]);
});
