// Finds where the cursor is in Part 21 text that is still being typed, and so need not be well formed.

export interface Place {
  /** The record's entity, as far as it is written. Empty where one is due. */
  keyword: string;
  /** Whether the record is part of a complex instance. */
  partial: boolean;
  /** The position of the attribute, from 0. Unset while on the keyword. */
  attribute?: number;
  /** In a string or comment. */
  quoted: boolean;
}

const comment = String.raw`/\*[\s\S]*?(?:\*/|$)`;
const string = "'[^']*'?";
const tokens = new RegExp(String.raw`${comment}|${string}|#\d+\s*=|\w+|[(),;]`, 'g');
const definitions = new RegExp(String.raw`${comment}|${string}|#(\d+)\s*=\s*(\w*)`, 'g');

function isOpen(token: string): boolean {
  if (token.startsWith("'")) return token.length === 1 || !token.endsWith("'");
  return token.startsWith('/*') && !token.slice(2).endsWith('*/');
}

/** The place at the end of the text, or undefined outside any instance. */
export function placeAfter(text: string): Place | undefined {
  let place: Place | undefined;
  let depth = 0;
  for (const [token] of text.matchAll(tokens)) {
    if (token.startsWith('#')) {
      place = { keyword: '', partial: false, quoted: false };
      depth = 0;
    }
    if (token === ';') place = undefined;
    if (!place) continue;
    place.quoted = isOpen(token);
    if (token === '(' && !place.keyword && depth === 0) place.partial = true;
    else if (token === '(' && ++depth === 1) place.attribute = 0;
    else if (token === ',' && depth === 1) place.attribute = (place.attribute ?? 0) + 1;
    else if (token === ')' && --depth <= 0)
      place = place.partial && depth === 0 ? { keyword: '', partial: true, quoted: false } : undefined;
    else if (depth === 0 && /^\w/.test(token)) place.keyword = token;
  }
  return place;
}

/** Where instance `#id` is defined, and with which keyword. */
export function findInstance(text: string, id: number): { offset: number; keyword: string } | undefined {
  for (const match of text.matchAll(definitions))
    if (Number(match[1]) === id) return { offset: match.index, keyword: match[2] };
  return undefined;
}

/** The instance that the `#n` at or just before that column of a line refers to. */
export function referenceAt(line: string, column: number): number | undefined {
  for (const match of line.matchAll(/#(\d+)(\s*=)?/g))
    if (!match[2] && match.index <= column && column <= match.index + match[0].length) return Number(match[1]);
  return undefined;
}
