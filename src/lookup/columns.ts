// What every keystroke scans, copied into typed arrays: a pass over them is several times faster than over objects.
import { lettersOf } from './fold.ts';
import { Haystack } from './haystack.ts';
import type { Columns, TermIndex } from './model.ts';
import { partBonus } from './weights.ts';

function initialsOf(readings: TermIndex['readings']): Int32Array {
  const initials = new Int32Array(0x10000);
  for (const [code, syllables] of readings) initials[code] = lettersOf(syllables.map(([initial]) => initial).join(''));
  return initials;
}

export function columnsOf({ entries, places, labels, readings }: Omit<TermIndex, 'columns'>): Columns {
  return {
    initials: initialsOf(readings),
    entryKeys: new Haystack(entries.map(({ key }) => key)),
    labelKeys: new Haystack(labels.map(({ key }) => key)),
    entryLetters: new Int32Array(entries.map(({ letters }) => letters)),
    entryLengths: new Uint16Array(entries.map(({ key }) => key.length)),
    prefixLengths: new Uint8Array(entries.map(({ prefixLength }) => prefixLength)),
    labelLetters: new Int32Array(labels.map(({ letters }) => letters)),
    entry: new Int32Array(places.map(({ entry }) => entry.number)),
    owner: new Int32Array(places.map(({ owner }) => owner?.number ?? -1)),
    label: new Int32Array(places.map(({ label }) => label)),
    weight: new Float32Array(places.map(({ weight }) => weight)),
    partBonus: new Uint8Array(places.map(partBonus)),
    otherLabels: new Int32Array(places.flatMap(({ otherLabels }, at) => otherLabels.flatMap((label) => [at, label]))),
  };
}
