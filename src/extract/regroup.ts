// Undoes damage to whole rows, once the owners are known.
import type { Group, MemberCell } from './groups.ts';
import { type Match, rankWords } from './lexicon.ts';
import type { Reading } from './reading.ts';
import { hasHan, type Pair, splitPair } from './text.ts';
import type { Definition } from './vocabulary.ts';

const nearest = (id: string, { members }: Definition): Match | undefined => rankWords(id, members)[0];
const shareOf = (id: string, owner: Definition): number => nearest(id, owner)?.share ?? 1;

/** An owner may start one row early, beside the last member of the owner before. */
export function returnStrayRow(before: Group, earlier: Definition, group: Group, owner: Definition | undefined): void {
  const [first, ...others] = group.members;
  if (first?.place.line !== group.owners[0]?.place.line || !first) return;
  const there = nearest(first.id, earlier);
  if (!there || there.share > 0.4) return;
  const rows = before.members.map(({ id }) => nearest(id, earlier));
  // The row that opens the earlier entry may itself be a stray.
  if (rows.some((match) => match?.word === there.word && match.share <= there.share + 0.1)) return;
  const here = owner && nearest(first.id, owner);
  if (owner && here && here.share < there.share + 0.15) {
    const [index, ...following] = [first, ...others.slice(0, 3)].map(({ id }) =>
      owner.members.indexOf(rankWords(id, owner.members)[0].word),
    );
    const isInPlace = following.length === 0 ? index === 0 : following.some((next) => next > index);
    const last = rows.at(-1);
    if (isInPlace || (last && earlier.members.indexOf(last.word) > earlier.members.indexOf(there.word))) return;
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
  const whole = shareOf(cell.id, owner);
  const [best] = readingsOf(cell.printed)
    .filter((pairs) => new Set(pairs.map(({ id }) => nearest(id, owner)?.word)).size === pairs.length)
    .map((pairs) => ({ pairs, share: pairs.reduce((sum, { id }) => sum + shareOf(id, owner), 0) / pairs.length }))
    .sort((a, b) => a.share - b.share);
  if (!best || best.share > 0.4 || (best.share >= whole && !cell.printed.zh.includes(')'))) return [cell];
  const types = cell.rest[0]?.split(/ +/) ?? [];
  return best.pairs.map((pair, at) => ({
    ...reading.cell(cell.place, pair),
    rest: types.length === best.pairs.length ? [types[at]] : [],
  }));
}
