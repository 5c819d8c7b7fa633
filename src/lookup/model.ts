import type { EditionId } from '../editions/editions.ts';
import type { Haystack } from './haystack.ts';

export const termKinds = [
  'entity',
  'type',
  'pset',
  'qto',
  'penum',
  'function',
  'rule',
  'schema',
  'term',
  'attribute',
  'enum-item',
  'property',
  'quantity',
  'penum-item',
] as const;
export type TermKind = (typeof termKinds)[number];

/** In order of authority. */
export const zhSources = ['gb', 'buildingsmart', 'model-labelled'] as const;
export type ZhSource = (typeof zhSources)[number];

/** The Chinese name of a thing, and the other names that find it. */
export interface Naming {
  zh: string | null;
  zhSource: ZhSource | null;
  /** The GB clause that gives `zh`. */
  citation?: string;
  otherNames: string[];
  shortName?: string;
}

/** One named thing in one edition: what an index is made from. */
export interface IndexedTerm extends Naming {
  id: string;
  kind: TermKind;
  edition: EditionId;
  /** The official name; a member's without its owner. */
  en: string;
  /** Below the base and the language. */
  path: string;
  supertypes?: string[];
}

/** What lookup knows of Han characters. */
export interface Characters {
  /** A character's toneless readings, the usual one first, with spaces between. */
  readings: Record<string, string>;
  /** Traditional character to simplified. */
  simplified: Record<string, string>;
}

/** A name that gives one result, however many editions and owners have it. */
export interface Entry {
  /** Its position in `TermIndex.entries`. */
  number: number;
  name: string;
  /** The folded name, and where its words start. */
  key: string;
  wordStarts: number[];
  /** The length of `ifc`, `pset` or the like at the start of the key. */
  prefixLength: number;
  isMember: boolean;
  places: Place[];
}

/** One id, in the editions that name it alike. */
export interface Place extends Naming {
  /** Its position in `TermIndex.places`. */
  number: number;
  entry: Entry;
  /** The entry's name, perhaps in another letter case. */
  name: string;
  owner?: Entry;
  kind: TermKind;
  /** One bit an edition, in the order of `editionIds`. */
  editions: number;
  supertypes: Entry[];
  /** Given when they do not follow from the names. */
  irregular?: { id: string; path: string };
  /** Positions in `TermIndex.labels`: of `zh` (-1 without one), and of the other names. */
  label: number;
  otherLabels: number[];
  /** How likely it is to be wanted, other things being equal. */
  weight: number;
}

/** A distinct Chinese name or synonym, folded. */
export interface Label {
  key: string;
  /** The letters of all its readings. */
  letters: number;
}

/** The places of the key `n` are `places[starts[n]]` up to, but without, `places[starts[n + 1]]`. */
export interface PlaceLists {
  starts: Int32Array;
  places: Int32Array;
}

export interface Columns {
  entryKeys: Haystack;
  labelKeys: Haystack;
  /** By position in `entryKeys`: 1 where a word starts or a key ends. */
  wordEdges: Uint8Array;
  /** Letters as `lettersOf` gives them: of the key, and of what follows its prefix. */
  entryLetters: Int32Array;
  bareLetters: Int32Array;
  entryPairs: Int32Array;
  entryLengths: Uint16Array;
  prefixLengths: Uint8Array;
  /** The vocabulary as a list. */
  words: { word: string; letters: number; uses: number }[];
  labelLetters: Int32Array;
  /** By position in `labelKeys`: the first and the second letter of the spellings that start there. */
  firstLetters: Int32Array;
  secondLetters: Int32Array;
  /** By character code: the letters that its readings start with. */
  initials: Int32Array;
  /** This and the next three have one number a place. */
  entry: Int32Array;
  /** -1 for a definition. */
  owner: Int32Array;
  weight: Float32Array;
  partBonus: Uint8Array;
  placesByEntry: PlaceLists;
  placesByOwner: PlaceLists;
  placesByLabel: PlaceLists;
  placesByOtherLabel: PlaceLists;
}

export interface TermIndex {
  columns: Columns;
  entries: Entry[];
  places: Place[];
  labels: Label[];
  byKey: Map<string, Entry[]>;
  byShortName: Map<string, Entry>;
  /** The English words of all names, with how often each occurs. */
  vocabulary: Map<string, number>;
  /** By character code. */
  readings: Map<number, string[]>;
  simplified: Record<string, string>;
}

export interface Filters {
  edition?: EditionId;
  kind?: TermKind;
  source?: ZhSource;
}

/** A result: the place that fits the query best stands for its entry. */
export interface Hit {
  place: Place;
  score: number;
  /** Whether the query is a whole name of it, in any language or spelling. */
  isWhole: boolean;
}
