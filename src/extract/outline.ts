// Divides a text into clauses, prose and tables.
import type { Clause } from '../standards/facts.ts';
import { hasHan, hasLatin, narrow } from './text.ts';

export interface Line {
  line: number;
  text: string;
  clause: Clause | undefined;
}

export interface RawRow {
  line: number;
  cells: string[];
  /** It follows a repeated caption or header. */
  resumes: boolean;
}

export interface RawTable {
  number: string | null;
  title?: string;
  clause: Clause | undefined;
  line: number;
  header: string[];
  rows: RawRow[];
}

export interface Outline {
  clauses: Clause[];
  /** Every line outside the tables that is not blank, without its markup. */
  prose: Line[];
  tables: RawTable[];
}

const tableNumber = String.raw`[A-Z]?\d{1,3}(?: ?[.,-] ?\d{1,3}){0,4}`;
const captionPattern = new RegExp(String.raw`^(\p{Script=Han}? ?)表 ?(${tableNumber})([^\t。]{0,60})$`, 'u');
const referencePattern = new RegExp(`表 ?(${tableNumber})`, 'g');

const tidyNumber = (number: string): string => number.replace(/ /g, '').replace(/,/g, '.');
const digitsOf = (number: string): string => number.replace(/\W/g, '');

function withoutMarkup(line: string): string {
  const text = narrow(line).replace(/ {2,}/g, ' ').replace(/^#+ /, '');
  if (/^\|.*\|\s*$/.test(text)) return /^[|\s:-]+$/.test(text) ? '```' : text.trim().slice(1, -1).replace(/\|/g, '\t');
  if (text.trim() === '' || text.includes('\t')) return text.trim() && text;
  return (hasHan(text) || /^- \w+\*\*/.test(text) ? text.replace(/\*\*/g, '') : text).trim();
}

function readHeading(text: string, previous: Clause | undefined): { number: string; rest: string } | undefined {
  const annex = /^附 ?录 ?([A-Z])$/.exec(text) ?? /^([A-Z]\.?\d(?:\.\d+)*) (\p{Script=Han}[^。]{0,30})$/u.exec(text);
  if (annex) return { number: annex[1], rest: annex[2] ?? '' };
  const [, number, rest] = /^(\d{1,2}(?: ?[.,] ?\d{1,3}){0,4}) ?([^\d\t.)节][^\t]*)$/.exec(text) ?? [];
  if (!number || !hasHan(rest)) return undefined;
  // Notes and items are numbered like chapters, but are sentences.
  const isChapter = isTitle(rest) && (!previous || Number(number) === Number.parseInt(previous.number, 10) + 1);
  return /[.,]/.test(number) || isChapter ? { number: tidyNumber(number), rest: rest.trim() } : undefined;
}

function isTitle(text: string): boolean {
  return text.length <= 70 && !/[。:;,]$|[应宜](?![用力变])/.test(text);
}

class Outliner implements Outline {
  readonly clauses: Clause[] = [];
  readonly prose: Line[] = [];
  readonly tables: RawTable[] = [];
  /** The tables that the prose has cited, by their digits, since a caption may lose its stops and hyphen. */
  readonly #cited = new Map<string, { number: string; clause: Clause | undefined }>();
  #open: RawTable | undefined;
  #resumes = false;

  addProse(line: number, text: string): void {
    const heading = readHeading(text, this.clauses.at(-1));
    if (heading) {
      const title = heading.rest && isTitle(heading.rest) ? heading.rest : undefined;
      this.clauses.push({ number: heading.number, title, line, lastLine: line });
    }
    const clause = this.clauses.at(-1);
    if (clause && !heading && /^[A-Z]$/.test(clause.number) && !text.startsWith('(') && line - clause.line < 6)
      clause.title ??= isTitle(text) ? text : undefined;
    for (const [, cited] of text.matchAll(referencePattern)) {
      const number = tidyNumber(cited);
      const known = this.#cited.get(digitsOf(number));
      if (!known || number.startsWith(`${clause?.number}`)) this.#cited.set(digitsOf(number), { number, clause });
    }
    this.prose.push({ line, text, clause });
    this.#open = undefined;
  }

  addCaption(line: number, [, , printed, title]: RegExpExecArray): void {
    const last = this.tables.at(-1);
    this.#resumes = true;
    if (last?.number && digitsOf(last.number) === digitsOf(printed)) {
      this.#open = last;
      return;
    }
    const cited = this.#cited.get(digitsOf(printed));
    const number = cited?.number ?? tidyNumber(printed);
    // A fragment may begin inside a table, which bears the number of its clause.
    const implied = number.replace(/-\d+$/, '');
    if (!cited && number.includes('.') && !this.clauses.some((clause) => clause.number === implied))
      this.clauses.push({ number: implied, line, lastLine: line });
    const clause = cited?.clause ?? this.clauses.at(-1);
    this.#open = { number, title: title.trim() || undefined, clause, line, header: [], rows: [] };
    this.tables.push(this.#open);
  }

  addRow(line: number, text: string, afterGap: boolean): void {
    const cells = text.split('\t').map((cell) => cell.trim());
    const isHeader =
      (afterGap || this.#resumes || /^序号/.test(text)) && (!hasLatin(text) || /^Name\tType\t/.test(text));
    if (!this.#open || (isHeader && this.#open.header.length > 0 && this.#open.header.length !== cells.length)) {
      this.#open = { number: null, clause: this.clauses.at(-1), line, header: [], rows: [] };
      this.tables.push(this.#open);
    }
    if (!isHeader) this.#open.rows.push({ line, cells, resumes: this.#resumes });
    else if (this.#open.header.length === 0) this.#open.header = cells;
    this.#resumes = isHeader;
  }
}

export function readOutline(source: string): Outline {
  const outliner = new Outliner();
  const lines = source.split('\n').map(withoutMarkup);
  let inRows = false;
  for (const [index, text] of lines.entries()) {
    if (text.startsWith('```')) continue;
    const caption = captionPattern.exec(text);
    // An editor may have trimmed the tabs of a row that has one cell.
    const isRow: boolean = text.includes('\t') || (inRows && /^\D[^。]*$/.test(text) && !caption);
    if (
      caption &&
      lines
        .slice(index + 1, index + 6)
        .find(Boolean)
        ?.includes('\t')
    )
      outliner.addCaption(index + 1, caption);
    else if (isRow) outliner.addRow(index + 1, text, !inRows);
    else if (text) outliner.addProse(index + 1, text);
    inRows = isRow;
    const clause = outliner.clauses.at(-1);
    if (clause && text) clause.lastLine = index + 1;
  }
  return outliner;
}
