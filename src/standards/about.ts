// What each standard says about one definition.
import type { EditionId } from '../editions/editions.ts';
import type { Entry, PrintedTerm, Table } from './facts.ts';
import { type DocumentFacts, loadErrata, loadFacts, loadProvisionRecords, type Standard, standardsOf } from './load.ts';
import type { Erratum, ProvisionRecord } from './model.ts';

export interface About {
  standard: Standard;
  /** Its name and those of its members, wherever they are printed. */
  printings: PrintedTerm[];
  provisions: ProvisionRecord[];
  errata: Erratum[];
  /** Its feature tables, and its own entry where that has a unit or values, which its page otherwise lacks. */
  tables: { facts: DocumentFacts; table: Table }[];
}

function hasValues({ id, symbol, members = [] }: Entry): boolean {
  return (
    Boolean(symbol) ||
    members.some((row) => row.values || (row.kind === 'enum-item' && /\.[a-z]/.test(row.id?.slice(id?.length) ?? '')))
  );
}

function gather(standard: Standard): Map<string, About> {
  const byName = new Map<string, About>();
  const about = (id: string): About => {
    const [name] = id.split('.');
    const found = byName.get(name) ?? { standard, printings: [], provisions: [], errata: [], tables: [] };
    byName.set(name, found);
    return found;
  };
  for (const facts of loadFacts(standard)) {
    for (const term of facts.terms) if (term.kind !== 'term') about(term.id).printings.push(term);
    for (const table of facts.tables) {
      if (table.subject) about(table.subject).tables.push({ facts, table });
      if (table.layout === 'units') about('IfcConversionBasedUnit').tables.push({ facts, table });
      for (const entry of table.entries) {
        if (entry.id && entry.kind !== 'term' && hasValues(entry))
          about(entry.id).tables.push({ facts, table: { ...table, entries: [entry] } });
      }
    }
  }
  for (const provision of loadProvisionRecords(standard)) about(provision.entity).provisions.push(provision);
  for (const erratum of loadErrata(standard))
    for (const found of new Set(erratum.ids.map(about))) found.errata.push(erratum);
  return byName;
}

const gathered = new Map<EditionId, Map<string, About>[]>();

export function standardsAbout(edition: EditionId, name: string): About[] {
  const maps = gathered.get(edition) ?? standardsOf(edition).map(gather);
  gathered.set(edition, maps);
  return maps.flatMap((byName) => {
    const found = byName.get(name);
    // Names carry over to other editions; the rest is about the edition that the standard restates.
    if (found?.standard.edition === edition) return [found];
    return found?.printings.length ? [{ ...found, provisions: [], errata: [], tables: [] }] : [];
  });
}

export function hasGbFacts(edition: EditionId, name: string): boolean {
  return standardsAbout(edition, name).length > 0;
}
