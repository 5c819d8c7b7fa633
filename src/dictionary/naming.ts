// Gives every definition and member its Chinese names and summary, whichever source they come from.
import type { EditionId } from '../editions/editions.ts';
import { glossaryEntry } from '../glossary/entries.ts';
import { type GbName, gbNames } from '../standards/names.ts';
import type { ChineseName, Described } from './model.ts';

/** What the official files say about it. */
export interface Official {
  definition?: string;
  zh?: string;
}

export function fromGb({ zh, standard, clause, table, path, suggested }: GbName): ChineseName {
  return { text: zh, source: 'gb', standard, clause, table, path, suggested };
}

export function withNames(edition: EditionId, name: string, owner?: string, official: Official = {}): Described {
  const id = owner ? `${owner}.${name}` : name;
  const ours = glossaryEntry(edition, id);
  const candidates: ChineseName[] = [
    ...gbNames(edition, id).map(fromGb),
    ...(official.zh ? [{ text: official.zh, source: 'buildingsmart' } as const] : []),
    ...[ours.zh ?? [], ours.synonyms].flat().map((text): ChineseName => ({ text, source: 'model-labelled' })),
  ];
  const [zh = null, ...rest] = candidates.filter(({ text }, at) => candidates.findIndex((c) => c.text === text) === at);
  if (zh && zh.source !== 'model-labelled') zh.suggested ??= ours.suggested;
  const otherNames = rest.filter(({ text }) => text !== zh?.suggested);
  return {
    id,
    name,
    zh,
    otherNames: otherNames.length > 0 ? otherNames : undefined,
    summary: ours.summary,
    definition: official.definition,
  };
}

/** Such as `GB/T 16656.43—1999 4.4.11`. A table that is numbered after its clause stands for it. */
export function citationOf({ standard, clause, table }: ChineseName): string | undefined {
  const place = table
    ? [clause && !table.startsWith(clause) && clause, `表 ${table}`]
    : [clause?.replace(/^\d+$/, '第 $& 章')];
  return standard && [standard, ...place].filter(Boolean).join(' ');
}
