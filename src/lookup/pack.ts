// The index as it travels. Members follow their owner and each field is a column of its own, which compresses best.

import { editionIds } from '../editions/editions.ts';
import { definitionPath } from '../editions/path.ts';
import { type Characters, type IndexedTerm, termKinds, zhSources } from './model.ts';

/** JSON needs no escape for this character, and no name has it. */
export const separator = '\u007f';

/** What few places have: citation, short name, and an irregular id and path. */
export type Extras = [citation: string, shortName: string, id?: string, path?: string];

/** Each of the first six columns has one cell a place. */
export interface PackedIndex {
  /** A name at its first place. Later places give `#` and the entry's number, then `=` and any other spelling. */
  names: string;
  /** One letter a place: its kind, in capitals for a member. */
  kinds: string;
  /** Bits in base 36; empty when as in the place before. */
  editions: string;
  /** The Chinese name and other names, with `|` between; empty when as in the entry's place before. */
  chinese: string;
  /** One digit a place, into `zhSources`; past its end for no name. */
  sources: string;
  /** Entry numbers in base 36, with commas between. */
  supertypes: string;
  extras: Record<number, Extras>;
  /** A syllable, or several with spaces between, to the characters that are read so. */
  readings: Record<string, string>;
  /** Pairs of a traditional character and its simplified form. */
  simplified: string;
}

interface Row {
  term: IndexedTerm;
  owner?: string;
  editions: number;
  irregular: boolean;
}

function ownerOf({ id, en, kind }: IndexedTerm): string | undefined {
  return kind !== 'term' && id.endsWith(`.${en}`) ? id.slice(0, -en.length - 1) : undefined;
}

/** One row for the editions that agree on a term, and each definition's rows just before those of its members. */
function rowsOf(terms: readonly IndexedTerm[]): Row[] {
  const families = new Map<string, Map<string, Row>>();
  for (const term of terms) {
    const { id, en, kind, edition, path, zh, zhSource, citation, otherNames } = term;
    const owner = ownerOf(term);
    const irregular = path !== (owner ? definitionPath(edition, owner, en) : definitionPath(edition, id));
    const familyKey = kind === 'term' ? `term ${id}` : (owner ?? id);
    const family = families.get(familyKey) ?? new Map<string, Row>();
    const key = JSON.stringify([id, kind, zh, zhSource, citation, otherNames, irregular && path]);
    const row = family.get(key) ?? { term, owner, editions: 0, irregular: irregular || (!owner && id !== en) };
    row.editions |= 1 << editionIds.indexOf(edition);
    const supertypes = [...new Set([...(row.term.supertypes ?? []), ...(term.supertypes ?? [])])];
    row.term = { ...row.term, supertypes, shortName: row.term.shortName ?? term.shortName };
    families.set(familyKey, family.set(key, row));
  }
  return [...families]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, family]) => [...family.values()].sort((a, b) => Number(!!a.owner) - Number(!!b.owner)));
}

function entryKey({ term, owner }: Row): string {
  // IFC2x3 writes Slab where IFC4 writes SLAB.
  if (term.kind === 'penum-item') return `${term.kind} ${term.en.toUpperCase()}`;
  return owner || term.kind === 'term' ? `${term.kind} ${term.en}` : term.en;
}

function packCharacters(text: string, all: Characters): Pick<PackedIndex, 'readings' | 'simplified'> {
  const used = new Set(text);
  const readings: Record<string, string> = {};
  for (const character of [...used].sort()) {
    const reading = all.readings[character];
    if (reading) readings[reading] = (readings[reading] ?? '') + character;
  }
  // A character that some name uses, as 乾 may be, stays as it is.
  const pairs = Object.entries(all.simplified).filter(([old, simple]) => used.has(simple) && !used.has(old));
  return { readings, simplified: pairs.flat().join('') };
}

export function packIndex(terms: readonly IndexedTerm[], characters: Characters): PackedIndex {
  const rows = rowsOf(terms);
  const numbers = new Map<string, string>();
  const firstNames = new Map<string, string>();
  const names = rows.map((row) => {
    const known = numbers.get(entryKey(row));
    if (known) return firstNames.get(known) === row.term.en ? `#${known}` : `#${known}=${row.term.en}`;
    firstNames.set(numbers.size.toString(36), row.term.en);
    numbers.set(entryKey(row), numbers.size.toString(36));
    return row.term.en.replace(/^#/, '##');
  });
  const lastChinese = new Map<string, string>();
  const chinese = rows.map((row) => {
    const cell = [row.term.zh ?? '', ...row.term.otherNames].map((name) => name.replaceAll('|', '｜')).join('|');
    const last = lastChinese.get(entryKey(row)) ?? '';
    lastChinese.set(entryKey(row), cell);
    return cell === last ? '' : cell || '|';
  });
  const extras: PackedIndex['extras'] = {};
  rows.forEach(({ term: { citation = '', shortName = '', id, path }, irregular }, at) => {
    if (irregular) extras[at] = [citation, shortName, id, path];
    else if (citation || shortName) extras[at] = [citation, shortName];
  });
  const column = (cell: (row: Row, at: number) => string): string => rows.map(cell).join(separator);
  return {
    names: names.join(separator),
    kinds: rows
      .map(({ term, owner }) => String.fromCharCode((owner ? 65 : 97) + termKinds.indexOf(term.kind)))
      .join(''),
    editions: column(({ editions }, at) => (editions === rows[at - 1]?.editions ? '' : editions.toString(36))),
    chinese: chinese.join(separator),
    sources: rows.map(({ term }) => (term.zhSource ? zhSources.indexOf(term.zhSource) : zhSources.length)).join(''),
    supertypes: column(({ term }) => (term.supertypes ?? []).flatMap((name) => numbers.get(name) ?? []).join()),
    extras,
    ...packCharacters(chinese.join(''), characters),
  };
}
