// The short names and the Chinese/English index of a part of GB/T 16656.
import type { Entry } from '../standards/facts.ts';
import { isClear } from './lexicon.ts';
import { matchName } from './match-name.ts';
import type { RawTable } from './outline.ts';
import { placeIn, type Reading, type Verdict } from './reading.ts';
import { hasLatin } from './text.ts';

export function readShortNames(reading: Reading, table: RawTable): Entry[] {
  return table.rows.map(({ line, cells: [id, shortName] }) => {
    const cell = reading.cell(placeIn(table, line), { zh: '', id });
    return { ...reading.record(cell, matchName(reading, cell.id.toLowerCase(), ['entity']), 'index'), shortName };
  });
}

/** An index gives no owner, so an attribute belongs to the first entity of the text that declares one of its name. */
function matchAttribute({ lexicon, facts }: Reading, printed: string): Verdict | undefined {
  const ranked = lexicon.rankMemberNames(printed);
  if (!isClear(ranked, 0.1)) return undefined;
  const { name } = ranked[0].word;
  const owners = lexicon.ownersOf(name);
  const owner = facts.declarations.map(({ id }) => owners.find((each) => each.id === id)).find(Boolean);
  const word = (owner ?? (owners.length === 1 ? owners[0] : undefined))?.members.find((member) => member.name === name);
  return word ? { word } : { reason: 'ambiguous', candidates: owners.slice(0, 5).map(({ id }) => `${id}.${name}`) };
}

export function readIndex(reading: Reading, table: RawTable): Entry[] {
  return table.rows.map(({ line, cells: [zh, id = '', pages] }) => {
    const cell = reading.cell(placeIn(table, line), { zh, id });
    if (!hasLatin(cell.id))
      return { ...reading.record(cell, { reason: 'unreadable', candidates: [] }, 'index'), pages };
    const printed = cell.id.toLowerCase();
    const ranked = reading.lexicon.rank(printed);
    const [attribute] = reading.lexicon.rankMemberNames(printed);
    const isDefinition = isClear(ranked, 0.1) && !(attribute?.share < ranked[0].share);
    const verdict = isDefinition ? ranked[0] : matchAttribute(reading, printed);
    if (verdict || cell.id.includes('_'))
      return { ...reading.record(cell, verdict ?? matchName(reading, cell.id, undefined), 'index'), pages };
    // The rest are the titles of sections.
    return { ...reading.recordTerm(cell, 'index'), pages };
  });
}
