// Paths of the standards' pages, without base or language.
import type { Standard } from './load.ts';

export function clauseAnchor(clause: string): string {
  return `clause-${clause}`;
}

export function tableAnchor(table: string): string {
  return `table-${table}`;
}

export function standardPath({ id }: Standard, place: { clause?: string | null; table?: string } = {}): string {
  const anchor = place.table ? tableAnchor(place.table) : place.clause && clauseAnchor(place.clause);
  return `standards/${id}/${anchor ? `#${anchor}` : ''}`;
}
