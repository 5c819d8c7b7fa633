import { expect, test } from 'vitest';
import { shortened } from '../../../src/text/shortened.ts';

test.each([
  ['abc', 'abc'],
  ['abcd', 'ab…'],
  ['𠀀𠀀𠀀', '𠀀𠀀𠀀'],
  ['𠀀𠀀𠀀𠀀', '𠀀𠀀…'],
])('%s in three characters is %s', (text, short) => {
  expect(shortened(text, 3)).toBe(short);
});
