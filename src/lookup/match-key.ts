// Scores of places for one key.
import { hasHan } from './fold.ts';
import { matchLabels } from './match-label.ts';
import { matchNames } from './match-name.ts';
import type { Place, TermIndex } from './model.ts';
import { nearLabels, nearNames } from './near.ts';
import { withRecent } from './recent.ts';
import { type Offer, Scores } from './scores.ts';
import { tiers } from './tiers.ts';
import { variantsOf } from './variants.ts';

/** Passes an entry's score on to its places. */
function byName({ columns }: TermIndex, offer: Offer): Offer {
  const { starts, places } = columns.placesByEntry;
  return (entry, score) => {
    for (let at = starts[entry]; at < starts[entry + 1]; at++) offer(places[at], score);
  };
}

/** Passes a label's score on to the places of that Chinese name, and less to those that have it as another name. */
function byLabel({ columns }: TermIndex, offer: Offer): Offer {
  const { placesByLabel: named, placesByOtherLabel: others } = columns;
  return (label, score) => {
    for (let at = named.starts[label]; at < named.starts[label + 1]; at++) offer(named.places[at], score);
    const penalty = score < tiers.pinyin ? tiers.otherNamePenalty : 2 * tiers.otherNamePenalty;
    for (let at = others.starts[label]; at < others.starts[label + 1]; at++)
      offer(others.places[at], Math.min(tiers.synonym, score - penalty));
  };
}

/** A Chinese name of an entity also finds, lower down, what is named after it in English: 楼板 finds Pset_SlabCommon. */
function raiseRelatives(index: TermIndex, scores: Scores): void {
  const worth = ({ number, weight }: Place): number => scores.of(number) + weight;
  const [named] = scores.found
    .filter((at) => scores.of(at) >= tiers.exact && index.places[at].kind === 'entity')
    .map((at) => index.places[at])
    .sort((a, b) => worth(b) - worth(a) || a.number - b.number);
  if (!named) return;
  const { owner, partBonus } = index.columns;
  const offer: Offer = (at, score) => {
    if (score < tiers.innerWords || owner[at] >= 0) return;
    scores.raise(at, Math.min(score, tiers.firstWords + tiers.coverage) + partBonus[at] - tiers.relativePenalty);
  };
  matchNames(index, named.entry.key.slice(named.entry.prefixLength), byName(index, offer));
}

function scoreVariants(index: TermIndex, key: string): Scores {
  const { partBonus, entryKeys, labelKeys } = index.columns;
  const scores = new Scores(partBonus.length);
  const isChinese = hasHan(key);
  for (const { key: variant, penalty } of variantsOf(key)) {
    if (penalty > 0 && !(isChinese ? labelKeys : entryKeys).has(variant)) continue;
    const offer: Offer = (at, score) => {
      if (score < tiers.pinyin) scores.raise(at, score + partBonus[at] - penalty);
      // A whole name in another spelling comes after every whole name as typed, and before any partial match.
      else scores.raise(at, penalty > 0 ? tiers.exact + (score - tiers.exact) / 4 - penalty : score);
    };
    if (!isChinese) matchNames(index, variant, byName(index, offer));
    if (isChinese || penalty === 0) matchLabels(index, variant, byLabel(index, offer));
  }
  if (isChinese) raiseRelatives(index, scores);
  return scores;
}

/** Do not change the result: it is kept for the next keystrokes. */
export const scoreKey = withRecent(scoreVariants);

export function raiseNear(index: TermIndex, scores: Scores, key: string): void {
  const offer: Offer = (at, score) => scores.raise(at, score);
  if (hasHan(key)) nearLabels(index, key, byLabel(index, offer));
  else nearNames(index, key, byName(index, offer));
}
