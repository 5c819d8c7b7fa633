// A query as several words, each of which a place or its owner must have.
import { hasHan, wordsOf } from './fold.ts';
import type { TermIndex } from './model.ts';
import { nearestWord } from './near.ts';
import { withRecent } from './recent.ts';
import { highest, type Scores, scoreKey } from './scores.ts';
import { tiers } from './tiers.ts';

const mostWords = 8;
const smallWords = new Set(['of', 'the', 'a', 'an', 'for', 'in', 'and', 'what', 'is', '和', '与']);

/** Splits Chinese, which has no spaces, into the longest pieces that some name has. */
function piecesOf({ columns }: TermIndex, run: string): string[] {
  const pieces: string[] = [];
  for (let start = 0; start < run.length && pieces.length < mostWords; ) {
    let length = 1;
    while (start + length < run.length && columns.labelKeys.has(run.slice(start, start + length + 1))) length++;
    pieces.push(run.slice(start, start + length));
    start += length;
  }
  return pieces;
}

/** Splits English that was typed without spaces into the fewest words of the names, if it can be. */
function runTogether({ vocabulary }: TermIndex, run: string): string[] | undefined {
  const splits: (string[] | undefined)[] = [[]];
  for (let end = 3; end <= run.length; end++) {
    for (let start = Math.max(0, end - 20); start <= end - 3; start++) {
      const before = splits[start];
      const word = run.slice(start, end);
      if (before && vocabulary.has(word) && before.length + 1 < (splits[end]?.length ?? Infinity))
        splits[end] = [...before, word];
    }
  }
  return splits[run.length];
}

const mend = withRecent(nearestWord);

export interface Words {
  words: string[];
  /** Whether a word was mended, or a run fell apart into single characters, as one with a slip does. */
  isGuess: boolean;
}

export function searchWords(index: TermIndex, text: string): Words {
  let isGuess = false;
  const readWord = (word: string): string[] => {
    if (hasHan(word)) {
      const pieces = word.split('的').flatMap((run) => piecesOf(index, run));
      isGuess ||= 2 * pieces.length > word.length + 1;
      return pieces;
    }
    if (index.vocabulary.has(word) || highest(scoreKey(index, word)) >= tiers.partOfPinyin) return [word];
    if (/^ifc.{3}/.test(word)) return ['ifc', ...readWord(word.slice(3))];
    const mended = mend(index, word);
    isGuess = true;
    return mended ? [mended] : (runTogether(index, word) ?? [word]);
  };
  const isTelling = (word: string): boolean => !smallWords.has(word);
  const words = wordsOf(text).filter(isTelling).slice(0, mostWords).flatMap(readWord).filter(isTelling);
  return { words: [...new Set(words)].slice(0, mostWords), isGuess };
}

/** Raises the places in which, or in whose owner, every word is found. */
export function raiseByWords(index: TermIndex, scores: Scores, words: string[], factor: number): void {
  const { entry, owner } = index.columns;
  const count = entry.length;
  const totals = new Float32Array(count);
  const ownCounts = new Uint8Array(count);
  const misses = new Uint8Array(count);
  const ownerScores = new Float32Array(index.entries.length);
  const { inner: least, wordOfSeveral: most } = tiers;
  for (const word of words) {
    const wordScores = scoreKey(index, word);
    ownerScores.fill(0);
    // A definition's places come before those of its members.
    for (let at = 0; at < count; at++) {
      const own = wordScores[at] < least ? 0 : Math.min(most, wordScores[at]);
      if (owner[at] < 0 && own > ownerScores[entry[at]]) ownerScores[entry[at]] = own;
      const byOwner = owner[at] < 0 ? 0 : 0.8 * ownerScores[owner[at]];
      if (own > 0) ownCounts[at]++;
      else if (byOwner === 0) misses[at]++;
      totals[at] += Math.max(own, byOwner);
    }
  }
  for (let at = 0; at < count; at++)
    if (ownCounts[at] > 0 && misses[at] === 0) scores[at] = Math.max(scores[at], (factor * totals[at]) / words.length);
}

/** `steel beam` and 钢筋混凝土梁 name no definition, but their last word does. */
export function raiseMentioned(index: TermIndex, scores: Scores, words: string[]): void {
  words.forEach((word, order) => {
    if (word.length < 3 && !hasHan(word)) return;
    const wordScores = scoreKey(index, word);
    for (let at = 0; at < scores.length; at++) {
      if (wordScores[at] < tiers.exact || index.places[at].kind !== 'entity') continue;
      scores[at] = Math.max(scores[at], tiers.mentioned + 10 * order + (wordScores[at] - tiers.exact) / 20);
    }
  });
}
