// What every keystroke scans, copied into typed arrays: a pass over them is several times faster than over objects.
import { letterPairsOf, lettersOf } from './fold.ts';
import { Haystack } from './haystack.ts';
import type { Columns, Entry, Place, PlaceLists, TermIndex } from './model.ts';
import { partBonus } from './weights.ts';

/** By character code: the letters that its readings have at a position. */
function lettersAt(position: number, readings: TermIndex['readings']): Int32Array {
  const letters = new Int32Array(0x10000);
  for (const [code, syllables] of readings)
    letters[code] = lettersOf(syllables.map((syllable) => syllable.charAt(position)).join(''));
  return letters;
}

function spellingStarts(
  { labels, readings }: Omit<TermIndex, 'columns'>,
  { starts }: Haystack,
): Pick<Columns, 'initials' | 'firstLetters' | 'secondLetters'> {
  const [initials, seconds] = [0, 1].map((position) => lettersAt(position, readings));
  const firstLetters = new Int32Array(starts[labels.length]);
  const secondLetters = new Int32Array(starts[labels.length]);
  labels.forEach(({ key }, label) => {
    for (let at = key.length - 1; at >= 0; at--) {
      const position = starts[label] + at;
      firstLetters[position] = initials[key.charCodeAt(at)] || lettersOf(key[at]);
      secondLetters[position] = seconds[key.charCodeAt(at)] | firstLetters[position + 1];
    }
  });
  return { initials, firstLetters, secondLetters };
}

function wordEdgesOf(entries: Entry[], { starts }: Haystack): Uint8Array {
  const edges = new Uint8Array(starts[entries.length]);
  for (const { number, key, wordStarts } of entries) {
    for (const start of wordStarts) edges[starts[number] + start] = 1;
    edges[starts[number] + key.length] = 1;
  }
  return edges;
}

function listPlaces(all: Place[], keyCount: number, keysOf: (place: Place) => number[]): PlaceLists {
  const keys = all.map(keysOf);
  const starts = new Int32Array(keyCount + 1);
  for (const own of keys) for (const key of own) starts[key]++;
  // Each list's end, until filling the list backwards has moved it to the start.
  for (let key = 1; key <= keyCount; key++) starts[key] += starts[key - 1];
  const places = new Int32Array(starts[keyCount]);
  for (let at = 0; at < keys.length; at++) for (const key of keys[at]) places[--starts[key]] = at;
  return { starts, places };
}

export function columnsOf(index: Omit<TermIndex, 'columns'>): Columns {
  const { entries, places, labels, vocabulary } = index;
  const labelKeys = new Haystack(labels.map(({ key }) => key));
  const entryKeys = new Haystack(entries.map(({ key }) => key));
  return {
    ...spellingStarts(index, labelKeys),
    entryKeys,
    wordEdges: wordEdgesOf(entries, entryKeys),
    labelKeys,
    entryLetters: new Int32Array(entries.map(({ key }) => lettersOf(key))),
    bareLetters: new Int32Array(entries.map(({ key, prefixLength }) => lettersOf(key.slice(prefixLength)))),
    entryPairs: letterPairsOf(entries.map(({ key }) => key)),
    entryLengths: new Uint16Array(entries.map(({ key }) => key.length)),
    prefixLengths: new Uint8Array(entries.map(({ prefixLength }) => prefixLength)),
    words: [...vocabulary].map(([word, uses]) => ({ word, letters: lettersOf(word), uses })),
    labelLetters: new Int32Array(labels.map(({ letters }) => letters)),
    entry: new Int32Array(places.map(({ entry }) => entry.number)),
    owner: new Int32Array(places.map(({ owner }) => owner?.number ?? -1)),
    weight: new Float32Array(places.map(({ weight }) => weight)),
    partBonus: new Uint8Array(places.map(partBonus)),
    placesByEntry: listPlaces(places, entries.length, ({ entry }) => [entry.number]),
    placesByOwner: listPlaces(places, entries.length, ({ owner }) => (owner ? [owner.number] : [])),
    placesByLabel: listPlaces(places, labels.length, ({ label }) => (label < 0 ? [] : [label])),
    placesByOtherLabel: listPlaces(places, labels.length, ({ otherLabels }) => otherLabels),
  };
}
