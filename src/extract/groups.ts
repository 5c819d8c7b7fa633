// Reads the rows of a table with merged cells as owners and their members. Cells slide, so content decides, not column.
import type { Layout } from '../standards/facts.ts';
import { ocrDistance } from './distance.ts';
import type { RawRow, RawTable } from './outline.ts';
import { type Cell, placeIn, type Reading } from './reading.ts';
import { splitSetCell } from './set-cells.ts';
import { hasHan, isBlank, type Pair, splitAfterHan, splitPair } from './text.ts';

export interface MemberCell extends Cell {
  /** The cells after the name and identifier: a data type or a note. */
  rest: string[];
}

export interface Group {
  number?: number;
  /** The owner as each page prints it. Empty when the text begins among its members. */
  owners: Cell[];
  templateType?: string;
  appliesTo?: string;
  members: MemberCell[];
  /** Its first line has no member, which may have been wiped out. */
  bare: boolean;
}

const isNumber = (cell: string): boolean => /^[\dlIO]{1,3}[.,]?$/.test(cell);

/** Whether a cell that no number precedes names an owner. */
function namesOwner([first, second = '']: string[], layout: Layout): boolean {
  const [zh, tail] = splitAfterHan(first);
  if (!zh) return false;
  if (layout !== 'property-sets') return /[A-Za-z].{5}/.test(tail) && (layout !== 'entities' || tail.includes('('));
  return hasHan(second) || /^\W*(Pset|PEnum)[_ ]|DRIVEN.*\//.test(tail);
}

function readMember(cells: string[], layout: Layout): (Pair & { rest: string[] }) | undefined {
  const [first = '', second = '', ...rest] = cells;
  if (!first) return undefined;
  if (layout === 'property-sets' && splitPair(first).id) return { ...splitPair(first), rest: cells.slice(1) };
  if (hasHan(first) && !hasHan(second) && second) return { zh: first, id: second, rest };
  if (hasHan(first)) return { zh: first, id: '', rest: cells.slice(1) };
  if (hasHan(second) || !second) return { zh: second, id: first, rest };
  // A name that the standard leaves untranslated, or one that is lost before a data type.
  return layout === 'quantity-sets' && rest.length === 0
    ? { zh: '', id: first, rest: [second] }
    : { zh: first, id: second, rest };
}

function continues(group: Group | undefined, row: RawRow, number: number | undefined, owner: Cell): group is Group {
  const [first] = group?.owners ?? [];
  if (!first) return false;
  const sameName = first.zh === owner.zh || ocrDistance(owner.id, first.id).share < 0.3;
  return number === group?.number && number !== undefined
    ? row.resumes || sameName
    : row.resumes && first.zh === owner.zh && sameName && !number;
}

export function readGroups(reading: Reading, table: RawTable, layout: Layout): Group[] {
  const groups: Group[] = [];
  for (const row of table.rows) {
    const place = placeIn(table, row.line);
    const cells = row.cells.filter((cell) => !isBlank(cell));
    const numbered = isNumber(cells[0] ?? '') && cells.length > 1 && /[A-Za-z(].{3}/.test(splitAfterHan(cells[1])[1]);
    const number = numbered
      ? Number.parseInt(cells.splice(0, 1)[0].replace(/[lI]/g, '1').replace(/O/g, '0'), 10)
      : undefined;
    const hasOwner = numbered || (cells.length > 0 && namesOwner(cells, layout));
    if (hasOwner) {
      const [text] = cells.splice(0, 1);
      const { pair, ...details } = layout.endsWith('sets') ? splitSetCell(text) : { pair: splitPair(text) };
      const owner = reading.cell(place, pair);
      const last = groups.at(-1);
      if (continues(last, row, number, owner)) last.owners.push(owner);
      else groups.push({ number, owners: [owner], ...details, members: [], bare: cells.length === 0 });
    }
    const member = readMember(cells, layout);
    // An entity without attributes may still have a note.
    if (!member || (hasOwner && layout === 'entities' && !member.id)) continue;
    if (groups.length === 0) groups.push({ owners: [], members: [], bare: false });
    groups.at(-1)?.members.push({ ...reading.cell(place, { zh: member.zh, id: member.id }), rest: member.rest });
  }
  return groups;
}
