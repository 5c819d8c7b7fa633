// From byte offsets to the lines and columns that people count.
import { isBreak, isDigit } from './cursor.ts';
import type { Part21File } from './file.ts';

export interface Place {
  line: number;
  column: number;
}

function characterCount(file: Part21File, start: number, end: number): number {
  const { bytes } = file;
  let count = 0;
  for (let at = start; at < end; at++) {
    if (bytes[at] < 128) count++;
    else if (file.rawEncoding() === 'utf-8') count += Number(bytes[at] >= 0xc0);
    else {
      count++;
      // A digit in second place marks the four-byte form.
      if (file.rawEncoding() === 'gb18030') at += isDigit(bytes[at + 1]) ? 3 : 1;
    }
  }
  return count;
}

function countOf(bytes: Uint8Array, byte: number, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) if (bytes[at] === byte) count++;
  return count;
}

/** The places of ascending offsets, in one pass however long the lines are. */
export function placesOf(file: Part21File, offsets: readonly number[]): Place[] {
  const { bytes } = file;
  const lineEnd = offsets.length === 0 || bytes.includes(10) ? 10 : 13;
  let line = 1;
  let column = 1;
  let counted = 0;
  return offsets.map((offset) => {
    const lines = countOf(bytes, lineEnd, counted, offset);
    if (lines > 0) {
      line += lines;
      column = 1;
      counted = offset;
      while (bytes[counted - 1] !== lineEnd) counted--;
    }
    column += characterCount(file, counted, offset);
    counted = offset;
    return { line, column };
  });
}

/** The line around an offset, cut short on both sides: the text before the place, and the text from it on. */
export function excerptAt(file: Part21File, offset: number): { before: string; from: string } {
  const { bytes } = file;
  let start = offset;
  let end = offset;
  while (start > 0 && offset - start < 600 && !isBreak(bytes[start - 1])) start--;
  while (end < bytes.length && end - offset < 600 && !isBreak(bytes[end])) end++;
  const before = [...file.text(start, offset)];
  const from = [...file.text(offset, end)];
  const shown = before.length > 70 ? ['…', ...before.slice(-50)] : before;
  const room = 120 - shown.length;
  return { before: shown.join(''), from: from.slice(0, room).join('') + (from.length > room ? '…' : '') };
}
