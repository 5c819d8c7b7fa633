import { expect, test } from 'vitest';
import { lookup, validate } from '../../../src/library/index.ts';
import { sampleLookups, sampleText } from '../../../src/site/home-view.ts';

test('each sample query leads first to the definition beside it', async () => {
  const samples = await sampleLookups();
  const firsts = await Promise.all(samples.map(async ({ query }) => (await lookup(query))[0].id));
  expect(firsts).toEqual(samples.map(({ definition }) => definition.name));
});

test('the sample is valid, until it is changed as the page says', async () => {
  const rules = async (text) =>
    (await validate(text, { edition: 'ifc4' })).findings
      .filter(({ severity }) => severity === 'error')
      .map(({ rule }) => rule);
  expect(await rules(sampleText)).toEqual([]);
  expect(await rules(sampleText.replace('(1.,0.,0.)', '(0.,0.,1.)'))).toEqual([
    'IfcAxis2Placement3D.AxisToRefDirPosition',
  ]);
});
