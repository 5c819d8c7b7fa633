// A key against the Chinese names, as characters or as pinyin.
import { hasHan, lettersOf } from './fold.ts';
import type { TermIndex } from './model.ts';
import type { Offer } from './scores.ts';
import { tiers } from './tiers.ts';

/** One way to read a key as consecutive characters of a label. */
interface Spelling {
  end: number;
  /** How many syllables were given in part, and how many by a less usual reading. */
  shortened: number;
  unusual: number;
}

/** How much of the key at `at` may stand for a syllable: all of it, its initial, or what has been typed so far. */
function lengthsFor(syllable: string, key: string, at: number): number[] {
  let shared = 1;
  while (shared < syllable.length && syllable[shared] === key[at + shared]) shared++;
  const lengths = [1];
  if (shared > 1 && syllable[1] === 'h') lengths.unshift(2);
  if (shared > lengths[0] && (shared === syllable.length || at + shared === key.length)) lengths.unshift(shared);
  // Much of China does not tell -n from -ng.
  if (key.length > syllable.length + 2) {
    if (shared === syllable.length && syllable.endsWith('n') && key[at + shared] === 'g') lengths.push(shared + 1);
    if (shared === syllable.length - 1 && syllable.endsWith('ng') && lengths[0] !== shared) lengths.push(shared);
  }
  return lengths;
}

function spell(index: TermIndex, label: string, position: number, key: string, at: number): Spelling | undefined {
  if (at === key.length) return { end: position, shortened: 0, unusual: 0 };
  if (position === label.length) return undefined;
  const character = label.charCodeAt(position);
  const typed = key.charCodeAt(at);
  if (character === typed) return spell(index, label, position + 1, key, at + 1);
  if ((index.columns.initials[character] & (1 << (typed - 97))) === 0) return undefined;
  const readings = index.readings.get(character) ?? [];
  let best: Spelling | undefined;
  for (const syllable of readings) {
    if (syllable[0] !== key[at]) continue;
    for (const length of lengthsFor(syllable, key, at)) {
      const rest = spell(index, label, position + 1, key, at + length);
      if (!rest) continue;
      if (length !== syllable.length) rest.shortened++;
      if (syllable !== readings[0]) rest.unusual++;
      if (!best || rest.shortened < best.shortened) best = rest;
    }
  }
  return best;
}

function scorePinyin(index: TermIndex, label: string, start: number, key: string): number {
  const spelling = spell(index, label, start, key, 0);
  if (!spelling) return 0;
  const { end, shortened, unusual } = spelling;
  const count = end - start;
  const isWhole = count === label.length;
  let tier = isWhole ? tiers.initials : tiers.partOfInitials;
  if (shortened === 0) tier = isWhole ? tiers.pinyin : tiers.partOfPinyin;
  else if (shortened < count && key.length > count + 1)
    tier = isWhole ? tiers.shortenedPinyin : tiers.partOfPinyin - 40;
  else if (count === 1 || (start > 0 && key.length < 3)) return 0;
  return tier + (tiers.coverage * count) / label.length + (start === 0 ? 20 : 0) - 30 * unusual;
}

function scoreCharacters(label: string, key: string): number {
  if (label.length === key.length) return tiers.name;
  const tier = label.endsWith(key) || label.startsWith(key) ? tiers.firstWords : tiers.innerWords;
  return tier + (tiers.coverage * key.length) / label.length;
}

function matchPinyin(index: TermIndex, key: string, offer: Offer): void {
  const { labelKeys, labelLetters, firstLetters, secondLetters } = index.columns;
  const { starts } = labelKeys;
  const [letters, first, second] = [key, key[0], key[1]].map(lettersOf);
  if (letters === 0) return;
  for (let label = 0; label < labelLetters.length; label++) {
    if ((letters & ~labelLetters[label]) !== 0) continue;
    for (let at = starts[label]; at < starts[label + 1] - 1; at++) {
      if (((first & ~firstLetters[at]) | (second & ~secondLetters[at])) !== 0) continue;
      const score = scorePinyin(index, index.labels[label].key, at - starts[label], key);
      if (score > 0) offer(label, score);
    }
  }
}

/** Offers the labels that hold the key, or that it spells. */
export function matchLabels(index: TermIndex, key: string, offer: Offer): void {
  const { labels, columns } = index;
  const isChinese = hasHan(key);
  // Without Chinese only a whole label counts, and a space ends each.
  columns.labelKeys.find(isChinese ? key : `${key} `, (label, start) => {
    if (isChinese || start === 0) offer(label, scoreCharacters(labels[label].key, key));
  });
  if (key.length > 1) matchPinyin(index, key, offer);
}
