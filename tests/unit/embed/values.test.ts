import { expect, test } from 'vitest';
import { piecesOf } from '../../../src/embed/files/value.ts';
import { abridge } from '../../../src/embed/worker/abridge.ts';

const shown = (value) => [...piecesOf(value)].map((piece) => piece.reference ?? piece).join('');
const abridged = (value) => abridge({ text: '', attributes: [{ value, text: '' }] }).attributes[0].value;

test('a value is shown as a file writes it, with its strings decoded', () => {
  const value = [
    null,
    1,
    1e-7,
    { integer: 2 },
    { type: 'IFCLABEL', value: '墙' },
    { enumeration: 'T' },
    { derived: true },
  ];
  expect(shown(abridged(value))).toBe("($, 1., 1.E-7, 2, IFCLABEL('墙'), .T., *)");
});

test('a very long list says how many members were left out', () => {
  const points = abridged(Array.from({ length: 100_000 }, () => [1, 2]));
  expect(points.length).toBeLessThan(10_000);
  expect(shown(points.at(-1))).toBe(`… +${100_001 - points.length}`);
});
