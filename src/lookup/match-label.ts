// A key against the Chinese names, as characters or as pinyin.
import { hasHan, lettersOf } from './fold.ts';
import type { TermIndex } from './model.ts';
import { Scores } from './scores.ts';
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

function scorePinyin(index: TermIndex, label: string, key: string): number {
  let best = 0;
  for (let start = 0; start < label.length; start++) {
    const spelling = spell(index, label, start, key, 0);
    if (!spelling) continue;
    const { end, shortened, unusual } = spelling;
    const count = end - start;
    const isWhole = count === label.length;
    let tier = isWhole ? tiers.initials : tiers.partOfInitials;
    if (shortened === 0) tier = isWhole ? tiers.pinyin : tiers.partOfPinyin;
    else if (shortened < count && key.length > count + 1)
      tier = isWhole ? tiers.shortenedPinyin : tiers.partOfPinyin - 40;
    else if (count === 1 || (start > 0 && key.length < 3)) continue;
    best = Math.max(best, tier + (tiers.coverage * count) / label.length + (start === 0 ? 20 : 0) - 30 * unusual);
  }
  return best;
}

function scoreCharacters(label: string, key: string): number {
  if (label.length === key.length) return tiers.name;
  const tier = label.endsWith(key) || label.startsWith(key) ? tiers.firstWords : tiers.innerWords;
  return tier + (tiers.coverage * key.length) / label.length;
}

/** Scores the labels that hold the key, or that it spells. */
export function matchLabels(index: TermIndex, key: string): Scores {
  const { labels } = index;
  const { labelKeys, labelLetters, labelInitials } = index.columns;
  const scores = new Scores(labels.length);
  const isChinese = hasHan(key);
  labelKeys.find(key, (at) => {
    if (isChinese || labels[at].key === key) scores.raise(at, scoreCharacters(labels[at].key, key));
  });
  const letters = lettersOf(key);
  if (letters === 0 || key.length < 2) return scores;
  const initial = lettersOf(key[0]);
  for (let at = 0; at < labels.length; at++) {
    if (((letters & ~labelLetters[at]) | (initial & ~labelInitials[at])) !== 0 || scores.of(at) > 0) continue;
    scores.raise(at, scorePinyin(index, labels[at].key, key));
  }
  return scores;
}
