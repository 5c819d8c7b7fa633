// The vocabulary that extraction matches against, from the best sources at hand.
import type { PropertySetTemplate } from '../editions/bundle.ts';
import { type EditionId, isIfc } from '../editions/editions.ts';
import { readSchema } from '../express/resolve.ts';
import { Lexicon } from '../extract/lexicon.ts';
import {
  type Definition,
  mergeDefinitions,
  plainDefinition,
  schemaDefinitions,
  setDefinitions,
  type Word,
} from '../extract/vocabulary.ts';
import { readTable } from '../glossary/lines.ts';
import type { Kind, Row } from '../standards/facts.ts';
import { loadFacts, standardsOf } from '../standards/load.ts';
import { listedSubschemas } from './listed-subschemas.ts';
import { loadEdition } from './load-edition.ts';
import { loadPropertySets } from './property-sets.ts';

function wordsOf({ id, kind, dataTypes }: Row): Word[] {
  return id && kind && kind !== 'term' ? [{ id, kind, name: id.slice(id.indexOf('.') + 1), dataTypes }] : [];
}

/** What the committed facts know to exist. It stands in for what a partial schema lacks. */
function extractedDefinitions(edition: EditionId): Definition[] {
  const facts = standardsOf(edition).flatMap(loadFacts);
  const entries = facts.flatMap(({ tables }) => tables).flatMap(({ entries }) => entries);
  const listed = entries.flatMap((entry) =>
    wordsOf(entry).map((word) => {
      const members = (entry.members ?? []).flatMap(wordsOf).filter(({ id }) => id.startsWith(`${word.id}.`));
      return { ...word, members, appliesTo: entry.applicableTo?.map(({ entity }) => entity) };
    }),
  );
  const named = facts
    .flatMap(({ terms }) => terms)
    .flatMap(wordsOf)
    .map((word) => ({ ...word, members: [] }));
  const definitions: Definition[] = [...listed, ...named].filter(({ id }) => !id.includes('.'));
  const members = named.filter(({ id }) => id.includes('.'));
  return definitions.map((each) => ({
    ...each,
    members: [...each.members, ...members.filter(({ id }) => id.startsWith(`${each.id}.`))],
  }));
}

/** Without the official files IFC4 has no quantity sets. IFC4X3's, which the package has, kept nearly all their names. */
async function quantitySetStandIns(): Promise<PropertySetTemplate[]> {
  return (await loadPropertySets('ifc4x3')).filter(({ kind }) => kind === 'qto');
}

/** The glossary has every set, enumeration, property and value by name, though not which belongs to which. */
function withGlossaryNames(definitions: Definition[], printed: Definition[]): Definition[] {
  const namesIn = (table: string): string[] => [...readTable(table).keys()].filter((key) => /^\w+$/.test(key));
  const words = (table: string, kind: Kind): Word[] => namesIn(table).map((name) => ({ id: name, name, kind }));
  const kinds = { Pset: 'pset', Qto: 'qto', PEnum: 'penum' } as const;
  const spare: Partial<Record<Kind, Word[]>> = {
    pset: words('properties', 'property'),
    qto: words('properties', 'quantity'),
    penum: words('values', 'penum-item'),
  };
  const named = Object.entries(kinds).flatMap(([prefix, kind]) =>
    namesIn('definitions')
      .filter((name) => name.startsWith(`${prefix}_`))
      .map((name) => plainDefinition(name, kind)),
  );
  const whole = new Set(printed.filter(({ members }) => members.length > 0).map(({ id }) => id));
  return mergeDefinitions([...definitions, ...named]).map((each) =>
    whole.has(each.id) ? each : { ...each, spare: spare[each.kind] },
  );
}

export async function loadLexicon(edition: EditionId): Promise<{ lexicon: Lexicon; official: boolean }> {
  const { express, coverage } = await loadEdition(edition);
  const schema = readSchema(...express);
  const sets = await loadPropertySets(edition);
  const official = coverage === 'official' && !sets.some(({ partial }) => partial);
  const subschemas = isIfc(edition) ? await listedSubschemas('IFC4') : new Map<string, string>();
  const schemaNames = isIfc(edition) ? [...subschemas.values()] : schema.scopes.map((scope) => scope.schema.name);
  const printed = official || edition === 'ifc2x3' ? [] : extractedDefinitions(edition);
  const lacksSets = !official && edition === 'ifc4';
  const definitions = mergeDefinitions([
    ...schemaDefinitions(schema, coverage === 'official').map((each) => ({
      ...each,
      subschema: subschemas.get(each.id),
    })),
    ...schemaNames.map((name) => plainDefinition(name, 'schema')),
    ...setDefinitions(sets),
    ...printed,
    ...(lacksSets ? setDefinitions(await quantitySetStandIns()) : []),
  ]);
  return { lexicon: new Lexicon(lacksSets ? withGlossaryNames(definitions, printed) : definitions), official };
}
