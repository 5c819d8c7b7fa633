import type { EditionBundle } from '../editions/bundle.ts';
import { type EditionId, editionIds, pagedEditions } from '../editions/editions.ts';
import { readSchema } from '../express/resolve.ts';
import type { Schema } from '../express/schema.ts';
import { loadEdition } from '../sources/load-edition.ts';
import { defineDeclarations } from './declarations.ts';
import type { Definition, Subschema } from './model.ts';
import { withNames } from './naming.ts';
import { addOfficialUrls } from './official-texts.ts';
import { addApplicableSets, definePropertySets } from './property-sets.ts';
import { addReferences } from './references.ts';
import { placeByUse } from './subschemas.ts';
import { loadTemplates } from './templates.ts';

export interface EditionDictionary {
  edition: EditionId;
  coverage: EditionBundle['coverage'];
  bundle: EditionBundle;
  schema: Schema;
  /** By official name, in alphabetical order. */
  definitions: Map<string, Definition>;
  subschemas: Map<string, Subschema>;
  /** A definition by its name in any letter case. */
  find: (name: string) => Definition | undefined;
}

/** The editions that the site has pages for, oldest first. */
export type Dictionary = Map<EditionId, EditionDictionary>;

function byName<Named extends { name: string }>(list: Named[]): Map<string, Named> {
  const key = ({ name }: Named): string => name.toLowerCase();
  return new Map(list.toSorted((a, b) => (key(a) < key(b) ? -1 : 1)).map((each) => [each.name, each]));
}

function groupBySubschema(edition: EditionId, definitions: Definition[]): Subschema[] {
  const names = new Set(definitions.flatMap(({ subschema }) => subschema ?? []));
  return [...names].map((name) => ({
    kind: 'schema',
    ...withNames(edition, name),
    definitions: definitions.filter(({ subschema }) => subschema === name),
  }));
}

async function build(edition: EditionId): Promise<EditionDictionary> {
  const bundle = await loadEdition(edition);
  const schema = readSchema(...bundle.express);
  const templates = await loadTemplates(edition, schema);
  const definitions = byName([
    ...(await defineDeclarations(bundle, schema)),
    ...definePropertySets(edition, templates),
  ]);
  addReferences(schema, definitions);
  addApplicableSets(definitions);
  placeByUse(definitions);
  if (edition === 'ifc4x3') addOfficialUrls(definitions);
  const byKey = new Map([...definitions].map(([name, definition]) => [name.toLowerCase(), definition]));
  return {
    edition,
    coverage: bundle.coverage === 'official' && templates.some(({ partial }) => partial) ? 'partial' : bundle.coverage,
    bundle,
    schema,
    definitions,
    subschemas: byName(groupBySubschema(edition, [...definitions.values()])),
    find: (name) => byKey.get(name.toLowerCase()),
  };
}

const built = new Map<EditionId, Promise<EditionDictionary>>();

/** One edition, from the best sources at hand. Built once in a process. */
export function loadEditionDictionary(edition: EditionId): Promise<EditionDictionary> {
  const dictionary = built.get(edition) ?? build(edition);
  built.set(edition, dictionary);
  return dictionary;
}

export function editionsWithPages(): readonly EditionId[] {
  return process.env.BIAODA_ALL_EDITIONS ? editionIds : pagedEditions;
}

export async function loadDictionary(editions: readonly EditionId[] = editionsWithPages()): Promise<Dictionary> {
  const dictionaries = await Promise.all(editions.map(loadEditionDictionary));
  return new Map(dictionaries.map((dictionary) => [dictionary.edition, dictionary]));
}
