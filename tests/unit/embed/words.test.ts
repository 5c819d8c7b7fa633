import { expect, test } from 'vitest';
import { playgroundWords } from '../../../src/i18n/playground.ts';

test.each([
  [1, '1 more fault.'],
  [1200, '1,200 more faults.'],
])('the playground counts %i faults that it does not list', (count, sentence) => {
  expect(playgroundWords.moreFaults(count).en).toBe(sentence);
});
