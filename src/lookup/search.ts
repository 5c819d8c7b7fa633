// The ranking that the search box, the lookup page and the command share.
import { exactScores } from './exact.ts';
import { fold, hasHan, wordsOf } from './fold.ts';
import type { Filters, Hit, Place, TermIndex } from './model.ts';
import { readQuery } from './query.ts';
import { highest, raiseByWords, raiseNear, type Scores, scoreKey, searchWords } from './scores.ts';
import { tiers } from './tiers.ts';
import { editionBit } from './weights.ts';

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
  if (!key) return new Float32Array(index.places.length);
  const scores = scoreKey(index, key).slice();
  const best = highest(scores);
  const isLost = best < tiers.wordStart && !hasExact;
  if (isLost) raiseNear(index, scores, key);
  if (!isLost && !/[^\p{L}\p{N}_]/u.test(text) && (best >= tiers.exact || wordsOf(text).length < 2)) return scores;
  const words = searchWords(index, text);
  const isAsTyped = words.every((word) => key.includes(word));
  // Chinese that falls apart into single characters is more likely a slip than a list of words.
  const isShattered = hasHan(key) && !text.includes(' ') && 2 * words.length > key.length + 1;
  if (words.length > 0 && words[0] !== key) raiseByWords(index, scores, words, isAsTyped && !isShattered ? 0.85 : 0.7);
  if (words.length > 1 && !hasExact && highest(scores) === 0)
    raiseByWords(index, scores, words, 0.5, Math.floor(words.length / 3));
  return scores;
}

/** Sorting numbers that hold score and position is several times faster than sorting objects. */
function best(hits: Hit[], limit: number): Hit[] {
  const span = hits.length;
  const order = Float64Array.from(hits, ({ score }, at) => Math.round(score * 100) * span + (span - 1 - at)).sort();
  return Array.from(order.reverse().subarray(0, limit), (packed) => hits[span - 1 - (packed % span)]);
}

export function search(index: TermIndex, typed: string, filters: Filters = {}, limit = 20): Found {
  const query = readQuery(index, typed);
  const edition = filters.edition ?? query.edition;
  const isAdmitted = admits({ ...filters, edition });
  const exact = exactScores(index, query);
  const isPasted = query.quoted.length > 0 && !hasHan(query.text.replace(/'[^']*'?/g, ''));
  const scores = scoreText(index, isPasted ? query.quoted[0] : query.text, exact.size > 0);

  const hits: Hit[] = [];
  const positions = new Int32Array(index.entries.length).fill(-1);
  const offer = (place: Place, match: number): void => {
    if (!isAdmitted(place)) return;
    const score = match + place.weight;
    const position = positions[place.entry.number];
    if (position < 0) positions[place.entry.number] = hits.push({ place, score }) - 1;
    else if (score > hits[position].score) hits[position] = { place, score };
  };
  for (let at = 0; at < scores.length; at++) if (scores[at] > 0) offer(index.places[at], scores[at]);
  for (const [place, score] of exact) offer(place, score);
  return { hits: best(hits, limit), total: hits.length, edition };
}
