// A table of HTML cells that leaves out its empty columns.

export interface Column {
  title: string;
  /** Shown only on request. */
  scan?: boolean;
}

export interface GridRow {
  cells: string[];
  /** An owner, above its members. */
  leads?: boolean;
  member?: boolean;
}

export interface Grid {
  columns: Column[];
  rows: GridRow[];
  /** `prose`: the last column holds sentences, and goes below the others on a phone. `even`: equal columns. */
  shape?: 'prose' | 'even';
}

export function gridHtml({ columns, rows }: Grid): string {
  const used = columns.flatMap((column, at) => (rows.some(({ cells }) => cells[at]) ? [{ ...column, at }] : []));
  const scanClass = ({ scan }: Column): string => (scan ? ' class="scan"' : '');
  const head = used.map((column) => `<th scope="col"${scanClass(column)}>${column.title}</th>`).join('');
  const body = rows.map(({ cells, leads, member }) => {
    const opening = leads ? '<tr class="owner">' : member ? '<tr class="member">' : '<tr>';
    return `${opening}${used.map((column) => `<td${scanClass(column)}>${cells[column.at] ?? ''}</td>`).join('')}</tr>`;
  });
  return `<thead><tr>${head}</tr></thead><tbody>${body.join('')}</tbody>`;
}
