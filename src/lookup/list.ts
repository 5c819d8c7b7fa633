// A pasted list of terms, each with its best result.
import { InputError } from '../i18n/input-error.ts';
import { listWords } from '../i18n/lookup.ts';
import { decodeText } from '../text/decode.ts';
import { kindUnlessText } from '../text/file-kind.ts';
import type { Filters, Place, TermIndex } from './model.ts';
import { search } from './search.ts';

export const mostTerms = 20_000;
const mostMegabytes = 5;

export interface ListRow {
  input: string;
  match: 'exact' | 'near' | 'none';
  place?: Place;
  edition?: Filters['edition'];
}

const isInstance = (line: string): boolean => /^\s*#\d+\s*=/.test(line);

/** Whether pasted text is a list, and not one name or one instance that runs over several lines. */
export function isList(text: string): boolean {
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim());
  return lines.length > 1 && !(isInstance(lines[0]) && !lines.slice(1).some(isInstance));
}

/** Without the bullet, number or quotation marks around it. */
function bare(cell: string): string {
  return cell
    .trim()
    .replace(/^(?:[-*•·]\s+|[(（]?\d+(?:[.．](?!\d)|[、)）])\s*)/, '')
    .replace(/^["“](.*)["”]$/, '$1');
}

/** A spreadsheet quotes a cell that has a line break, and may name its separator in a first line. */
function rowsOf(text: string): string[] {
  return text
    .replace(/^sep=.\r?\n/i, '')
    .replace(/(?<=^|[\t,;])"(?:[^"]|""){1,2000}"(?=[\t,;]|$)/gm, (cell) => cell.replace(/[\r\n]+/g, ' '))
    .split(/[\r\n]+/)
    .filter((line) => line.trim());
}

/** One term a line: of a table's row, the first cell with a letter in it. A single line may list several. */
export function splitList(text: string): string[] {
  const lines = rowsOf(text);
  const terms = lines.flatMap((line) => {
    if (isInstance(line)) return [line.trim()];
    const cells = (line.match(/(?:"[^"]*"|[^\t,;，；、])+/g) ?? []).map(bare).filter(Boolean);
    const words = cells.filter((cell) => /\p{L}/u.test(cell));
    if (words.length === 0) return cells.slice(0, 1);
    // Chinese commas part terms; tabs and the commas of CSV part columns.
    return lines.length === 1 || (/[，；、]/.test(bare(line)) && !line.includes('\t')) ? words : [words[0]];
  });
  if (terms.length > mostTerms) throw new InputError(listWords.tooMany(terms.length, mostTerms));
  return terms;
}

/** The text of a file that should hold a list. */
export async function readList(file: File): Promise<string> {
  if (file.size > mostMegabytes * 2 ** 20) throw new InputError(listWords.tooLarge(file.name, mostMegabytes));
  const text = decodeText(new Uint8Array(await file.arrayBuffer()));
  const kind = kindUnlessText(text);
  if (kind) throw new InputError(listWords.notText(file.name, kind));
  if (!text.trim()) throw new InputError(listWords.emptyFile(file.name));
  return text;
}

export function lookUpTerm(index: TermIndex, input: string, filters: Filters): ListRow {
  const { hits, edition } = search(index, input, filters, 1);
  if (hits.length === 0) return { input, match: 'none' };
  const [{ place, isWhole }] = hits;
  return { input, place, edition, match: isWhole ? 'exact' : 'near' };
}
