// Which subschema each definition belongs to. IFC's EXPRESS files do not say.
import type { IfcSchemaVersion } from '@ifc-lite/data';
import type { EditionId } from '../editions/editions.ts';
import type { Declaration } from '../express/schema.ts';
import { listedSubschemas } from '../sources/listed-subschemas.ts';
import type { Definition } from './model.ts';
import { loadOfficialTexts, type OfficialText } from './official-texts.ts';

export type SubschemaFinder = (declaration: Declaration) => string | undefined;

/** Oldest first: where their lists spell a subschema in different letter case, the newest has the official spelling. */
const versions: Partial<Record<EditionId, IfcSchemaVersion>> = { ifc2x3: 'IFC2X3', ifc4: 'IFC4', ifc4x3: 'IFC4X3' };

export async function subschemaFinder(edition: EditionId, texts: Map<string, OfficialText>): Promise<SubschemaFinder> {
  if (edition === 'step') return ({ scope }) => scope.schema.name;
  const version = versions[edition];
  // An application protocol is published as one long form.
  if (!version) return () => undefined;
  const own = await listedSubschemas(version);
  const lists = await Promise.all(Object.values(versions).map(listedSubschemas));
  const spellings = new Map(lists.flatMap((list) => [...list.values()]).map((name) => [name.toLowerCase(), name]));
  // The addresses of official pages name the subschema, except in IFC4.3, where a type stays where IFC4 had it.
  const addresses = edition === 'ifc4x3' ? loadOfficialTexts('ifc4') : texts;
  return ({ name }) => {
    const official = /\/(ifc\w+)\/lexical\//.exec(addresses.get(name)?.spec_url ?? '')?.[1];
    const listed = own.get(name)?.toLowerCase();
    return spellings.get((edition === 'ifc4x3' ? (listed ?? official) : (official ?? listed)) ?? '');
  };
}

/** Neither source places IFC4.3's enumerations and selects, so each joins the subschema that uses it most. */
export function placeByUse(definitions: Map<string, Definition>): void {
  const unplaced = [...definitions.values()].filter(({ kind, subschema }) => kind === 'type' && !subschema);
  // A select may be used only by another, which the first round places.
  for (const type of [...unplaced, ...unplaced]) {
    const users = type.referencedBy.map(({ name }) => name);
    const placesOf = (names: string[]): string[] => names.flatMap((name) => definitions.get(name)?.subschema ?? []);
    const places =
      [placesOf(users), placesOf('members' in type ? type.members : [])].find(({ length }) => length) ?? [];
    const count = (place: string): number => places.filter((each) => each === place).length;
    type.subschema ??= places.toSorted((a, b) => count(b) - count(a))[0];
  }
}

export const layers = ['core', 'shared', 'domain', 'resource'] as const;
export type Layer = (typeof layers)[number];

/** The layer of IFC's architecture. STEP's schemas are all resources. */
export function layerOf(subschema: string): Layer {
  if (/Kernel|Extension$/.test(subschema)) return 'core';
  if (subschema.startsWith('IfcShared')) return 'shared';
  return subschema.endsWith('Domain') ? 'domain' : 'resource';
}
