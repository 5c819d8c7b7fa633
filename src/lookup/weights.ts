// Which of two equally good matches a reader more likely wants. Weights stay below the gaps between whole names' tiers.
import { type EditionId, editionIds } from '../editions/editions.ts';
import type { Entry, Place, TermIndex, TermKind } from './model.ts';

const kindWeights: Record<TermKind, number> = {
  entity: 50,
  pset: 34,
  qto: 32,
  type: 30,
  term: 30,
  schema: 24,
  property: 18,
  quantity: 16,
  attribute: 16,
  function: 14,
  penum: 12,
  'enum-item': 12,
  rule: 4,
  'penum-item': 4,
};

export function editionBit(edition: EditionId): number {
  return 1 << editionIds.indexOf(edition);
}

/** The editions that the GB standards restate. */
const restated = editionBit('ifc4') | editionBit('step');

/** An entity and all its supertypes, nearest first. */
export function lineageOf(entity: Entry): Set<Entry> {
  const lineage = new Set([entity]);
  for (const { places } of lineage) for (const place of places) for (const next of place.supertypes) lineage.add(next);
  return lineage;
}

function ownWeight({ kind, zhSource, editions }: Place): number {
  const source = zhSource === 'gb' ? 18 : zhSource ? 1 : 0;
  return kindWeights[kind] + source + (editions & restated ? 8 : editions & editionBit('ifc4x3') ? 6 : 0);
}

/** Someone who gives only a part of a name is more likely after a definition than after a member. */
export function partBonus({ owner, kind }: Place): number {
  return owner ? 0 : kind === 'entity' ? 40 : 20;
}

export function weigh({ entries, places }: Pick<TermIndex, 'entries' | 'places'>): void {
  const descendants = new Uint16Array(entries.length);
  const products = new Set<Entry>();
  for (const entry of entries) {
    if (entry.places[0].kind !== 'entity') continue;
    for (const supertype of lineageOf(entry)) {
      descendants[supertype.number]++;
      if (supertype.name === 'IfcProduct') products.add(entry);
    }
  }
  for (const place of places) {
    const { entry, owner } = place;
    // Things that are built are asked for most, and an attribute is best shown where most entities inherit it from.
    const reach = Math.log2(1 + descendants[(owner ?? entry).number]) / 2;
    const common = owner?.name.endsWith('Common') ? 0.5 : 0;
    place.weight = ownWeight(place) + (products.has(entry) ? 14 : 0) + reach + common;
    place.weight += Math.min(4, Math.log2(entry.places.length));
  }
}
