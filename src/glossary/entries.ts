// This project's own Chinese names and summaries. All are model-labelled.
import type { EditionId } from '../editions/editions.ts';
import type { Bilingual } from '../i18n/language.ts';
import { type Line, listOf, readTable } from './lines.ts';
import { sentenceOf } from './sentences.ts';

export const nameTables = ['definitions', 'members', 'properties', 'values'] as const;

export interface GlossaryEntry {
  zh?: string;
  /** Everyday words for the same thing. */
  synonyms: string[];
  summary?: Bilingual;
  /** To be shown beside a GB name that is wrong. */
  suggested?: string;
}

function tableOfMembers(owner: string): (typeof nameTables)[number] {
  if (/^(Pset|Qto)_/i.test(owner)) return 'properties';
  return /^PEnum/i.test(owner) ? 'values' : 'members';
}

/** The lines that speak of an id, the most particular first. */
export function linesFor(edition: EditionId, id: string): Line[] {
  const [owner, member] = id.split(/\.(.*)/s);
  const table = member === undefined ? 'definitions' : tableOfMembers(owner);
  // The editions spell one value as Other and as OTHER.
  const name = table === 'values' ? member.toUpperCase() : member;
  const keys =
    name === undefined ? [`${edition}:${id}`, id] : [`${edition}:${owner}.${name}`, `${owner}.${name}`, name];
  return keys.flatMap((key) => readTable(table).get(key) ?? []);
}

/** WR1 and UR2 are numbers rather than names. */
function numberedRule(id: string): string | undefined {
  const [, kind, number] = /\.([WU])R(\d+)$/i.exec(id) ?? [];
  return kind && `${kind.toUpperCase() === 'W' ? '形式限制' : '唯一性规则'} ${number}`;
}

function sentenceIn(file: string, key: string): Bilingual | undefined {
  const line = readTable(file).get(key);
  return line && sentenceOf(line.fields, line.place);
}

/** `id` is an official name or `Owner.Member`. */
export function glossaryEntry(edition: EditionId, id: string): GlossaryEntry {
  const lines = linesFor(edition, id);
  const [zh = numberedRule(id), ...synonyms] = listOf(lines.find(({ fields }) => fields[0])?.fields[0]);
  const summarised = lines.find(({ fields }) => fields[1]);
  return {
    zh,
    synonyms,
    summary: summarised
      ? sentenceOf(summarised.fields.slice(1), summarised.place)
      : sentenceIn('attribute-summaries.txt', id),
    suggested: readTable('suggestions.txt').get(id)?.fields[0],
  };
}

/** What a term of GB/T 16656.42 means. Terms are kept apart because `curve` and `surface` are entities too. */
export function termSummary(term: string): Bilingual | undefined {
  return sentenceIn('gb-terms.txt', term);
}
