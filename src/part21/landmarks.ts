// The places that a reader can steer by: section marks and the starts of records.
import { wanted } from '../i18n/part21.ts';
import { type Cursor, code, isBreak, isDigit, isLetter, Unreadable } from './cursor.ts';

const marks = ['ISO-10303-21', 'HEADER', 'ANCHOR', 'REFERENCE', 'DATA', 'ENDSEC', 'END-ISO-10303-21'] as const;
type Mark = (typeof marks)[number];

function markAt(cursor: Cursor, offset: number): Mark | undefined {
  return marks.find((mark) => {
    const end = cursor.match(mark, offset);
    return end >= 0 && !isLetter(cursor.bytes[end]) && !isDigit(cursor.bytes[end]);
  });
}

export function markAhead(cursor: Cursor): Mark | undefined {
  cursor.peek();
  return markAt(cursor, cursor.at);
}

export function acceptMark(cursor: Cursor, mark: Mark): boolean {
  if (markAhead(cursor) !== mark) return false;
  cursor.accept(mark);
  if (!cursor.accept(';')) cursor.report(cursor.unexpected(wanted.text(';')));
  return true;
}

/** Whether the file ends here, or part of the way through a mark. */
export function isCutShort(cursor: Cursor): boolean {
  cursor.peek();
  const { bytes, at } = cursor;
  const rest = bytes.length - at < 24 ? String.fromCharCode(...bytes.subarray(at)).trim() : undefined;
  return rest !== undefined && marks.some((mark) => mark.startsWith(rest));
}

/** Reports a missing mark and goes on as if it were there. */
export function requireMark(cursor: Cursor, mark: Mark): void {
  if (!acceptMark(cursor, mark)) cursor.report(cursor.unexpected(wanted.text(`${mark};`)));
}

export function startsEntry(cursor: Cursor, offset: number): boolean {
  const { bytes } = cursor;
  if (isLetter(bytes[offset])) return cursor.match('FILE_', offset) >= 0 || markAt(cursor, offset) !== undefined;
  let at = offset + 1;
  if (bytes[offset] !== code('#') || !isDigit(bytes[at])) return false;
  while (isDigit(bytes[at])) at++;
  while (bytes[at] <= 32) at++;
  return bytes[at] === code('=');
}

/** Ends a record. A semicolon that is missing just before the next record or mark loses nothing. */
export function semicolon(cursor: Cursor): void {
  const end = cursor.at;
  const byte = cursor.bytes[end] === 59 ? 59 : cursor.peek();
  if (byte === 59) {
    cursor.at++;
    return;
  }
  const fault = cursor.unexpected(wanted.text(';'));
  if (!startsEntry(cursor, cursor.at)) throw fault;
  cursor.report(new Unreadable(end - 1, fault.text));
}

/** The next place, at the start of a line or after a semicolon or comment, where a record or mark begins. */
export function recoveryPoint(cursor: Cursor, from: number): number {
  const { bytes } = cursor;
  let afterBoundary = from === cursor.commentEnd;
  for (let at = from; at < bytes.length; at++) {
    const byte = bytes[at];
    if (afterBoundary && startsEntry(cursor, at)) return at;
    afterBoundary = byte === code(';') || byte === code('/') || isBreak(byte) || (afterBoundary && byte <= 32);
  }
  return bytes.length;
}
