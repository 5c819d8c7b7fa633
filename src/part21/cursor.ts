import type { Bilingual } from '../i18n/language.ts';
import { syntaxFaults, wanted } from '../i18n/part21.ts';
import type { RawEncoding } from './raw-encoding.ts';

/** Something wrong with the text itself. */
export interface ReadFault {
  severity: 'error' | 'warning';
  kind: 'syntax' | 'encoding' | 'duplicate' | 'reference';
  offset: number;
  text: Bilingual;
  /** It lies in no instance. */
  between?: boolean;
}

/** Gives up on the record being read. Not an Error, since a stack trace for each would be slow and useless. */
export class Unreadable {
  readonly offset: number;
  readonly text: Bilingual;

  constructor(offset: number, text: Bilingual) {
    this.offset = offset;
    this.text = text;
  }
}

export const code = (character: string): number => character.charCodeAt(0);
export const isDigit = (byte: number): boolean => byte >= 48 && byte <= 57;
/** As in Part 21's grammar, the underscore is one. */
export const isLetter = (byte: number): boolean => ((byte | 32) >= 97 && (byte | 32) <= 122) || byte === 95;
export const isBreak = (byte: number): boolean => byte === 10 || byte === 13;

const asciiForms = new Map(Object.entries({ '‘': "'", '’': "'", '“': "'", '”': "'", '。': '.', '、': ',' }));

/** A position in a file's bytes, with the faults met so far. Line breaks count for nothing, even inside a token. */
export class Cursor {
  readonly bytes: Uint8Array;
  readonly faults: ReadFault[] = [];
  at = 0;
  /** The end of the last comment, before which recovery need not look. */
  commentEnd = 0;
  inInstance = false;
  readonly rawEncoding: () => RawEncoding;

  constructor(bytes: Uint8Array, rawEncoding: () => RawEncoding) {
    this.bytes = bytes;
    this.rawEncoding = rawEncoding;
  }

  /** Moves past blanks and comments and returns the byte there, or -1 at the end. */
  peek(): number {
    const { bytes } = this;
    for (let at = this.at; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte <= 32) continue;
      const ignored = byte === 47 || byte === 92 ? this.pastIgnored(at) : -1;
      if (ignored < 0) {
        this.at = at;
        return byte;
      }
      at = ignored - 1;
    }
    this.at = bytes.length;
    return -1;
  }

  /** The offset after `text` if that stands at `from`, else -1. */
  match(text: string, from: number): number {
    let at = from;
    for (let index = 0; index < text.length; index++) {
      while (isBreak(this.bytes[at])) at++;
      if (this.bytes[at++] !== text.charCodeAt(index)) return -1;
    }
    return at;
  }

  accept(text: string): boolean {
    this.peek();
    const end = this.match(text, this.at);
    if (end >= 0) this.at = end;
    return end >= 0;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(wanted.text(text));
  }

  /** Takes the bytes that pass the test, as text without line breaks. */
  takeWhile(test: (byte: number) => boolean): string {
    let text = '';
    for (let at = this.at; at < this.bytes.length; at++) {
      const byte = this.bytes[at];
      if (isBreak(byte)) continue;
      if (!test(byte)) break;
      text += String.fromCharCode(byte);
      this.at = at + 1;
    }
    return text;
  }

  unexpected(what: Bilingual): Unreadable {
    const ahead = this.bytes.subarray(this.at, this.at + 24);
    const text = new TextDecoder(ahead.some((byte) => byte > 127) ? this.rawEncoding() : 'utf-8').decode(ahead);
    const found = /^(#?\w+|.)/su.exec(text)?.[0] ?? '';
    const ascii = asciiForms.get(found) ?? found.normalize('NFKC');
    return new Unreadable(
      this.at,
      ascii === found ? syntaxFaults.expected(what, found) : syntaxFaults.fullWidth(found, ascii),
    );
  }

  report(
    { offset, text }: Unreadable,
    kind: ReadFault['kind'] = 'syntax',
    severity: ReadFault['severity'] = 'error',
  ): void {
    this.faults.push({ severity, kind, offset, text, between: !this.inInstance });
  }

  /** The offset after the comment or print directive at `start`, or -1 when there is none. */
  private pastIgnored(start: number): number {
    const body = this.match('/*', start);
    if (body < 0) return Math.max(this.match('\\N\\', start), this.match('\\F\\', start));
    for (let star = this.bytes.indexOf(42, body); star >= 0; star = this.bytes.indexOf(42, star + 1)) {
      const end = this.match('*/', star);
      if (end < 0) continue;
      this.commentEnd = end;
      return end;
    }
    this.commentEnd = this.bytes.length;
    throw new Unreadable(start, syntaxFaults.openComment);
  }
}
