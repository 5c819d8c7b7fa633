import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findInstance, placeAfter, referenceAt } from '../../../src/embed/editor/place.ts';

test.each([
  ['#1=', { keyword: '' }],
  ['#1 = IFCWA', { keyword: 'IFCWA' }],
  ['#1=A(', { keyword: 'A', attribute: 0 }],
  ['#1=A($,\n  $,', { keyword: 'A', attribute: 2 }],
  ["#1=A('a,b);#2=''c',(1,2,(3,", { keyword: 'A', attribute: 1 }],
  ['#1=A(/* , */IFCLABEL(', { keyword: 'A', attribute: 0 }],
  ["#1=A(#2,'open", { keyword: 'A', attribute: 1, quoted: true }],
  ['#1=A(1,2\n#2=B(', { keyword: 'B', attribute: 0 }],
  ['#1=(', { keyword: '', partial: true }],
  ['#1=(A() B(*) C(.X.,', { keyword: 'C', attribute: 1, partial: true }],
])('the place after %j', (text, place) => {
  expect(placeAfter(text)).toEqual({ partial: false, quoted: false, ...place });
});

test.each(['', "FILE_NAME('a',", '#1=A(1)', '#1=A(1);', '#1=(A()B())', '/* #1=A('])('no place after %j', (text) => {
  expect(placeAfter(text)).toBeUndefined();
});

test('no string shifts the count of attributes', () => {
  fc.assert(
    fc.property(fc.array(fc.string()), (strings) => {
      const written = strings.map((text) => `'${text.replaceAll("'", "''")}',`).join('');
      expect(placeAfter(`#1=A(${written}`)?.attribute).toBe(strings.length);
    }),
    { seed: 1 },
  );
});

test('a reference leads to its definition, not to a look-alike', () => {
  const text = "#1=A('#2=X',#2);/* #2=Y */#20=C();#2 = B();";
  expect(referenceAt(text, text.indexOf('#2)') + 1)).toBe(2);
  expect(referenceAt(text, 1)).toBeUndefined();
  expect(findInstance(text, 2)).toEqual({ offset: text.indexOf('#2 = B'), keyword: 'B' });
  expect(findInstance(text, 3)).toBeUndefined();
});
