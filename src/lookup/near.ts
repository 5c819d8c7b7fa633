// Names within a few typing or OCR slips of a key.
import { letterPairsOf, lettersOf, pairWords } from './fold.ts';
import type { TermIndex } from './model.ts';
import type { Offer } from './scores.ts';
import { allowedSlips, bitCount, mostEdits, slipsFrom } from './slips.ts';
import { tiers } from './tiers.ts';

/** What OCR makes of `Ifc`, `Pset` and `Qto`, and the slips of fingers on them. */
const damagedPrefix = /^(?:[il1th]f[ceo]|[il1][il1t][ce]|[hk][ce]|f[ce]|icf|fic|if|ic|ifc|p[sa]e[tl]|q[til]o)/;

/** The entries that may be near the key, by their length, letters and pairs of letters alone. */
function candidates({ columns }: TermIndex, key: string, prefix: string): number[] {
  const { entryLetters, bareLetters, entryPairs, entryLengths, prefixLengths } = columns;
  const typed = lettersOf(key);
  const needed = lettersOf(key.slice(prefix.length));
  const neededPairs = letterPairsOf([key.slice(prefix.length)]);
  const allowed = Math.ceil(allowedSlips(key.length));
  const edits = mostEdits(key.length);
  const found: number[] = [];
  for (let number = 0; number < entryLengths.length; number++) {
    const surplus = entryLengths[number] - key.length;
    if (surplus > allowed + prefixLengths[number] || -surplus > allowed + prefix.length) continue;
    if (bitCount(needed & ~entryLetters[number]) > allowed || bitCount(bareLetters[number] & ~typed) > edits) continue;
    let lostPairs = 0;
    for (let at = 0; at < pairWords; at++)
      lostPairs += bitCount(neededPairs[at] & ~entryPairs[number * pairWords + at]);
    // An edit breaks two pairs at most.
    if (lostPairs <= 2 * edits) found.push(number);
  }
  return found;
}

/** Offers the entries whose whole name is near the key. */
export function nearNames(index: TermIndex, key: string, offer: Offer): void {
  const { entries, byShortName, columns } = index;
  const prefix = damagedPrefix.exec(key)?.[0] ?? '';
  const isSound = /^(?:ifc|pset|qto)$/.test(prefix);
  const whole = slipsFrom(key);
  const afterPrefix = slipsFrom(key.slice(prefix.length));
  for (const number of candidates(index, key, prefix)) {
    const letters = columns.entryLetters[number];
    const prefixLength = columns.prefixLengths[number];
    const name = entries[number].key;
    let cost = isSound ? Infinity : whole(name, prefixLength, letters);
    if (prefixLength > 0 && prefix) {
      const prefixCost = name.startsWith(prefix) && isSound ? 0 : name[0] === 'i' || name[0] === prefix[0] ? 0.5 : 1.5;
      cost = Math.min(cost, prefixCost + afterPrefix(name, prefixLength, letters));
    }
    // The damage may also have changed the prefix's length.
    if (prefixLength > 0 && !isSound && key.length > 6) cost = Math.min(cost, whole(name, 0, letters));
    if (cost < Infinity) offer(number, tiers.near - 70 * cost - (150 * cost) / key.length);
  }
  for (const [shortName, { number }] of key.length > 4 ? byShortName : [])
    if (whole(shortName, 0, -1) <= 1) offer(number, tiers.inner);
}

/** The word of the names that a misspelt word most likely means. */
export function nearestWord({ columns }: TermIndex, word: string): string | undefined {
  const measure = slipsFrom(word);
  let best: string | undefined;
  let least = Infinity;
  for (const { word: known, letters, uses } of columns.words) {
    const slipCost = measure(known, 0, letters);
    const cost = slipCost < Infinity ? slipCost - Math.log(uses) / 20 : Infinity;
    if (cost < least) [best, least] = [known, cost];
  }
  return best;
}

/** The length of the longest common subsequence, where a character that only sounds the same counts for less. */
function sharedCharacters({ readings }: TermIndex, key: string, label: string): number {
  const sounds = label.split('').map((character) => readings.get(character.charCodeAt(0))?.[0]);
  let above = new Array<number>(label.length + 1).fill(0);
  for (const character of key) {
    const sound = readings.get(character.charCodeAt(0))?.[0];
    const row = [0];
    for (let j = 1; j <= label.length; j++) {
      const gain = character === label[j - 1] ? 1 : sound && sound === sounds[j - 1] ? 0.8 : 0;
      row.push(Math.max(above[j - 1] + gain, above[j], row[j - 1]));
    }
    above = row;
  }
  return above[label.length];
}

/** Offers the labels that share most of their characters with the key. */
export function nearLabels(index: TermIndex, key: string, offer: Offer): void {
  const { labels, columns } = index;
  const inKey = new Uint16Array(labels.length);
  for (const character of new Set(key)) columns.labelKeys.find(character, (label) => inKey[label]++);
  for (let number = 0; number < labels.length; number++) {
    if (5 * inKey[number] <= key.length) continue;
    const lengths = key.length + labels[number].key.length;
    const likeness = 5 * inKey[number] < lengths ? 0 : (2 * sharedCharacters(index, key, labels[number].key)) / lengths;
    if (likeness >= 0.5) offer(number, tiers.near - 700 * (1 - likeness));
  }
}
