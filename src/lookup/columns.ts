// What every keystroke scans, copied into typed arrays: a pass over them is several times faster than over objects.
import { lettersOf, repeatedLettersOf } from './fold.ts';
import { Haystack } from './haystack.ts';
import type { Columns, Entry, Place, PlaceLists, TermIndex } from './model.ts';
import { partBonus } from './weights.ts';

function initialsOf(readings: TermIndex['readings']): Int32Array {
  const initials = new Int32Array(0x10000);
  for (const [code, syllables] of readings) initials[code] = lettersOf(syllables.map(([initial]) => initial).join(''));
  return initials;
}

function initialsIn(label: string, initials: Int32Array): number {
  let letters = lettersOf(label);
  for (let at = 0; at < label.length; at++) letters |= initials[label.charCodeAt(at)];
  return letters;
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

export function columnsOf({ entries, places, labels, readings }: Omit<TermIndex, 'columns'>): Columns {
  const initials = initialsOf(readings);
  const entryKeys = new Haystack(entries.map(({ key }) => key));
  return {
    initials,
    entryKeys,
    wordEdges: wordEdgesOf(entries, entryKeys),
    labelKeys: new Haystack(labels.map(({ key }) => key)),
    entryLetters: new Int32Array(entries.map(({ key }) => lettersOf(key))),
    bareLetters: new Int32Array(entries.map(({ key, prefixLength }) => lettersOf(key.slice(prefixLength)))),
    entryRepeats: new Int32Array(entries.map(({ key }) => repeatedLettersOf(key))),
    entryLengths: new Uint16Array(entries.map(({ key }) => key.length)),
    prefixLengths: new Uint8Array(entries.map(({ prefixLength }) => prefixLength)),
    labelLetters: new Int32Array(labels.map(({ letters }) => letters)),
    labelInitials: new Int32Array(labels.map(({ key }) => initialsIn(key, initials))),
    entry: new Int32Array(places.map(({ entry }) => entry.number)),
    owner: new Int32Array(places.map(({ owner }) => owner?.number ?? -1)),
    weight: new Float32Array(places.map(({ weight }) => weight)),
    partBonus: new Uint8Array(places.map(partBonus)),
    placesByEntry: listPlaces(places, entries.length, ({ entry }) => [entry.number]),
    placesByLabel: listPlaces(places, labels.length, ({ label }) => (label < 0 ? [] : [label])),
    placesByOtherLabel: listPlaces(places, labels.length, ({ otherLabels }) => otherLabels),
  };
}
