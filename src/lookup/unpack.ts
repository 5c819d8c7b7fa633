import { columnsOf } from './columns.ts';
import { fold, lettersOf, wordsOf } from './fold.ts';
import { type Entry, type Place, type TermIndex, termKinds, zhSources } from './model.ts';
import { type PackedIndex, separator } from './pack.ts';
import { weigh } from './weights.ts';

type Draft = Omit<TermIndex, 'columns'>;

function addEntry(index: Draft, name: string, isMember: boolean): Entry {
  const words = wordsOf(name);
  const wordStarts: number[] = [];
  let key = '';
  for (const word of words) {
    wordStarts.push(key.length);
    key += word;
    index.vocabulary.set(word, (index.vocabulary.get(word) ?? 0) + 1);
  }
  const prefixLength = isMember ? 0 : (/^(?:Ifc|Pset|Qto|PEnum)(?=.)/.exec(name)?.[0].length ?? 0);
  const number = index.entries.length;
  const entry: Entry = { number, name, key, wordStarts, prefixLength, isMember, places: [] };
  index.entries.push(entry);
  const namesakes = index.byKey.get(key);
  if (namesakes) namesakes.push(entry);
  else index.byKey.set(key, [entry]);
  return entry;
}

/** Gives the position of a name in `labels`, adding it when it is new. */
function labeller({ labels, readings }: Draft): (name: string) => number {
  const positions = new Map<string, number>();
  const lettersByCode = new Map([...readings].map(([code, list]) => [code, lettersOf(list.join(''))]));
  return (name) => {
    const known = positions.get(name);
    if (known !== undefined) return known;
    const key = fold(name);
    let letters = lettersOf(key);
    for (let at = 0; at < key.length; at++) letters |= lettersByCode.get(key.charCodeAt(at)) ?? 0;
    positions.set(name, labels.length);
    return labels.push({ key, letters }) - 1;
  };
}

function emptyIndex({ readings, simplified }: PackedIndex): Draft {
  const byCode = Object.entries(readings).flatMap(([reading, characters]) =>
    [...characters].map((character): [number, string[]] => [character.charCodeAt(0), reading.split(' ')]),
  );
  return {
    entries: [],
    places: [],
    labels: [],
    byKey: new Map(),
    byShortName: new Map(),
    vocabulary: new Map(),
    readings: new Map(byCode),
    simplified: Object.fromEntries((simplified.match(/../gu) ?? []).map((pair) => [...pair])),
  };
}

export function unpackIndex(packed: PackedIndex): TermIndex {
  const index = emptyIndex(packed);
  const { entries, places } = index;
  const labelOf = labeller(index);
  const [names, editionCells, chinese, supertypes] = [
    packed.names,
    packed.editions,
    packed.chinese,
    packed.supertypes,
  ].map((column) => column.split(separator));
  let definition: Entry | undefined;
  let editions = 0;
  for (let at = 0; at < packed.kinds.length; at++) {
    const kindCode = packed.kinds.charCodeAt(at);
    const isMember = kindCode < 97;
    const [, number, spelling] = /^#(\w+)(?:=(.*))?$/s.exec(names[at]) ?? [];
    const entry = number
      ? entries[Number.parseInt(number, 36)]
      : addEntry(index, names[at].replace(/^#/, ''), isMember);
    if (!isMember) definition = entry;
    if (editionCells[at]) editions = Number.parseInt(editionCells[at], 36);
    const before = chinese[at] ? undefined : entry.places.at(-1);
    const given = chinese[at].split('|');
    const zh = before ? before.zh : given[0] || null;
    const otherNames = before ? before.otherNames : given.slice(1).filter(Boolean);
    const extras = packed.extras[at];
    const place: Place = {
      number: at,
      entry,
      name: spelling ?? entry.name,
      owner: isMember ? definition : undefined,
      kind: termKinds[kindCode - (isMember ? 65 : 97)],
      editions,
      zh,
      zhSource: zhSources[Number(packed.sources[at])] ?? null,
      citation: extras?.[0] || undefined,
      otherNames,
      shortName: extras?.[1] || undefined,
      supertypes: [],
      irregular: extras?.[2] && extras[3] ? { id: extras[2], path: extras[3] } : undefined,
      label: zh ? labelOf(zh) : -1,
      otherLabels: otherNames.map(labelOf),
      weight: 0,
    };
    if (place.shortName) index.byShortName.set(fold(place.shortName), entry);
    entry.places.push(place);
    places.push(place);
  }
  places.forEach((place, at) => {
    if (supertypes[at]) place.supertypes = supertypes[at].split(',').map((cell) => entries[Number.parseInt(cell, 36)]);
  });
  weigh(index);
  return { ...index, columns: columnsOf(index) };
}
