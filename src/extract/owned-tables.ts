// Tables of types, entities, property sets and quantity sets: an owner in a merged cell, and a row for each member.
import type { Entry, Kind, Layout, Row } from '../standards/facts.ts';
import { type Group, type MemberCell, readGroups } from './groups.ts';
import { pickName } from './lexicon.ts';
import { matchMembers } from './match-members.ts';
import { matchName } from './match-name.ts';
import { matchOwners } from './match-owners.ts';
import type { RawTable } from './outline.ts';
import { isCorrected, type Reading, type Verdict } from './reading.ts';
import { returnStrayRow, splitRunTogether } from './regroup.ts';
import { readApplicability, readDataTypes } from './set-cells.ts';
import { hasHan } from './text.ts';
import { tidySymbol, valuesOf, withoutPower } from './units.ts';
import type { Definition } from './vocabulary.ts';

const ownerKinds: Partial<Record<Layout, Kind[]>> = {
  types: ['type'],
  entities: ['entity'],
  'property-sets': ['pset', 'penum'],
  'quantity-sets': ['qto'],
};

const simpleTypes = ['BINARY', 'BOOLEAN', 'INTEGER', 'LOGICAL', 'NUMBER', 'REAL', 'STRING'];

/** A type without members has its base type, range or unit in their place. */
function describeType(reading: Reading, cell: MemberCell): Partial<Row> {
  const { id, zh, printed } = cell;
  const base =
    pickName(id, simpleTypes, 0.2) ?? (id.length > 8 ? matchName(reading, id, ['type']).word?.id : undefined);
  if (base) return { dataTypes: [base] };
  const corrected = isCorrected(cell) || undefined;
  if (/ to /.test(id)) return { text: id, corrected };
  return {
    symbol: tidySymbol(id) || undefined,
    unit: tidySymbol(zh) || undefined,
    printed: id === printed.id ? undefined : printed.id,
    corrected,
  };
}

/** A list of allowed values in one cell, such as font weights, which have no names. */
function splitValues(cell: MemberCell): MemberCell[] {
  const values = hasHan(cell.zh) ? [] : (cell.id.match(/\d{2,}/g) ?? []);
  return values.length > 2 ? values.map((id) => ({ ...cell, zh: '', id })) : [cell];
}

function readMembers(reading: Reading, group: Group, owner: Definition): Row[] {
  const cells = group.members.flatMap(splitValues).flatMap((cell) => splitRunTogether(reading, cell, owner));
  const verdicts = matchMembers(reading, cells, owner);
  const [first] = owner.members;
  const missing = owner.members.filter((word) => !verdicts.some((verdict) => verdict.word === word));
  if (group.bare && cells.length > 0 && missing.length > 0) {
    const lost = reading.cell(group.owners[0].place, { zh: '', id: '' });
    reading.record(
      lost,
      { reason: 'lost', candidates: (missing.includes(first) ? [first] : missing.slice(0, 3)).map(({ id }) => id) },
      'definition',
    );
  }
  return cells.map((cell, at) => {
    const { word } = verdicts[at];
    // A select's members are defined elsewhere, and an inherited attribute by its supertype.
    const row = reading.record(cell, verdicts[at], word?.id.startsWith(`${owner.id}.`) ? 'definition' : 'mention');
    if (word?.kind === 'property' || word?.kind === 'quantity') {
      const [printed] = cell.rest;
      const dataTypes = readDataTypes(reading, cell.place, printed, word);
      return { ...row, dataTypes, printed: printed === dataTypes?.join('/') ? undefined : printed };
    }
    return { ...row, values: valuesOf(row.id, cell.rest) };
  });
}

function readEntry(reading: Reading, group: Group, verdict: Verdict<Definition>): Entry {
  const { word: owner } = verdict;
  const [head = { line: group.members[0]?.place.line, id: owner?.id, kind: owner?.kind }] = group.owners.map((cell) =>
    reading.record(cell, verdict, 'definition'),
  );
  const entry: Entry = { number: group.number, ...head };
  if (!owner) {
    const candidates = group.owners.length > 0 ? [] : verdict.candidates;
    return {
      ...entry,
      members: group.members.map((cell) => reading.record(cell, { reason: 'no-owner', candidates }, 'definition')),
    };
  }
  if (owner.kind === 'type' && owner.members.length === 0 && group.members.length === 1) {
    const description = describeType(reading, group.members[0]);
    return { ...entry, ...description, corrected: entry.corrected ?? description.corrected };
  }
  // A cell that holds another set's identifier holds its template type and entity too.
  const [cell] = group.owners;
  const isOwnCell = cell && (matchName(reading, cell.id, undefined).word ?? owner) === owner;
  return {
    ...entry,
    templateType: isOwnCell ? group.templateType : undefined,
    applicableTo:
      isOwnCell && group.appliesTo ? readApplicability(reading, cell.place, group.appliesTo, owner) : undefined,
    members: group.members.length > 0 ? readMembers(reading, group, owner) : undefined,
  };
}

export function readOwnedTable(reading: Reading, table: RawTable, layout: Layout): Entry[] {
  const groups = readGroups(reading, table, layout);
  for (const cell of groups.flatMap(({ members }) => members)) {
    if (cell.id === cell.printed.id) cell.id = cell.printed.id = withoutPower(cell.id);
  }
  const evidence = groups.map(({ owners: [cell], members, appliesTo }) => ({
    cell,
    members: members.map(({ id }) => id),
    appliesTo: appliesTo?.split(/[/,]/)[0],
  }));
  const verdicts = matchOwners(reading, evidence, ownerKinds[layout] ?? []);
  for (const [at, group] of groups.entries()) {
    const earlier = verdicts[at - 1]?.word;
    if (earlier) returnStrayRow(groups[at - 1], earlier, group, verdicts[at].word);
  }
  return groups.map((group, at) => readEntry(reading, group, verdicts[at]));
}
