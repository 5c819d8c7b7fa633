// Tables with one whole record in each row, or two side by side.
import type { Entry, Layout } from '../standards/facts.ts';
import { matchOwners } from './match-owners.ts';
import type { RawTable } from './outline.ts';
import { placeIn, type Reading } from './reading.ts';
import { hasHan, isBlank, splitPair } from './text.ts';

/** The cells of a row, cut where the right half of a two-up table begins. */
export function halvesOf(cells: string[], width: number): string[][] {
  const halves = cells.length > width ? [cells.slice(0, width), cells.slice(width)] : [cells];
  return halves.map((half) => half.filter((cell) => !isBlank(cell))).filter((half) => half.length > 0);
}

/** Entities or functions: a number, then a name and an identifier in either order. */
export function readNames(reading: Reading, table: RawTable, layout: Layout): Entry[] {
  const records = table.rows
    .flatMap(({ line, cells }) =>
      halvesOf(cells, layout === 'names' ? 3 : cells.length).map((half) => {
        const number = /^\d{1,4}$/.test(half[0]) ? Number(half.shift()) : undefined;
        const [zh = '', result] = half.filter(hasHan);
        const id = half.find((cell) => !hasHan(cell)) ?? '';
        return { number, result, cell: reading.cell(placeIn(table, line), { zh, id }) };
      }),
    )
    // Numbers run down the left half, then down the right.
    .sort((a, b) => (a.number ?? Number.MAX_VALUE) - (b.number ?? Number.MAX_VALUE));
  const evidence = records.map(({ cell }) => ({ cell, members: [] }));
  const verdicts = matchOwners(reading, evidence, [layout === 'names' ? 'entity' : 'function']);
  return records.map(({ number, result, cell }, at) => ({
    number,
    ...reading.record(cell, verdicts[at], 'definition'),
    label: result,
  }));
}

/** A symbol in TeX, and its meaning in Chinese or as `name(English)`. */
export function readSymbols(reading: Reading, table: RawTable): Entry[] {
  return table.rows.map(({ line, cells: [printed, meaning = ''] }) => {
    const symbol = reading.corrected(line, printed);
    const pair = splitPair(meaning);
    const row = /^[A-Za-z][A-Za-z -]+$/.test(pair.id)
      ? reading.recordTerm(reading.cell(placeIn(table, line), pair), 'definition')
      : { line, zh: reading.corrected(line, meaning) };
    return {
      ...row,
      symbol: symbol.replace(/\$/g, ''),
      ...(symbol !== printed && { printed, corrected: true as const }),
    };
  });
}
