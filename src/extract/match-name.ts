// Matches an identifier that stands alone: in prose, in a list, or as a data type.
import type { Kind } from '../standards/facts.ts';
import { isClear, rankWords } from './lexicon.ts';
import type { Reading, Verdict } from './reading.ts';
import type { Definition } from './vocabulary.ts';

/** `expected` are the ids that the context makes likely. They win a close contest, never against a clear match. */
export function matchName(
  { lexicon }: Reading,
  printed: string,
  kinds: readonly Kind[] | undefined,
  expected: readonly string[] = [],
): Verdict<Definition> {
  const ranked = lexicon.rank(printed, kinds);
  const wellFormed = lexicon.isWellFormed(printed);
  if (isClear(ranked, 0.12)) return { word: ranked[0].word };
  const likely = rankWords(
    printed,
    expected.flatMap((id) => lexicon.get(id) ?? []),
  );
  const nearest = ranked[0]?.share ?? 1;
  const isClose = nearest > 0.35 || likely[0]?.share - nearest <= 0.15;
  if (isClose && isClear(likely, wellFormed ? 0.3 : 0.7)) return { word: likely[0].word };
  // A sound-looking name may be one that the schema lacks, so it must stand well apart from all others.
  const standsApart = nearest <= 0.25 && ranked[0].edits <= 5 && ranked[1]?.share - nearest >= 0.2;
  if (wellFormed ? standsApart : isClear(ranked, 0.4)) return { word: ranked[0].word };
  const reason = ranked[1]?.share <= 0.25 ? 'ambiguous' : 'no-match';
  return { reason, candidates: ranked.slice(0, 3).map(({ word }) => word.id) };
}
