import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packFragment, readFragment } from '../../../src/embed/fragment.ts';
import { scriptSnippet } from '../../../src/embed/validator/snippet.ts';
import { dedent } from '../../../src/embed/validator/source-text.ts';
import { InputError } from '../../../src/i18n/input-error.ts';

test('any text comes back from its link', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 3000, size: 'max' }), (text) => {
      const fragment = packFragment({ edition: 'ifc4', text });
      expect(fragment).toMatch(/^z=[\w-]+$/);
      expect(readFragment(`#${fragment}`)).toEqual({ edition: 'ifc4', text });
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('a fragment can be written by hand', () => {
  expect(readFragment('#edition=ifc4&text=%231=A(1.E+2);%0A墙')).toEqual({ edition: 'ifc4', text: '#1=A(1.E+2);\n墙' });
});

test('a link that is cut short, or unpacks to too much, is refused', () => {
  const whole = packFragment({ text: '#1=IFCDIRECTION((0.,0.,1.));' });
  for (const fragment of [whole.slice(0, -8), 'z=', 'z=*', packFragment({ text: ' '.repeat(17 << 20) })])
    expect(() => readFragment(fragment)).toThrow(InputError);
});

test('a snippet keeps markup in the text as text', () => {
  expect(scriptSnippet('/embed.js', { edition: 'ifc4', strict: '', schema: undefined }, "#1=A('<b>&');")).toBe(
    `<script type="module" src="/embed.js"></script>
<biaoda-validator edition="ifc4" strict>
#1=A('&lt;b>&amp;');
</biaoda-validator>`,
  );
});

test('the indentation of the HTML around a text is dropped', () => {
  expect(dedent('\r\n    #1=A(\r\n      1);\r\n\r\n    #2=B();\r\n  ')).toBe('#1=A(\n  1);\n\n#2=B();');
  expect(dedent(' \n ')).toBe('');
});
