// How many typing or OCR slips lie between two keys.
import { distance } from 'fastest-levenshtein';
import { lettersOf } from './fold.ts';

const lookAlikes = new Uint8Array(128 * 128);
for (const group of ['il1tj', 'ceo', 'as', 'ef', 'trf', 'o0dq', 'og', 'uvn', 'nmh', 'bh', 's5', 'b8', 'z2'])
  for (const a of group) for (const b of group) lookAlikes[a.charCodeAt(0) * 128 + b.charCodeAt(0)] = 1;

/** Pairs of letters that OCR reads as one, and the reverse. */
const mergers: Record<string, string[]> = {
  m: ['rn', 'ra', 'in', 'ni', 'en'],
  k: ['le', 'ic', 'lc'],
  d: ['cl', 'el'],
  h: ['li'],
  n: ['ri'],
  w: ['vv'],
};

function isMerger(text: string, end: number, letter: string): boolean {
  return mergers[letter]?.includes(text.slice(end - 2, end)) ?? false;
}

/** Edit distance in which look-alike letters, a swap and a doubled letter cost less than one. */
function slips(a: string, b: string): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const change = a[i - 1] === b[j - 1] ? 0 : lookAlikes[a.charCodeAt(i - 1) * 128 + b.charCodeAt(j - 1)] ? 0.6 : 1;
      const added = above[j] + (a[i - 1] === a[i - 2] ? 0.6 : 1);
      const dropped = row[j - 1] + (b[j - 1] === b[j - 2] ? 0.6 : 0.9);
      let cost = Math.min(above[j - 1] + change, added, dropped);
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) cost = Math.min(cost, older[j - 2] + 0.7);
      if (i > 1 && isMerger(a, i, b[j - 1])) cost = Math.min(cost, older[j - 1] + 0.7);
      if (j > 1 && isMerger(b, j, a[i - 1])) cost = Math.min(cost, above[j - 2] + 0.7);
      row.push(cost);
    }
    older = above;
    above = row;
  }
  return above[b.length];
}

export function allowedSlips(length: number): number {
  return length < 3 ? 0 : length < 6 ? 1.2 : Math.min(5, 1 + length / 6);
}

/** A swap or a merger is one slip but two plain edits. */
export function mostEdits(length: number): number {
  return Math.ceil(allowedSlips(length)) + (length > 5 ? 1 : 0);
}

export function bitCount(bits: number): number {
  const pairs = bits - ((bits >> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >> 2) & 0x33333333);
  return Math.imul((fours + (fours >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24;
}

/** Measures how far texts are from a key, ruling most out cheaply; Infinity past what its length allows. */
export function slipsFrom(key: string): (text: string, from: number, letters: number) => number {
  const allowed = allowedSlips(key.length);
  const edits = Math.ceil(allowed);
  const keyLetters = lettersOf(key);
  return (text, from, letters) => {
    if (Math.abs(text.length - from - key.length) > allowed || bitCount(keyLetters & ~letters) > edits) return Infinity;
    const rest = text.slice(from);
    const cost = distance(key, rest) > mostEdits(key.length) ? Infinity : slips(key, rest);
    return cost <= allowed ? cost : Infinity;
  };
}
