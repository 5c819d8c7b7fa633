// The ranking that the search box, the lookup page and the command share.
import { exactScores } from './exact.ts';
import { fold, hasHan, wordsOf } from './fold.ts';
import { raiseNear, scoreKey } from './match-key.ts';
import type { Filters, Hit, Place, TermIndex } from './model.ts';
import { readQuery } from './query.ts';
import { Scores } from './scores.ts';
import { tiers } from './tiers.ts';
import { editionBit } from './weights.ts';
import { raiseByWords, raiseMentioned, searchWords } from './words.ts';

export interface Found {
  /** Best first. */
  hits: Hit[];
  /** How many there are, whatever the limit. */
  total: number;
  /** The edition that the filters or the query asked for. */
  edition: Filters['edition'];
}

export function admits({ edition, kind, source }: Filters): (place: Place) => boolean {
  const editions = edition ? editionBit(edition) : -1;
  return (place) =>
    (place.editions & editions) !== 0 && (!kind || place.kind === kind) && (!source || place.zhSource === source);
}

/** Each looser way of matching is tried only when the stricter ones have found nothing as good. */
function scoreText(index: TermIndex, text: string, hasExact: boolean): Scores {
  const key = fold(text);
  const scores = new Scores(index.places.length);
  if (!key) return scores;
  scores.raiseAll(scoreKey(index, key));
  const best = scores.highest;
  const isLost = best < tiers.wordStart && !hasExact;
  if (isLost) raiseNear(index, scores, key);
  const isOneWord = !/[^\p{L}\p{N}_]/u.test(text);
  if (hasExact && !text.includes(' ')) return scores;
  if (!isLost && isOneWord && (best >= tiers.start || wordsOf(text).length < 2)) return scores;
  const { words, isGuess } = searchWords(index, text);
  if (words.length > 0 && words[0] !== key) raiseByWords(index, scores, words, isGuess ? 0.7 : 0.85);
  if (words.length > 1 && best < tiers.exact && (!isGuess || scores.highest === 0))
    raiseMentioned(index, scores, words);
  return scores;
}

/** So many of the largest numbers, in falling order. One letter matches thousands, which take too long to sort. */
function largest(numbers: number[], count: number): number[] {
  let kept: number[] = [];
  let least = 0;
  const trim = (): number[] => kept.sort((a, b) => b - a).slice(0, count);
  for (const number of numbers) {
    if (number <= least || kept.push(number) <= 2 * count) continue;
    kept = trim();
    least = kept[count - 1] ?? Infinity;
  }
  return trim();
}

/** The best place of each entry, best first. */
function rank(
  { places, entries, columns }: TermIndex,
  scores: Scores,
  filters: Filters,
  limit: number,
): Omit<Found, 'edition'> {
  const { entry, weight } = columns;
  const isAdmitted = Object.values(filters).some(Boolean) ? admits(filters) : undefined;
  const span = places.length;
  // One number holds the score and the position, since numbers sort several times faster than objects.
  const bests: number[] = [];
  /** For each entry, 1 more than its position in `bests`. */
  const slots = new Int32Array(entries.length);
  for (const at of scores.found) {
    if (isAdmitted && !isAdmitted(places[at])) continue;
    const packed = Math.round((scores.of(at) + weight[at]) * 100) * span + span - 1 - at;
    const slot = slots[entry[at]];
    if (slot === 0) slots[entry[at]] = bests.push(packed);
    else if (packed > bests[slot - 1]) bests[slot - 1] = packed;
  }
  const hits = largest(bests, limit).map((packed): Hit => {
    const at = span - 1 - (packed % span);
    return { place: places[at], score: scores.of(at) + weight[at], isWhole: scores.of(at) >= tiers.exact };
  });
  return { hits, total: bests.length };
}

export function search(index: TermIndex, typed: string, filters: Filters = {}, limit = 20): Found {
  const query = readQuery(index, typed);
  const edition = filters.edition ?? query.edition;
  const exact = exactScores(index, query);
  const isPasted = query.quoted.length > 0 && !hasHan(query.text.replace(/'[^']*'?/g, ''));
  const scores = scoreText(index, isPasted ? query.quoted[0] : query.text, exact.size > 0);
  for (const [{ number }, score] of exact) scores.raise(number, score);
  return { ...rank(index, scores, { ...filters, edition }, limit), edition };
}
