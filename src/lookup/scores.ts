// Scores of places for one key, and for several words together.
import { hasHan, wordsOf } from './fold.ts';
import { matchLabels } from './match-label.ts';
import { matchNames } from './match-name.ts';
import type { TermIndex } from './model.ts';
import { nearestWord, nearLabels, nearNames } from './near.ts';
import { tiers } from './tiers.ts';
import { variantsOf } from './variants.ts';

/** One score a place, in the order of `TermIndex.places`; 0 is no match. */
export type Scores = Float32Array;

const mostWords = 8;
const smallWords = new Set(['of', 'the', 'a', 'an', 'for', 'in', 'and', 'what', 'is', '的', '和', '与']);

export function highest(scores: Scores): number {
  let best = 0;
  for (let at = 0; at < scores.length; at++) if (scores[at] > best) best = scores[at];
  return best;
}

/** Raises each place's score to what its name or labels score, after `adjust`. */
function raise(
  { places }: TermIndex,
  scores: Scores,
  names: Float32Array | undefined,
  labels: Float32Array | undefined,
  adjust: (score: number) => number = (score) => score,
): void {
  for (let at = 0; at < places.length; at++) {
    const { entry, label, otherLabels } = places[at];
    let best = names ? names[entry.number] : 0;
    if (labels && label >= 0) {
      best = Math.max(best, labels[label]);
      for (const other of otherLabels) best = Math.max(best, Math.min(tiers.synonym, labels[other] - 25));
    }
    if (best > 0) scores[at] = Math.max(scores[at], adjust(best));
  }
}

/** While a reader types, all words but the last stay the same. */
const recentScores = new WeakMap<TermIndex, Map<string, Scores>>();

/** Do not change the result: it is kept for the next keystrokes. */
export function scoreKey(index: TermIndex, key: string): Scores {
  const recent = recentScores.get(index) ?? new Map<string, Scores>();
  let scores = recent.get(key);
  if (!scores) {
    scores = new Float32Array(index.places.length);
    const isChinese = hasHan(key);
    for (const { key: variant, penalty } of variantsOf(key)) {
      const names = isChinese ? undefined : matchNames(index, variant);
      const labels = isChinese || penalty === 0 ? matchLabels(index, variant) : undefined;
      // A whole name in another spelling comes after every whole name as typed, and before any partial match.
      const demote = (score: number): number => Math.min(score, tiers.exact + (score - tiers.exact) / 4) - penalty;
      raise(index, scores, names, labels, penalty > 0 ? demote : undefined);
    }
  }
  recent.delete(key);
  recentScores.set(index, recent.set(key, scores));
  if (recent.size > 3 * mostWords) recent.delete([...recent.keys()][0]);
  return scores;
}

export function raiseNear(index: TermIndex, scores: Scores, key: string): void {
  if (hasHan(key)) raise(index, scores, undefined, nearLabels(index, key));
  else raise(index, scores, nearNames(index, key), undefined);
}

/** Splits Chinese, which has no spaces, into the longest pieces that some name has. */
function piecesOf({ labels }: TermIndex, run: string): string[] {
  const pieces: string[] = [];
  for (let start = 0; start < run.length && pieces.length < mostWords; ) {
    let length = 1;
    for (const { key } of labels)
      while (start + length < run.length && key.includes(run.slice(start, start + length + 1))) length++;
    pieces.push(run.slice(start, start + length));
    start += length;
  }
  return pieces;
}

/** The words to look for one by one, with a misspelt word mended. */
export function searchWords(index: TermIndex, text: string): string[] {
  const typed = wordsOf(text).flatMap((word) => {
    if (hasHan(word)) return piecesOf(index, word);
    return /^ifc.{3}/.test(word) && !index.byKey.has(word) ? ['ifc', word.slice(3)] : [word];
  });
  const telling = typed.filter((word) => !smallWords.has(word));
  return [...new Set(telling)].slice(0, mostWords).map((word) => {
    if (hasHan(word) || index.vocabulary.has(word) || highest(scoreKey(index, word)) >= tiers.partOfPinyin) return word;
    return nearestWord(index, word) ?? word;
  });
}

/** Raises the places in which, or in whose owner, every word is found but for `spare` of them. */
export function raiseByWords(index: TermIndex, scores: Scores, words: string[], factor: number, spare = 0): void {
  const { places, entries } = index;
  const totals = new Float32Array(places.length);
  const ownCounts = new Uint8Array(places.length);
  const misses = new Uint8Array(places.length);
  const ownerScores = new Float32Array(entries.length);
  const most = tiers.firstWords + tiers.coverage;
  for (const word of words) {
    const wordScores = scoreKey(index, word);
    ownerScores.fill(0);
    // A definition's places come before those of its members.
    for (let at = 0; at < places.length; at++) {
      const { entry, owner } = places[at];
      const own = wordScores[at] < tiers.inner ? 0 : Math.min(most, wordScores[at]);
      if (!owner && own > ownerScores[entry.number]) ownerScores[entry.number] = own;
      const byOwner = owner ? 0.8 * ownerScores[owner.number] : 0;
      if (own > 0) ownCounts[at]++;
      else if (byOwner === 0) misses[at]++;
      totals[at] += Math.max(own, byOwner);
    }
  }
  for (let at = 0; at < places.length; at++)
    if (ownCounts[at] > 0 && misses[at] <= spare)
      scores[at] = Math.max(scores[at], (factor * totals[at]) / words.length);
}
