// Queries that point at particular places: a name as it is spelt, Owner.Member, a pasted line, a GB clause.
import { fold } from './fold.ts';
import type { Entry, Place, TermIndex } from './model.ts';
import type { Query } from './query.ts';
import { slipsFrom } from './slips.ts';
import { tiers } from './tiers.ts';
import { lineageOf } from './weights.ts';

type Offer = (place: Place, score: number) => void;

function definitionsNamed({ byKey, byShortName }: TermIndex, name: string): Entry[] {
  const key = fold(name);
  const found = byKey.get(key)?.filter(({ isMember }) => !isMember) ?? [];
  return found.length > 0 ? found : (byKey.get(`ifc${key}`) ?? [byShortName.get(key) ?? []].flat());
}

/** Among names that fold alike, the one that is spelt as typed wins. */
function offerSpellings({ byKey }: TermIndex, { text, isItem }: Query, offer: Offer): void {
  for (const { name, isMember, wordStarts, places } of byKey.get(fold(text)) ?? []) {
    const isSame = name === text;
    let score = tiers.definition + (isSame ? 200 : name.toLowerCase() === text.toLowerCase() ? 100 : 0);
    // `Wall` and `WALL` ask for IfcWall, though members are called so too; `OwnerHistory` asks for the attribute.
    if (isMember) score = !isSame ? tiers.name : wordStarts.length > 1 ? tiers.definition + 100 : tiers.name + 60;
    for (const place of places) offer(place, isItem && place.kind.endsWith('item') ? tiers.definition + 200 : score);
  }
}

/** After `Owner.`, the members that begin with the key or are a slip away from it. */
function offerMembersLike({ places, columns }: TermIndex, owners: Entry[], key: string, offer: Offer): void {
  const { starts, places: members } = columns.placesByOwner;
  const slips = slipsFrom(key);
  for (const { number } of new Set(owners.flatMap((owner) => [...lineageOf(owner)]))) {
    for (const at of members.subarray(starts[number], starts[number + 1])) {
      const place = places[at];
      const cost = place.entry.key.startsWith(key) ? 0 : slips(place.entry.key, 0, -1);
      if (cost < Infinity) offer(place, tiers.ofOwner - 20 * cost);
    }
  }
}

/** Also `Entity.InheritedAttribute`, and `SCHEMA.ENTITY` as TYPEOF gives it. */
function offerQualified(index: TermIndex, text: string, offer: Offer): void {
  const [, first, second] = /^\W*(\w+) ?[.#/\\ ] ?(.+)$/.exec(text) ?? [];
  if (!first) return;
  // A space is a weaker sign than a dot: `wall type` is IfcWallType first.
  const isDotted = !text.startsWith(`${first} ${second}`);
  const tier = isDotted ? tiers.definition + 300 : tiers.exact;
  const namesakes = index.byKey.get(fold(second)) ?? [];
  const owners = definitionsNamed(index, first);
  if (isDotted && owners.length > 0) offerMembersLike(index, owners, fold(second), offer);
  for (const named of owners) {
    const lineage = lineageOf(named);
    for (const { places } of namesakes) {
      for (const place of places) {
        const spelling = (place.name === second ? 100 : 0) + (named.name === first ? 100 : 0);
        if (place.owner === named) offer(place, tier + (isDotted ? 100 + spelling : 0));
        else if (place.owner && lineage.has(place.owner)) offer(place, tier);
      }
    }
  }
  if (isDotted && owners.every(({ places }) => places[0].kind === 'schema') && !index.byKey.has(fold(text)))
    for (const { isMember, places } of namesakes) if (!isMember) for (const place of places) offer(place, tiers.name);
}

/** `GB/T 16656.43-1999 4.4.11` finds what that clause names. The year and the dash may be left out. */
function offerCited({ places }: TermIndex, text: string, offer: Offer): void {
  if (!/^GB\W*T?\W*\d{5}/i.test(text)) return;
  const numbersOf = (citation: string): string =>
    `${(citation.replace(/(?<=\d{5}(?:\.\d+)?)\s*[-–—]+\s*\d{4}/, '').match(/\d+/g) ?? []).join('.')}.`;
  const wanted = numbersOf(text);
  for (const place of places)
    if (place.citation && numbersOf(place.citation).startsWith(wanted)) offer(place, tiers.name);
}

export function exactScores(index: TermIndex, query: Query): Map<Place, number> {
  const scores = new Map<Place, number>();
  const offer: Offer = (place, score) => void scores.set(place, Math.max(score, scores.get(place) ?? 0));
  offerSpellings(index, query, offer);
  offerQualified(index, query.text, offer);
  offerCited(index, query.text, offer);
  query.quoted.forEach((name, order) => {
    for (const { places } of definitionsNamed(index, name))
      for (const place of places)
        if (place.kind !== 'term') offer(place, tiers.definition + 100 * (query.quoted.length - order));
  });
  return scores;
}
