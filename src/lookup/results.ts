import { type EditionId, editionIds, pagedEditions } from '../editions/editions.ts';
import { definitionPath } from '../editions/path.ts';
import type { Language } from '../i18n/language.ts';
import type { Place, TermKind, ZhSource } from './model.ts';
import { editionBit } from './weights.ts';

/** A row of `biaoda lookup` and of `biaoda export`. */
export interface TermRow {
  /** The official name, `Owner.Member`, or a term's English words. */
  id: string;
  kind: TermKind;
  edition: EditionId;
  en: string;
  zh: string | null;
  zhSource: ZhSource | null;
  /** Its page on the site; null in an edition that has no pages. */
  href: string | null;
  /** The GB standard and clause that give `zh`. */
  citation: string | null;
}

/** A result opens in the first of these that has it. The GB standards restate the first two. */
const preferredEditions: EditionId[] = ['ifc4', 'step', 'ifc4x3', 'ifc2x3', 'ap242', 'ap214', 'ap203e2', 'ap203'];

export function idOf({ name, owner, irregular }: Place): string {
  return irregular?.id ?? (owner ? `${owner.name}.${name}` : name);
}

export function editionOf({ editions }: Place, wanted?: EditionId): EditionId {
  return wanted ?? preferredEditions.find((edition) => editions & editionBit(edition)) ?? preferredEditions[0];
}

/** Every edition that has the place's id, whatever it is called there in Chinese. */
export function editionsOf({ entry, owner }: Place): EditionId[] {
  const bits = entry.places.reduce((all, place) => (place.owner === owner ? all | place.editions : all), 0);
  return editionIds.filter((edition) => bits & editionBit(edition));
}

/** The place of the same owner's member in another edition, where it may be spelt otherwise. */
export function placeIn(place: Place, edition: EditionId): Place {
  const isThere = ({ owner, editions }: Place): boolean =>
    owner === place.owner && (editions & editionBit(edition)) !== 0;
  return isThere(place) ? place : (place.entry.places.find(isThere) ?? place);
}

/** Below the base and the language. */
export function pathOf({ name, owner, irregular }: Place, edition: EditionId): string {
  if (irregular) return irregular.path;
  return owner ? definitionPath(edition, owner.name, name) : definitionPath(edition, name);
}

/** The same member in other owners, one place an owner. */
export function otherPlaces({ entry, owner }: Place, isAdmitted: (place: Place) => boolean): Place[] {
  const byOwner = new Map<Place['owner'], Place>();
  for (const place of entry.places) {
    const rival = byOwner.get(place.owner);
    if (place.owner !== owner && isAdmitted(place) && place.weight > (rival?.weight ?? -1))
      byOwner.set(place.owner, place);
  }
  return [...byOwner.values()];
}

/** A page from the root of the site, as a report links it. */
export function rootHref(lang: Language, edition: EditionId, path: string): string | null {
  return pagedEditions.includes(edition) ? `/${lang}/${path}` : null;
}

export function rowOf(place: Place, lang: Language, wanted?: EditionId): TermRow {
  const { kind, name, zh, zhSource } = place;
  const edition = editionOf(place, wanted);
  const href = rootHref(lang, edition, pathOf(place, edition));
  return { id: idOf(place), kind, edition, en: name, zh, zhSource, href, citation: place.citation ?? null };
}
