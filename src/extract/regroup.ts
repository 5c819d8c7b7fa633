// Undoes damage to whole rows, once the owners are known.
import type { Group, MemberCell } from './groups.ts';
import { type Match, rankWords, searchWords } from './lexicon.ts';
import type { Reading } from './reading.ts';
import { hasHan, type Pair, splitPair } from './text.ts';
import type { Definition } from './vocabulary.ts';

const nearest = (id: string, { members }: Definition): Match | undefined => rankWords(id, members)[0];
const shareOf = (id: string, owner: Definition): number => nearest(id, owner)?.share ?? 1;

function placesOf(cells: MemberCell[], owner: Definition): number[] {
  return cells.map(({ id }) => owner.members.findIndex((word) => word.id === nearest(id, owner)?.word.id));
}

/** Whether the first row comes late in the schema, although the rows below it keep the schema's order. */
function isOutOfPlace([first, ...others]: number[]): boolean {
  const descents = others.filter((place, at) => place < others[at - 1]).length;
  return (
    first > 0 && descents <= others.length / 5 && others.filter((place) => place > first).length <= others.length / 2
  );
}

/** An owner may start one row early, beside the last member of the owner before. */
export function returnStrayRow(before: Group, earlier: Definition, group: Group, owner: Definition | undefined): void {
  const [first, ...others] = group.members;
  if (!first || first.place.line !== group.owners[0]?.place.line) return;
  const there = nearest(first.id, earlier);
  if (!there || there.share > 0.4) return;
  const rows = before.members.map(({ id }) => nearest(id, earlier));
  if (rows.some((match) => match?.word === there.word && match.share <= there.share + 0.1)) return;
  if (owner && shareOf(first.id, owner) < there.share + 0.15) {
    const [last, stray] = placesOf([...before.members.slice(-1), first], earlier);
    if (owner.spare || stray < last || !isOutOfPlace(placesOf(group.members.slice(0, 40), owner))) return;
  }
  before.members.push(first);
  group.members = others;
}

/** The ways to cut words into `count` runs. */
function cuts(words: string[], count: number): string[][] {
  if (count === 1) return [[words.join(' ')]];
  return words
    .slice(1)
    .flatMap((_, at) =>
      cuts(words.slice(at + 1), count - 1).map((rest) => [words.slice(0, at + 1).join(' '), ...rest]),
    );
}

function readingsOf({ zh, id }: Pair): Pair[][] {
  const bracketed = `${zh} (${id})`.split(/(?<=[^\p{Script=Han}]\))\s*(?=[^)]*\p{Script=Han})/u).map(splitPair);
  if (bracketed.length > 1) return [bracketed];
  const [names, words] = [zh.split(/ +/), id.split(/ +/)];
  if (names.length < 2 || names.length > 4 || words.length > 10 || !names.every(hasHan)) return [];
  return cuts(words, names.length).map((ids) => ids.map((part, at) => ({ zh: names[at], id: part })));
}

/** Rows may run together, with several names in one cell and their identifiers in the next. */
export function splitRunTogether(reading: Reading, cell: MemberCell, owner: Definition): MemberCell[] {
  const readings = readingsOf(cell.printed);
  if (readings.length === 0) return [cell];
  const match = (id: string): Match | undefined => searchWords(id, owner.spare ?? owner.members)[0];
  const whole = match(cell.id)?.share ?? 1;
  const [best] = readings
    .filter((pairs) => new Set(pairs.map(({ id }) => match(id)?.word)).size === pairs.length)
    .map((pairs) => ({ pairs, share: pairs.reduce((sum, { id }) => sum + (match(id)?.share ?? 1), 0) / pairs.length }))
    .sort((a, b) => a.share - b.share);
  if (!best || best.share > 0.6 || (best.share >= whole && !cell.printed.zh.includes(')'))) return [cell];
  const types = cell.rest[0]?.split(/ +/) ?? [];
  return best.pairs.map((pair, at) => ({
    ...reading.cell(cell.place, pair),
    rest: types.length === best.pairs.length ? [types[at]] : [],
  }));
}
