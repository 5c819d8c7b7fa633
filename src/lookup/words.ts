// A query as several words, each of which a place or its owner must have.
import { hasHan, wordsOf } from './fold.ts';
import { scoreKey } from './match-key.ts';
import type { TermIndex } from './model.ts';
import { nearestWord } from './near.ts';
import { withRecent } from './recent.ts';
import type { Scores } from './scores.ts';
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
    if (index.vocabulary.has(word) || scoreKey(index, word).highest >= tiers.partOfPinyin) return [word];
    if (/^ifc.{3}/.test(word)) return ['ifc', ...readWord(word.slice(3))];
    const mended = mend(index, word);
    isGuess = true;
    return mended ? [mended] : (runTogether(index, word) ?? [word]);
  };
  const isTelling = (word: string): boolean => !smallWords.has(word);
  const words = wordsOf(text).filter(isTelling).slice(0, mostWords).flatMap(readWord).filter(isTelling);
  return { words: [...new Set(words)].slice(0, mostWords), isGuess };
}

/** What one of several words is worth to a place. */
function worthOfWord(wordScores: Scores, at: number): number {
  const score = wordScores.of(at);
  return score < tiers.inner ? 0 : Math.min(tiers.wordOfSeveral, score);
}

/** What the words are worth together to a place; 0 unless it has one of them, and it or its owner has each. */
function worthOfWords({ columns }: TermIndex, byWord: Scores[], at: number): number {
  const { starts, places } = columns.placesByEntry;
  const owner = columns.owner[at];
  let total = 0;
  let hasOne = false;
  for (const wordScores of byWord) {
    let worth = worthOfWord(wordScores, at);
    hasOne ||= worth > 0;
    if (owner >= 0)
      for (let next = starts[owner]; next < starts[owner + 1]; next++)
        worth = Math.max(worth, 0.8 * worthOfWord(wordScores, places[next]));
    if (worth === 0) return 0;
    total += worth;
  }
  return hasOne ? total : 0;
}

/** Raises the places in which, or in whose owner, every word is found. */
export function raiseByWords(index: TermIndex, scores: Scores, words: string[], factor: number): void {
  const byWord = words.map((word) => scoreKey(index, word)).sort((a, b) => a.found.length - b.found.length);
  const [rarest] = byWord;
  const raise = (at: number): void => scores.raise(at, (factor * worthOfWords(index, byWord, at)) / words.length);
  // Every result has the rarest word, or is a member of something that has it.
  const { entry, owner, placesByOwner } = index.columns;
  for (const at of rarest.found) {
    raise(at);
    if (owner[at] >= 0) continue;
    for (let next = placesByOwner.starts[entry[at]]; next < placesByOwner.starts[entry[at] + 1]; next++)
      raise(placesByOwner.places[next]);
  }
}

/** `steel beam` and 钢筋混凝土梁 name no definition, but their last word does. */
export function raiseMentioned(index: TermIndex, scores: Scores, words: string[]): void {
  words.forEach((word, order) => {
    if (word.length < 3 && !hasHan(word)) return;
    const wordScores = scoreKey(index, word);
    for (const at of wordScores.found) {
      if (wordScores.of(at) < tiers.exact || index.places[at].kind !== 'entity') continue;
      scores.raise(at, tiers.mentioned + 10 * order + (wordScores.of(at) - tiers.exact) / 20);
    }
  });
}
