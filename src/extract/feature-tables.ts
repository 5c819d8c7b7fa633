// Tables that list what goes with one entity: type objects, sets, rules, keywords. Their descriptions are not kept.
import type { Entry } from '../standards/facts.ts';
import { isClear, pickName, rankWords } from './lexicon.ts';
import { matchName } from './match-name.ts';
import { halvesOf } from './name-tables.ts';
import type { RawTable } from './outline.ts';
import { type Cell, placeIn, type Reading } from './reading.ts';
import { hasHan } from './text.ts';
import type { Definition } from './vocabulary.ts';

const isLabel = (cell: string): boolean => /^\p{Script=Han}{2,5}$/u.test(cell);
const isKeyword = (cell: string): boolean => !hasHan(cell) && !/[{*]|\.\.F/.test(cell) && cell.split(' ').length <= 4;

function readFeature(reading: Reading, cell: Cell, subject: Definition | undefined): Entry {
  const own = rankWords(cell.id, [...(subject?.members ?? []), ...(subject?.rules ?? [])]);
  if (isClear(own, 0.2)) return reading.record(cell, own[0], 'mention');
  const expected = reading.lexicon.definitions.filter(({ appliesTo }) => appliesTo?.includes(subject?.id ?? ''));
  const verdict = matchName(
    reading,
    cell.id,
    undefined,
    expected.map(({ id }) => id),
  );
  // `LightSource` is a representation type, though it is nearly the name of an entity.
  const { word } = verdict;
  const isKeywordOnly = word
    ? word.name === `Ifc${cell.id}` || cell.id.length < 7
    : cell.id.length < 12 || (reading.lexicon.isWellFormed(cell.id) && !/^Ifc|_/.test(cell.id));
  if (!isKeywordOnly) return reading.record(cell, verdict, 'mention');
  return { line: cell.place.line, text: cell.id, corrected: cell.id !== cell.printed.id || undefined };
}

export function readFeatures(reading: Reading, table: RawTable): Entry[] {
  const subject = reading.lexicon.get(table.clause?.subject);
  const { header } = table;
  const isTwoUp = header.length === 4 && header[0] === header[2];
  let heading: string | undefined;
  return table.rows.flatMap(({ line, cells }) =>
    halvesOf(cells, isTwoUp ? 2 : cells.length).map((half) => {
      if (isLabel(half[0])) heading = half[0];
      const keywords = half.filter(isKeyword);
      const cell = reading.cell(placeIn(table, line), { zh: '', id: keywords.slice(0, 2).at(-1) ?? '' });
      if (!cell.id) return reading.record(cell, { reason: 'unreadable', candidates: [] }, 'mention');
      const qualifier = keywords.length > 1 ? reading.corrected(line, keywords[0]) : undefined;
      const label = qualifier ? (pickName(qualifier, subject?.predefinedTypes ?? [], 0.25) ?? qualifier) : heading;
      return { ...readFeature(reading, cell, subject), label };
    }),
  );
}
