import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzzTargets, runTarget } from '../../scripts/support/fuzz-targets.ts';

test.each([
  ['express', 300],
  ['part21', 600],
  ['evaluator', 300],
  ['extractor', 40],
])('no mutated input crashes the %s target', async (name, numRuns) => {
  const target = fuzzTargets[name];
  const outcomes = [];
  for (const input of fc.sample(target.inputs, { seed: 8, numRuns })) outcomes.push(await runTarget(target, input));
  // A target that refused everything would prove nothing.
  expect(outcomes.filter((outcome) => outcome === 'read').length).toBeGreaterThan(numRuns / 10);
});
