// Names within a few typing or OCR slips of a key.
import { distance } from 'fastest-levenshtein';
import { lettersOf, repeatedLettersOf } from './fold.ts';
import type { TermIndex } from './model.ts';
import { Scores } from './scores.ts';
import { tiers } from './tiers.ts';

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

/** What OCR makes of `Ifc`, `Pset` and `Qto`, and the slips of fingers on them. */
const damagedPrefix = /^(?:[il1th]f[ceo]|[il1][il1t][ce]|[hk][ce]|f[ce]|icf|fic|if|ic|ifc|p[sa]e[tl]|q[til]o)/;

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

function allowedSlips(length: number): number {
  return length < 3 ? 0 : length < 6 ? 1.2 : Math.min(5, 1 + length / 6);
}

function bitCount(bits: number): number {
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
    const cost = distance(key, rest) > edits + (key.length > 5 ? 1 : 0) ? Infinity : slips(key, rest);
    return cost <= allowed ? cost : Infinity;
  };
}

/** Scores the entries whose whole name is near the key. */
export function nearNames({ entries, byShortName, columns }: TermIndex, key: string): Scores {
  const scores = new Scores(entries.length);
  const prefix = damagedPrefix.exec(key)?.[0] ?? '';
  const isSound = /^(?:ifc|pset|qto)$/.test(prefix);
  const whole = slipsFrom(key);
  const afterPrefix = slipsFrom(key.slice(prefix.length));
  const { entryLetters, bareLetters, entryRepeats, entryLengths, prefixLengths } = columns;
  const needed = lettersOf(key.slice(prefix.length));
  const typed = lettersOf(key);
  const neededTwice = repeatedLettersOf(key.slice(prefix.length));
  const allowed = Math.ceil(allowedSlips(key.length));
  for (let number = 0; number < entries.length; number++) {
    const letters = entryLetters[number];
    const prefixLength = prefixLengths[number];
    const surplus = entryLengths[number] - key.length;
    if (surplus > allowed + prefixLength || -surplus > allowed + prefix.length) continue;
    const lacking = bitCount(needed & ~letters);
    // Each letter that the name has too seldom takes an edit; a merger mends two letters as one slip.
    if (lacking > allowed || lacking + bitCount(neededTwice & ~entryRepeats[number]) > allowed + 1) continue;
    if (bitCount(bareLetters[number] & ~typed) > allowed + (key.length > 5 ? 1 : 0)) continue;
    const name = entries[number].key;
    let cost = isSound ? Infinity : whole(name, prefixLength, letters);
    if (prefixLength > 0 && prefix) {
      const prefixCost = name.startsWith(prefix) && isSound ? 0 : name[0] === 'i' || name[0] === prefix[0] ? 0.5 : 1.5;
      cost = Math.min(cost, prefixCost + afterPrefix(name, prefixLength, letters));
    }
    // The damage may also have changed the prefix's length.
    if (prefixLength > 0 && !isSound && key.length > 6) cost = Math.min(cost, whole(name, 0, letters));
    if (cost < Infinity) scores.raise(number, tiers.near - 70 * cost - (150 * cost) / key.length);
  }
  for (const [shortName, { number }] of key.length > 4 ? byShortName : [])
    if (whole(shortName, 0, -1) <= 1) scores.raise(number, tiers.inner);
  return scores;
}

/** The word of the names that a misspelt word most likely means. */
export function nearestWord({ vocabulary }: TermIndex, word: string): string | undefined {
  const measure = slipsFrom(word);
  let best: string | undefined;
  let least = Infinity;
  for (const [known, uses] of vocabulary) {
    const cost = measure(known, 0, -1) - Math.log(uses) / 20;
    if (cost < least) [best, least] = [known, cost];
  }
  return best;
}

/** The length of the longest common subsequence, where a character that only sounds the same counts for less. */
function sharedCharacters({ readings }: TermIndex, key: string, label: string): number {
  const sounds = label.split('').map((character) => readings.get(character.charCodeAt(0))?.[0]);
  let above = new Array<number>(label.length + 1).fill(0);
  for (const character of key) {
    const sound = readings.get(character.charCodeAt(0))?.[0];
    const row = [0];
    for (let j = 1; j <= label.length; j++) {
      const gain = character === label[j - 1] ? 1 : sound && sound === sounds[j - 1] ? 0.8 : 0;
      row.push(Math.max(above[j - 1] + gain, above[j], row[j - 1]));
    }
    above = row;
  }
  return above[label.length];
}

/** Scores the labels that share most of their characters with the key. */
export function nearLabels(index: TermIndex, key: string): Scores {
  const scores = new Scores(index.labels.length);
  const inKey = new Uint8Array(0x10000);
  for (let at = 0; at < key.length; at++) inKey[key.charCodeAt(at)] = 1;
  index.labels.forEach(({ key: label }, number) => {
    let common = 0;
    for (let at = 0; at < label.length; at++) common += inKey[label.charCodeAt(at)];
    if (5 * common < key.length + label.length) return;
    const likeness = (2 * sharedCharacters(index, key, label)) / (key.length + label.length);
    if (likeness >= 0.5) scores.raise(number, tiers.near - 700 * (1 - likeness));
  });
  return scores;
}
