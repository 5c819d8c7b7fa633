// What a reader typed or pasted, reduced to the names in it.
import { type EditionId, editionIds, editionTitles } from '../editions/editions.ts';
import { fold } from './fold.ts';
import type { TermIndex } from './model.ts';

/** Several times the longest name. The rest of a longer query is ignored. */
const longestQuery = 300;

export interface Query {
  /** In half width and simplified characters. */
  text: string;
  /** From a word such as `ifc4` beside the others. */
  edition?: EditionId;
  /** The names that a pasted line of a file, of EXPRESS or of a URL is about, in order. */
  quoted: string[];
  /** Whether it is written `.ITEM.`, as a file writes an enumeration item. */
  isItem: boolean;
}

const editionsByWord = new Map(editionIds.flatMap((id) => [id, fold(editionTitles[id])].map((word) => [word, id])));

function quotedNames(text: string): string[] {
  const code = text.replace(/'[^']*'|\/\*.*?\*\//g, ' ');
  if (/#\d+\s*=/.test(code) || /^\(?\s*\w+\s*\(.*[#$*,)]|^\w+\($/.test(code))
    return [...code.matchAll(/\b([a-z]\w*)\s*(?:\(|$)/gi)].map(([, name]) => name);
  const name =
    /^(?:ENTITY|TYPE|FUNCTION|RULE|SCHEMA)\s+(\w+)/.exec(text) ??
    /^<\/?(?:\w+:)?(\w+)/.exec(text) ??
    /^https?:.*\/(\w+)(?:\.html?|\/)?(?:#.*)?$/.exec(text);
  return name ? [name[1]] : [];
}

export function readQuery({ simplified, byKey }: TermIndex, typed: string): Query {
  const plain = typed.trimStart().slice(0, longestQuery).normalize('NFKC').replace(/\s+/g, ' ').trim();
  const text = Array.from(plain, (character) => simplified[character] ?? character).join('');
  const words = text.split(' ');
  // `step` is also a word of many names, so it must be in capitals.
  const isEdition = (word: string): boolean => (word === 'STEP' || /\d/.test(word)) && editionsByWord.has(fold(word));
  const editionWord = words.length > 1 && !byKey.has(fold(text)) ? words.find(isEdition) : undefined;
  return {
    text: words.filter((word) => word !== editionWord).join(' '),
    edition: editionWord ? editionsByWord.get(fold(editionWord)) : undefined,
    quoted: quotedNames(text),
    isItem: /^\.\w+\.$/.test(text),
  };
}
