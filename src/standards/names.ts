// The Chinese names that the GB standards give.
import { type EditionId, isIfc } from '../editions/editions.ts';
import type { Kind, PrintedTerm } from './facts.ts';
import { loadErrata, loadFacts, loadStandards, type Standard } from './load.ts';
import { standardPath } from './paths.ts';

export interface GbName {
  id: string;
  kind: Kind;
  /** The edition that the standard restates. */
  edition: EditionId;
  zh: string;
  /** Such as `GB/T 51447—2021`. */
  standard: string;
  clause?: string;
  table?: string;
  document: string;
  line: number;
  role: PrintedTerm['role'];
  idPrinted: string;
  zhPrinted: string;
  abbreviation?: string;
  /** A better name, where the errata show this one to be wrong. */
  suggested?: string;
  /** The page and anchor of its clause or table, without base or language. */
  path: string;
}

export interface GbTerm extends GbName {
  /** The names that it has elsewhere, and its abbreviations. */
  otherNames: string[];
}

const roles: PrintedTerm['role'][] = ['definition', 'index', 'mention'];

function namesIn(standard: Standard): GbName[] {
  const errata = loadErrata(standard).filter(({ suggested }) => suggested);
  return loadFacts(standard).flatMap(({ document, terms }) =>
    terms.map(({ clause, corrected: _, ...term }) => ({
      ...term,
      edition: standard.edition,
      standard: standard.number,
      clause: clause ?? undefined,
      document,
      suggested: errata.find(({ ids, printed }) => ids[0] === term.id && term.zh.includes(printed))?.suggested,
      path: standardPath(standard, { clause, table: term.table }),
    })),
  );
}

let printings: GbName[] | undefined;

/** Every place where a standard prints an identifier with a Chinese name, in the order of the texts. */
export function gbPrintings(): GbName[] {
  printings ??= loadStandards().flatMap(namesIn);
  return printings;
}

const keyOf = (edition: string, id: string): string => `${isIfc(edition)} ${id}`;

let distinct: Map<string, GbName[]> | undefined;

function distinctNames(): Map<string, GbName[]> {
  if (distinct) return distinct;
  distinct = new Map();
  for (const name of gbPrintings().toSorted((a, b) => roles.indexOf(a.role) - roles.indexOf(b.role))) {
    // A term and an entity may be spelt alike.
    const key = keyOf(name.edition, name.kind === 'term' ? `term ${name.id}` : name.id);
    const known = distinct.get(key) ?? [];
    if (!known.some(({ zh }) => zh === name.zh)) distinct.set(key, [...known, name]);
  }
  return distinct;
}

/** The different names of a definition or member, best first, each at the place that defines it if there is one. */
export function gbNames(edition: string, id: string): GbName[] {
  return distinctNames().get(keyOf(edition, id)) ?? [];
}

/** Every named thing with each of its different names, best first. */
export function allGbNames(): GbName[] {
  return [...distinctNames().values()].flat();
}

/** The names that belong to no definition: terms, topological symbols and units. */
export function gbTerms(): GbTerm[] {
  const abbreviated = gbPrintings().filter(({ abbreviation }) => abbreviation);
  const abbreviationsOf = (term: GbName): Set<string> =>
    new Set(abbreviated.flatMap(({ id, abbreviation = '' }) => (id === term.id ? [abbreviation] : [])));
  return [...distinctNames().values()]
    .filter(([{ kind }]) => kind === 'term')
    .map(([best, ...others]) => ({
      ...best,
      otherNames: [...others.map(({ zh }) => zh), ...abbreviationsOf(best)],
    }));
}

/** Annex A's short names: short name to entity. */
export function gbShortNames(): Record<string, string> {
  const tables = loadStandards().flatMap((standard) => loadFacts(standard).flatMap(({ tables }) => tables));
  const entries = tables.flatMap(({ entries }) => entries);
  return Object.fromEntries(entries.flatMap(({ id, shortName }) => (id && shortName ? [[shortName, id]] : [])));
}
