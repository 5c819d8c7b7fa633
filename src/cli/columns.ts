import stringWidth from 'string-width';

/** Each row as a line, its cells padded to line up in a terminal, where a Han character takes two columns. */
export function alignColumns(rows: string[][]): string[] {
  const widths = rows.map((row) => row.map((cell) => stringWidth(cell)));
  const widest = (rows[0] ?? []).map((_, column) => widths.reduce((most, row) => Math.max(most, row[column]), 0));
  const padded = (row: string[], at: number): string[] =>
    row.map((cell, column) => cell + ' '.repeat(widest[column] - widths[at][column]));
  return rows.map((row, at) => padded(row, at).join('  ').trimEnd());
}
