// How many Chinese names come from each source.
import type { TermKind } from '../lookup/model.ts';
import { type ZhSource, zhSources } from '../lookup/model.ts';
import type { Term } from './terms.ts';

export const coverageColumns = [...zhSources, 'none', 'total'] as const;
export type NameCounts = Record<ZhSource | 'none' | 'total', number>;

export interface NameCoverage {
  kinds: { kind: TermKind; counts: NameCounts }[];
  all: NameCounts;
}

const kindOrder: TermKind[] = [
  'schema',
  'entity',
  'attribute',
  'type',
  'enum-item',
  'function',
  'rule',
  'pset',
  'property',
  'qto',
  'quantity',
  'penum',
  'penum-item',
  'term',
];

function count(terms: Term[]): NameCounts {
  const counts = { gb: 0, buildingsmart: 0, 'model-labelled': 0, none: 0, total: terms.length };
  for (const { zhSource } of terms) counts[zhSource ?? 'none']++;
  return counts;
}

export function nameCoverage(terms: Term[]): NameCoverage {
  const kinds = kindOrder.map((kind) => ({ kind, counts: count(terms.filter((term) => term.kind === kind)) }));
  return { kinds: kinds.filter(({ counts }) => counts.total > 0), all: count(terms) };
}
