// Gives every definition and member its Chinese names and summary, whichever source they come from.
import type { EditionId } from '../editions/editions.ts';
import type { ChineseName, Described } from './model.ts';

/** What the official files say about it. */
export interface Official {
  definition?: string;
  zh?: string;
}

export function withNames(_edition: EditionId, name: string, owner?: string, official: Official = {}): Described {
  const id = owner ? `${owner}.${name}` : name;
  const names: ChineseName[] = official.zh ? [{ text: official.zh, source: 'buildingsmart' }] : [];
  return { id, name, zh: names[0] ?? null, definition: official.definition };
}

/** Such as `GB/T 16656.43—1999 4.4.11`. */
export function citationOf({ standard, clause, table }: ChineseName): string | undefined {
  return standard && [standard, clause, table && `表 ${table}`].filter(Boolean).join(' ');
}
