// Hands each table to the reader of its layout.
import type { Entry, Layout } from '../standards/facts.ts';
import { readIndex, readShortNames } from './annexes.ts';
import { withoutSpaces } from './chinese.ts';
import { readFeatures } from './feature-tables.ts';
import { readNames, readSymbols } from './name-tables.ts';
import type { RawTable } from './outline.ts';
import { readOwnedTable } from './owned-tables.ts';
import { placeIn, type Reading } from './reading.ts';
import { readConversionUnits } from './units.ts';

const readers: Record<Layout, (reading: Reading, table: RawTable, layout: Layout) => Entry[]> = {
  types: readOwnedTable,
  entities: readOwnedTable,
  'property-sets': readOwnedTable,
  'quantity-sets': readOwnedTable,
  names: readNames,
  functions: readNames,
  units: readConversionUnits,
  features: readFeatures,
  symbols: readSymbols,
  'short-names': readShortNames,
  index: readIndex,
};

export function readTable(reading: Reading, table: RawTable, layout: Layout): void {
  const { number, title, clause, line } = table;
  reading.facts.tables.push({
    number,
    title: title && withoutSpaces(reading.corrected(line, title)),
    clause: clause?.number ?? null,
    line,
    layout,
    subject: layout === 'features' ? clause?.subject : undefined,
    entries: readers[layout](reading, table, layout),
  });
}

/** Lists the rows that gave no fact as unresolved, so that none vanishes. */
export function reportUnreadRows(reading: Reading, tables: RawTable[]): void {
  const { terms, unresolved, tables: read } = reading.facts;
  const rows = read.flatMap(({ entries }) => entries.flatMap((entry) => [entry, ...(entry.members ?? [])]));
  const lines = new Set([...terms, ...unresolved, ...rows].map(({ line }) => line));
  for (const table of tables) {
    for (const { line, cells } of table.rows.filter(({ line }) => !lines.has(line))) {
      const cell = reading.cell(placeIn(table, line), { zh: '', id: cells.filter(Boolean).join(' ').slice(0, 80) });
      reading.record(cell, { reason: 'unreadable', candidates: [] }, 'mention');
    }
  }
}
