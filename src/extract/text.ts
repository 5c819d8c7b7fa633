// Small facts about OCR text.

/** No identifier is nearly as long, so the rest of a longer cell is ignored. */
export const maxCellLength = 120;

export function hasHan(text: string): boolean {
  return /\p{Script=Han}/u.test(text);
}

export function hasLatin(text: string): boolean {
  return /[A-Za-z]/.test(text);
}

/** Full-width letters, digits and punctuation as ASCII. NFKC would also flatten the superscripts of units. */
export function narrow(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[\u3000\u00a0]/g, ' ');
}

/** Whether a cell is empty or holds only a dash. */
export function isBlank(cell: string): boolean {
  return /^[\s\-—–―一_]*$/.test(cell);
}

/** The cell up to and including its last Han character, and the rest. */
export function splitAfterHan(cell: string): [string, string] {
  const at = [...cell.matchAll(/\p{Script=Han}/gu)].at(-1);
  const end = at ? at.index + at[0].length : 0;
  return [cell.slice(0, end), cell.slice(end)];
}

/** A Chinese name and an identifier as the scan has them. */
export interface Pair {
  zh: string;
  id: string;
}

/** Reads `name (identifier)`, whose brackets may be lost or fused with a letter. */
export function splitPair(cell: string): Pair {
  const [head, tail] = splitAfterHan(cell);
  // A name may end in a few letters or digits: 相位L1, 半轴2.
  const open = /^([^(_]{0,5})\(/.exec(tail) ?? /^(\d+)(?=[ PQ])/.exec(tail);
  const id = open ? tail.slice(open[0].length) : tail;
  return {
    zh: (head + (open?.[1] ?? '')).trim(),
    id: id
      .replace(/^[\s:;,]+/, '')
      .trimEnd()
      .replace(/\)$/, '')
      .trim(),
  };
}

/** Joins the parts of an identifier that spaces or maths markup have split: `mapped $_item$`, `mapped _ item`. */
export function joinIdentifiers(text: string): string {
  return text.replace(/\$/g, '').replace(/\s{0,4}_[\s_]{0,4}/g, '_');
}
