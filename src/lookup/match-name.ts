// A key against the official names.
import type { Entry, TermIndex } from './model.ts';
import { tiers } from './tiers.ts';

function tierAt({ key, name, wordStarts, prefixLength }: Entry, start: number, end: number): number {
  const isFirst = start === 0 || start === prefixLength;
  const endsWord = end === key.length || wordStarts.includes(end);
  if (isFirst) return endsWord ? tiers.firstWords : tiers.start;
  if (wordStarts.includes(start)) return endsWord ? tiers.innerWords : tiers.wordStart;
  return end - start > 3 && name === name.toUpperCase() ? tiers.innerCapitals : tiers.inner;
}

function scoreName(entry: Entry, key: string): number {
  let start = entry.key.indexOf(key);
  if (start < 0) return 0;
  const bareLength = entry.key.length - entry.prefixLength;
  if (key.length === entry.key.length) return entry.isMember ? tiers.name : tiers.definition;
  if (key.length === bareLength && entry.key.endsWith(key))
    return entry.places[0].kind === 'entity' ? tiers.bareEntity : tiers.name;
  let best = 0;
  for (; start >= 0; start = entry.key.indexOf(key, start + 1)) {
    const covered = key.length / (start < entry.prefixLength ? entry.key.length : bareLength);
    best = Math.max(best, tierAt(entry, start, start + key.length) + tiers.coverage * covered);
  }
  return best;
}

/** A score for each entry; 0 where the key is not in its name. */
export function matchNames({ entries, byShortName, columns }: TermIndex, key: string): Float32Array {
  const scores = new Float32Array(entries.length);
  for (const at of columns.entryKeys.find(key)) scores[at] = scoreName(entries[at], key);
  const shortened = byShortName.get(key);
  if (shortened) scores[shortened.number] = Math.max(scores[shortened.number], tiers.shortName);
  return scores;
}
