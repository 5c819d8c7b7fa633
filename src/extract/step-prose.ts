// Names in the clauses of GB/T 16656: headings, terms, and `identifier(name)`.
import { isClear, rankWords } from './lexicon.ts';
import { matchName } from './match-name.ts';
import type { Line } from './outline.ts';
import { placeOf, type Reading, type Verdict } from './reading.ts';
import { hasHan, joinIdentifiers, splitAfterHan } from './text.ts';

const identifier = String.raw`[a-z][a-z0-9]{0,30}(?:(?: ?\$?_ ?|-)[a-z0-9]{1,30}){0,9}\$?`;
const namedAfter = new RegExp(String.raw`(?<![\w-])((?:[a-z]{2,20} )?${identifier}) ?\(([^(),;]{1,24})\)`, 'g');
const namedBefore = new RegExp(String.raw`(\p{Script=Han}{1,20})\((${identifier})\)`, 'gu');

/** A member of the clause's subject, a definition, or the attribute of an entity that the clause has named. */
function matchInClause(reading: Reading, printed: string, { clause }: Line): Verdict {
  const { lexicon, facts } = reading;
  const subject = lexicon.get(clause?.subject);
  const own = rankWords(printed, subject?.members ?? []);
  const definitions = lexicon.rank(printed);
  if (isClear(own, 0.1)) return own[0];
  if (isClear(definitions, 0.1)) return definitions[0];
  if (isClear(own)) return own[0];
  const [nearest] = lexicon.rankMemberNames(printed);
  if (!nearest || nearest.share > 0.1) return matchName(reading, printed, undefined);
  const words = lexicon
    .ownersOf(nearest.word.name)
    .flatMap(({ members }) => members.filter(({ name }) => name === nearest.word.name));
  const named = facts.terms.map(({ id }) => `${id}.`);
  const likely = [
    words.filter(({ id }) => subject?.inherited?.some((word) => word.id === id)),
    words.filter(({ id }) => named.some((owner) => id.startsWith(owner))),
    words,
  ].find((found) => found.length === 1);
  return likely ? { word: likely[0] } : { reason: 'ambiguous', candidates: words.slice(0, 5).map(({ id }) => id) };
}

function readHeading(reading: Reading, line: Line): void {
  const { clause } = line;
  const [zh, english] = splitAfterHan(clause?.title ?? '');
  const declared = reading.facts.declarations.filter((declaration) => declaration.clause === clause?.number);
  const [, term, abbreviation] = /^ ([A-Za-z][A-Za-z -]+?)(?: ?\(([\w-]+)\))?$/.exec(english) ?? [];
  if (clause && term) {
    const { id, zh: title } = reading.recordTerm(
      reading.cell(placeOf(line), { zh, id: term }),
      'definition',
      abbreviation,
    );
    Object.assign(clause, { title, subject: id });
  }
  const word = declared.length === 1 ? reading.lexicon.get(declared[0].id) : undefined;
  if (!clause?.title || !word) return;
  clause.subject = word.id;
  // A chapter may be headed by its field, 几何, rather than by the name of its schema.
  if (word.kind === 'schema' && !zh.endsWith('模式')) return;
  reading.record(
    reading.cell(placeOf(line), { zh: clause.title.replace(/^.*:/, ''), id: word.id }),
    { word },
    'definition',
  );
}

/** A borrowed term, `- 应用(application);`, or an abbreviation, `CSG(constructive solid geometry):构造实体几何`. */
function readListedTerm(reading: Reading, line: Line): boolean {
  const borrowed = /^[-—]+ ?(?<zh>\p{Script=Han}{1,20}) ?\((?<id>[a-z][a-z -]+)\)[;。]?$/u.exec(line.text);
  const abbreviated = /^(?<short>[A-Z][\w-]{1,9}) ?\((?<id>[a-z][a-z -]+)\): ?(?<zh>\p{Script=Han}{1,20})[;。]?$/u.exec(
    line.text,
  );
  const { zh, id, short } = (borrowed ?? abbreviated)?.groups ?? {};
  if (zh) reading.recordTerm(reading.cell(placeOf(line), { zh, id }), 'definition', short);
  return Boolean(zh);
}

function readMentions(reading: Reading, line: Line): void {
  for (const { 1: id, 2: zh, index } of line.text.matchAll(namedAfter)) {
    if (!hasHan(zh) || zh.startsWith('见') || id.length < 3) continue;
    const cell = reading.cell(placeOf(line), { zh, id });
    const verdict = matchInClause(reading, joinIdentifiers(cell.id), line);
    const defines = index === 0 && verdict.word?.id.split('.')[0] === line.clause?.subject;
    reading.record(cell, verdict, defines ? 'definition' : 'mention');
  }
  for (const { 1: run, 2: id } of line.text.matchAll(namedBefore)) {
    const ranked = reading.lexicon.rank(id);
    if (isClear(ranked, 0.1) && ranked[0].word.id === line.clause?.subject)
      reading.record(reading.cell(placeOf(line), { zh: run.replace(/^.*[了是在]/, ''), id }), ranked[0], 'mention');
  }
}

export function readStepProse(reading: Reading, prose: Line[]): void {
  for (const line of prose) {
    if (line.clause?.line === line.line) readHeading(reading, line);
    else if (/^\{ ?iso .*\}$/.test(line.text))
      reading.facts.objectIdentifiers.push({ value: joinIdentifiers(line.text), ...placeOf(line) });
    else if (!readListedTerm(reading, line)) readMentions(reading, line);
  }
}
