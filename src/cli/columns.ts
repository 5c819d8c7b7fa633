import stringWidth from 'string-width';

/** Each row as a line, its cells padded to line up in a terminal, where a Han character takes two columns. */
export function alignColumns(rows: string[][]): string[] {
  // The last cell needs no padding, and may be a value of megabytes.
  const widths = rows.map((row) => row.slice(0, -1).map((cell) => stringWidth(cell)));
  const widest = (widths[0] ?? []).map((_, column) => widths.reduce((most, row) => Math.max(most, row[column]), 0));
  return rows.map((row, at) => {
    const padded = widths[at].map((width, column) => row[column] + ' '.repeat(widest[column] - width));
    return [...padded, row.at(-1)].join('  ').trimEnd();
  });
}
