// Names and provisions in the clauses of GB/T 51447, which writes `name (IfcIdentifier)`.
import type { Facts } from '../standards/facts.ts';
import { matchName } from './match-name.ts';
import type { Line } from './outline.ts';
import { placeOf, type Reading } from './reading.ts';

type Modal = Facts['provisions'][number]['modals'][number];

const mentionPattern =
  /((?:[A-Z]{1,3} ?)?\p{Script=Han}{1,40}) ?(?:\(([^()\p{Script=Han}]{5,70})\)|([A-Za-z]{9,70}))/gu;
/** 应 as a verb, and not as part of a word such as 对应 or 应力. */
const shall = '(?<![对相响反感适效供])应(?![用力变])';
const modalPattern = new RegExp(`${shall}|宜|(?<![许认])可(?![见选用视能靠])`, 'g');
/** Words that say what sort of thing is named, and words that cannot be part of a name. */
const sortWord = /(实体|模式)$/;
const beforeName = new RegExp(
  `^.*(?:${shall}|宜|(?<![自路])由|(?<!参)与|(?<!目)的|或|将|当(?![量前])|(?<![存潜])在|是(?!否)|通过|具有|之一定义)`,
);

/** The name at the end of a run of characters: a known one if there is one, else what follows the last verb or particle. */
function nameEnding(run: string, known: string[]): string {
  const bare = run.replace(sortWord, '');
  const [longest] = known
    .filter((name) => bare.endsWith(name) || run.endsWith(name))
    .sort((a, b) => b.length - a.length);
  return longest ?? bare.replace(beforeName, '').replace(/^函数$/, '');
}

/** Records the names on a line, and returns the definition that opens it, if one does. */
function readMentions(reading: Reading, line: Line, opening: number): string | undefined {
  const { lexicon, known } = reading;
  let subject: string | undefined;
  for (const { 1: run, 2: bracketed, 3: bare, index } of line.text.matchAll(mentionPattern)) {
    const printed = (bracketed ?? bare).trim();
    const id = reading.corrected(line.line, printed);
    if (!(lexicon.rank(id)[0]?.share < 0.45) || !/^(?:[^A-Z]|.{0,3}[a-z].?[A-Z_])/.test(id)) continue;
    const verdict = matchName(reading, id, undefined, known.definitionsNamed(nameEnding(run, [])));
    const names = verdict.word ? known.definingNames(verdict.word.id) : [];
    const zh = nameEnding(run, names);
    if (index <= opening) subject = verdict.word?.id;
    if (!zh || (bare && !names.includes(zh))) continue;
    reading.record(reading.cell(placeOf(line), { zh, id: printed }), verdict, 'mention');
  }
  return subject;
}

/** The entity whose known name opens a sentence. */
function subjectByName({ known, lexicon }: Reading, sentence: string): string | undefined {
  for (let length = Math.min(20, sentence.length); length > 1; length--) {
    const ids = known.definitionsNamed(sentence.slice(0, length)).filter((id) => lexicon.get(id)?.kind === 'entity');
    if (ids.length === 1 && /^(实体|应|宜|特征|中)/.test(sentence.slice(length))) return ids[0];
  }
  return undefined;
}

function modalsIn(sentence: string): Modal[] {
  return [...new Set(sentence.replace('不得', '不应').match(modalPattern) as Modal[] | null)];
}

export function readIfcProse(reading: Reading, prose: Line[]): void {
  let item: { number: string; subject?: string } | undefined;
  for (const line of prose) {
    const { text, clause } = line;
    const opensClause = clause?.line === line.line;
    const [numbering = '', number, isSubitem] =
      (opensClause ? /^[\d., ]+/ : /^(?:- )?(\d{1,2})(\))? ?/).exec(text) ?? [];
    const sentence = text.slice(numbering.length);
    const named = readMentions(reading, line, numbering.length) ?? subjectByName(reading, sentence);
    if (!clause || !numbering || clause.title) continue;
    if (opensClause) clause.subject = named;
    if (!isSubitem)
      item = opensClause
        ? undefined
        : {
            number,
            subject:
              clause.subject && reading.lexicon.get(clause.subject)?.kind === 'entity'
                ? clause.subject
                : (named ?? clause.subject),
          };
    const label = [clause.number, item?.number, isSubitem && number].filter(Boolean).join('-');
    reading.facts.provisions.push({
      label,
      line: line.line,
      subject: item?.subject ?? clause.subject,
      modals: modalsIn(sentence),
    });
  }
}
