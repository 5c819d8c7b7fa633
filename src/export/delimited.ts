// Tables as text that a spreadsheet opens with its Chinese intact and without running anything.

export type Cell = string | number | null | undefined;

/** A spreadsheet takes a cell that starts with one of these, in either width, for a formula. */
function inert(cell: Cell): string {
  const text = String(cell ?? '');
  return typeof cell === 'string' && /^(?:\s*[=+\-@＝＋－＠]|[\t\r])/.test(text) ? `'${text}` : text;
}

function delimited(rows: readonly Cell[][], delimiter: string): string {
  const quote = (text: string): string => (/[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return rows.map((row) => `${row.map((cell) => quote(inert(cell))).join(delimiter)}\r\n`).join('');
}

/** Excel reads a CSV file as UTF-8 only when it starts with a byte-order mark. */
export function toCsv(rows: readonly Cell[][]): string {
  return `\uFEFF${delimited(rows, ',')}`;
}

/** For the clipboard. */
export function toTabbed(rows: readonly Cell[][]): string {
  return delimited(rows, '\t');
}
