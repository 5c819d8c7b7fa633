// A key against the official names.
import type { TermIndex } from './model.ts';
import type { Offer } from './scores.ts';
import { tiers } from './tiers.ts';

function tierOfPart({ entries, columns }: TermIndex, entry: number, start: number, end: number): number {
  const offset = columns.entryKeys.starts[entry];
  const endsWord = columns.wordEdges[offset + end] === 1;
  if (start === 0 || start === columns.prefixLengths[entry]) return endsWord ? tiers.firstWords : tiers.start;
  if (columns.wordEdges[offset + start] === 1) return endsWord ? tiers.innerWords : tiers.wordStart;
  return end - start > 3 && !/\p{Ll}/u.test(entries[entry].name) ? tiers.innerCapitals : tiers.inner;
}

function scoreOccurrence(index: TermIndex, entry: number, start: number, length: number): number {
  const wholeLength = index.columns.entryLengths[entry];
  const prefixLength = index.columns.prefixLengths[entry];
  if (length === wholeLength) return index.entries[entry].isMember ? tiers.name : tiers.definition;
  if (start === prefixLength && start + length === wholeLength)
    return index.entries[entry].places[0].kind === 'entity' ? tiers.bareEntity : tiers.name;
  const covered = length / (start < prefixLength ? wholeLength : wholeLength - prefixLength);
  return tierOfPart(index, entry, start, start + length) + tiers.coverage * covered;
}

/** Offers the entries whose name holds the key. */
export function matchNames(index: TermIndex, key: string, offer: Offer): void {
  const { entryKeys, wordEdges } = index.columns;
  entryKeys.find(key, (entry, start) => {
    // Most names have any one letter somewhere, so it counts only at the start of a word.
    if (key.length > 1 || wordEdges[entryKeys.starts[entry] + start] === 1)
      offer(entry, scoreOccurrence(index, entry, start, key.length));
  });
  const shortened = index.byShortName.get(key);
  if (shortened) offer(shortened.number, tiers.shortName);
}
