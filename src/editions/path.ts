import type { EditionId } from './editions.ts';

/** Where a definition's page lies below the language, such as `ifc4/IfcWall/#Name`. */
export function definitionPath(edition: EditionId, name: string, member?: string): string {
  return `${edition}/${encodeURIComponent(name)}/${member ? `#${encodeURIComponent(anchorOf(member))}` : ''}`;
}

/** An HTML id may hold anything but white space, which some property names and values have. */
export function anchorOf(member: string): string {
  return member.replace(/\s+/g, '_');
}
