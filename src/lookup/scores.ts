// Scores of places for one key.
import { hasHan } from './fold.ts';
import { matchLabels } from './match-label.ts';
import { matchNames } from './match-name.ts';
import type { Place, TermIndex } from './model.ts';
import { nearLabels, nearNames } from './near.ts';
import { withRecent } from './recent.ts';
import { tiers } from './tiers.ts';
import { variantsOf } from './variants.ts';

/** One score a place, in the order of `TermIndex.places`; 0 is no match. */
export type Scores = Float32Array;

export function highest(scores: Scores): number {
  let best = 0;
  for (let at = 0; at < scores.length; at++) if (scores[at] > best) best = scores[at];
  return best;
}

/** Each place's best score: by its name, its Chinese name, or another of its names. */
function placeScores(
  { columns }: TermIndex,
  names: Float32Array | undefined,
  labels: Float32Array | undefined,
): Scores {
  const { entry, label, otherLabels } = columns;
  const scores = new Float32Array(entry.length);
  if (names) for (let at = 0; at < entry.length; at++) scores[at] = names[entry[at]];
  if (!labels) return scores;
  for (let at = 0; at < label.length; at++)
    if (label[at] >= 0 && labels[label[at]] > scores[at]) scores[at] = labels[label[at]];
  for (let pair = 0; pair < otherLabels.length; pair += 2) {
    const at = otherLabels[pair];
    const score = labels[otherLabels[pair + 1]];
    const penalty = score < tiers.pinyin ? tiers.otherNamePenalty : 2 * tiers.otherNamePenalty;
    scores[at] = Math.max(scores[at], Math.min(tiers.synonym, score - penalty));
  }
  return scores;
}

/** A Chinese name of an entity also finds, lower down, what is named after it in English: 楼板 finds Pset_SlabCommon. */
function raiseRelatives(index: TermIndex, scores: Scores): void {
  let named: Place | undefined;
  for (let at = 0; at < scores.length; at++) {
    if (scores[at] < tiers.exact) continue;
    const place = index.places[at];
    if (place.kind === 'entity' && (!named || scores[at] + place.weight > scores[named.number] + named.weight))
      named = place;
  }
  if (!named) return;
  const found = placeScores(index, matchNames(index, named.entry.key.slice(named.entry.prefixLength)), undefined);
  for (let at = 0; at < found.length; at++) {
    if (found[at] < tiers.innerWords || index.columns.owner[at] >= 0) continue;
    const score = Math.min(found[at], tiers.firstWords + tiers.coverage) + index.columns.partBonus[at];
    scores[at] = Math.max(scores[at], score - tiers.relativePenalty);
  }
}

function scoreVariants(index: TermIndex, key: string): Scores {
  const { partBonus, entryKeys, labelKeys } = index.columns;
  const scores = new Float32Array(partBonus.length);
  const isChinese = hasHan(key);
  for (const { key: variant, penalty } of variantsOf(key)) {
    if (penalty > 0 && !(isChinese ? labelKeys : entryKeys).has(variant)) continue;
    const names = isChinese ? undefined : matchNames(index, variant);
    const found = placeScores(index, names, isChinese || penalty === 0 ? matchLabels(index, variant) : undefined);
    for (let at = 0; at < found.length; at++) {
      let score = found[at];
      if (score === 0) continue;
      if (score < tiers.pinyin) score += partBonus[at];
      // A whole name in another spelling comes after every whole name as typed, and before any partial match.
      else if (penalty > 0) score = tiers.exact + (score - tiers.exact) / 4;
      scores[at] = Math.max(scores[at], score - penalty);
    }
  }
  if (isChinese) raiseRelatives(index, scores);
  return scores;
}

/** Do not change the result: it is kept for the next keystrokes. */
export const scoreKey = withRecent(scoreVariants);

export function raiseNear(index: TermIndex, scores: Scores, key: string): void {
  const near = hasHan(key)
    ? placeScores(index, undefined, nearLabels(index, key))
    : placeScores(index, nearNames(index, key), undefined);
  for (let at = 0; at < near.length; at++) if (near[at] > scores[at]) scores[at] = near[at];
}
