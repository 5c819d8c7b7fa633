// Bytes to tape. Each kind of token has a quick path for how exporters write it and a careful one for all else.
import { syntaxFaults, wanted } from '../i18n/part21.ts';
import { readCommonEscapes } from './common-escapes.ts';
import { Cursor, isBreak, isDigit, isLetter, Unreadable } from './cursor.ts';
import type { NameTable } from './names.ts';
import type { RawEncoding } from './raw-encoding.ts';
import { decodeString, stringEnd } from './strings.ts';
import { maxPlainLength, packSpan, type Tape, Token } from './tape.ts';

export const maxListDepth = 100;

const powersOfTen = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const isNameByte = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number((byte >= 65 && byte <= 90) || isDigit(byte) || byte === 95),
);
const isPlainStringByte = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte >= 32 && byte < 127 && byte !== 39 && byte !== 92),
);

export const isNumberByte = (byte: number): boolean =>
  isDigit(byte) || byte === 43 || byte === 45 || byte === 46 || (byte | 32) === 101;
const isWordByte = (byte: number): boolean => isLetter(byte) || isDigit(byte);

export class Scanner extends Cursor {
  readonly tape: Tape;
  readonly names: NameTable;
  /** Set once the header has shown a third-edition file, whose strings may hold raw UTF-8. */
  allowsUtf8 = false;
  /** Where the last string that ran over a line end began. A missing apostrophe shows only much later. */
  multilineString = -1;
  /** When set, receives the offset of every token. */
  trace?: number[];

  constructor(bytes: Uint8Array, tape: Tape, names: NameTable, encoding: () => RawEncoding) {
    super(bytes, encoding);
    this.tape = tape;
    this.names = names;
  }

  /** `peek`, without its loop in the usual case. */
  next(): number {
    const byte = this.bytes[this.at];
    return byte > 32 && byte !== 47 && byte !== 92 ? byte : this.peek();
  }

  // list = '(' [ parameter { ',' parameter } ] ')'
  list(depth: number): void {
    const { tape } = this;
    if (this.next() !== 40) throw this.unexpected(wanted.text('('));
    if (depth > maxListDepth) throw new Unreadable(this.at, syntaxFaults.tooDeep(maxListDepth));
    const start = this.openList();
    if (this.next() !== 41) {
      for (;;) {
        this.parameter(depth);
        const byte = this.next();
        if (byte === 41) break;
        if (byte !== 44) throw this.unexpected(wanted.separator);
        this.at++;
      }
    }
    this.at++;
    tape.values[start] = tape.length;
  }

  // subsuper_record = '(' simple_record { simple_record } ')'
  complexList(): void {
    const start = this.openList();
    do {
      this.next();
      this.trace?.push(this.at);
      this.tape.push(Token.Typed, this.keyword());
      this.list(1);
    } while (this.next() !== 41);
    this.at++;
    this.tape.values[start] = this.tape.length;
  }

  parameter(depth: number): void {
    const { tape } = this;
    const byte = this.next();
    if (byte === 40) {
      this.list(depth + 1);
      return;
    }
    const start = this.at;
    this.trace?.push(start);
    if (byte === 35 && !isLetter(this.bytes[start + 1])) tape.push(Token.Reference, this.instanceNumber());
    else if (isDigit(byte) || byte === 45 || byte === 43) this.number();
    else if (byte === 36 || byte === 42) {
      this.at++;
      tape.push(byte === 36 ? Token.Unset : Token.Omitted, 0);
    } else if (byte === 39) this.string();
    else if (byte === 46) this.enumeration();
    else if (byte === 34) this.binary();
    else if (isLetter(byte) || byte === 33) this.typed(depth);
    else if (byte === 35 || byte === 64) {
      this.at++;
      if (!this.takeWhile(isWordByte)) throw this.unexpected(wanted.instanceNumber);
      tape.push(Token.External, start);
    } else throw this.unexpected(wanted.value);
  }

  /** Reads `#123`. */
  instanceNumber(): number {
    const { bytes } = this;
    const start = this.at;
    let at = start + 1;
    let id = 0;
    for (let byte = bytes[at]; byte >= 48 && byte <= 57; byte = bytes[++at]) id = id * 10 + (byte - 48);
    if (at === start + 1 || isBreak(bytes[at])) {
      this.at++;
      const digits = this.takeWhile(isDigit);
      if (!digits) throw this.unexpected(wanted.instanceNumber);
      id = Number(digits);
    } else this.at = at;
    if (id >= 1e15) throw new Unreadable(start, syntaxFaults.longId);
    return id;
  }

  /** Reads a name and returns its index in the name table. */
  keyword(): number {
    const { bytes } = this;
    const start = this.at;
    let at = start;
    let hash = 0;
    for (let byte = bytes[at]; isNameByte[byte] === 1; byte = bytes[++at]) hash = (Math.imul(hash, 31) + byte) | 0;
    const after = bytes[at];
    if (at > start && (after === 40 || after === 46 || after === 32) && !isDigit(bytes[start])) {
      this.at = at;
      return this.names.ofBytes(start, at - start, hash);
    }
    const prefix = this.accept('!') ? '!' : '';
    if (!isLetter(this.next())) throw this.unexpected(wanted.entityName);
    const text = this.takeWhile(isWordByte);
    // A stray word is not a name in the wrong case, and gets its own fault from the caller.
    const isName = this.next() === 40 || this.next() === 46;
    if (isName && text !== text.toUpperCase())
      this.report(new Unreadable(start, syntaxFaults.lowerCase(text.slice(0, 80))));
    return this.names.ofText(prefix + text.toUpperCase());
  }

  private openList(): number {
    this.trace?.push(this.at);
    this.at++;
    this.tape.push(Token.List, 0);
    return this.tape.length - 1;
  }

  private typed(depth: number): void {
    const start = this.at;
    if (depth > maxListDepth) throw new Unreadable(start, syntaxFaults.tooDeep(maxListDepth));
    this.tape.push(Token.Typed, this.keyword());
    if (this.next() !== 40) {
      this.at = start;
      throw this.unexpected(wanted.value);
    }
    this.at++;
    this.parameter(depth + 1);
    if (this.next() !== 41) throw this.unexpected(wanted.text(')'));
    this.at++;
  }

  private enumeration(): void {
    const start = this.at++;
    if (isDigit(this.bytes[this.at])) {
      this.carefulNumber(start);
      return;
    }
    const name = this.keyword();
    if (this.bytes[this.at] === 46) this.at++;
    else this.expect('.');
    this.tape.push(Token.Enumeration, name);
  }

  private number(): void {
    const { bytes } = this;
    const start = this.at;
    const negative = bytes[start] === 45;
    const first = isDigit(bytes[start]) ? start : start + 1;
    let at = first;
    let mantissa = 0;
    let byte = bytes[at];
    for (; byte >= 48 && byte <= 57; byte = bytes[++at]) mantissa = mantissa * 10 + (byte - 48);
    const point = byte === 46 && at > first ? at : -1;
    let scale = 0;
    if (point >= 0) {
      for (byte = bytes[++at]; byte >= 48 && byte <= 57; byte = bytes[++at]) mantissa = mantissa * 10 + (byte - 48);
      scale = at - point - 1;
      const digitsAt = isDigit(bytes[at + 1]) ? at + 1 : bytes[at + 1] === 45 || bytes[at + 1] === 43 ? at + 2 : at;
      if (byte === 69 && isDigit(bytes[digitsAt])) {
        const sign = bytes[at + 1] === 45 ? 1 : -1;
        let exponent = 0;
        for (at = digitsAt, byte = bytes[at]; byte >= 48 && byte <= 57; byte = bytes[++at])
          exponent = exponent * 10 + (byte - 48);
        scale += sign * exponent;
      }
    }
    if (at === first || (byte !== 44 && byte !== 41 && byte !== 32)) {
      this.carefulNumber(start);
      return;
    }
    this.at = at;
    const signed = negative ? -mantissa : mantissa;
    // One exact multiplication or division rounds correctly; anything longer waits for the full conversion.
    if (point < 0) this.tape.push(Token.Integer, signed);
    else if (mantissa >= 2 ** 53 - 64 || scale > 22 || scale < -22) this.tape.push(Token.LongReal, start);
    else this.tape.push(Token.Real, scale < 0 ? signed * powersOfTen[-scale] : signed / powersOfTen[scale]);
  }

  private carefulNumber(start: number): void {
    this.at = start;
    const text = this.takeWhile(isNumberByte);
    if (/^[+-]?\d+(\.\d*(E[+-]?\d+)?)?$/.test(text)) {
      this.tape.push(text.includes('.') ? Token.Real : Token.Integer, Number(text));
      return;
    }
    const mended = text.toUpperCase().replace(/^([+-]?)(\d*)\.?/, (_, sign, digits) => `${sign}${digits || '0'}.`);
    const hint = Number.isNaN(Number(text)) ? undefined : mended.slice(0, 40);
    this.faulty(new Unreadable(start, syntaxFaults.number(text.slice(0, 40), hint)), 'syntax');
  }

  private string(): void {
    const { bytes } = this;
    const start = this.at;
    let at = start + 1;
    while (isPlainStringByte[bytes[at]] === 1) at++;
    if (bytes[at] === 39 && bytes[at + 1] !== 39 && !isBreak(bytes[at + 1]) && at - start < maxPlainLength) {
      this.at = at + 1;
      this.tape.push(Token.PlainString, packSpan(start + 1, at - start - 1));
      return;
    }
    const commonEnd = readCommonEscapes(bytes, start, []);
    if (commonEnd >= 0) {
      this.at = commonEnd + 1;
      this.tape.push(Token.String, start);
      return;
    }
    const end = stringEnd(bytes, start, this.rawEncoding);
    if (end < 0) throw new Unreadable(start, syntaxFaults.openString);
    this.at = end + 1;
    const written = bytes.subarray(start + 1, end);
    if (written.includes(10) || written.includes(13)) this.multilineString = start;
    const { error, warning, raw } = decodeString(written, this.rawEncoding);
    if (error) {
      this.faulty(new Unreadable(start, error), 'encoding');
      return;
    }
    const slip = (this.allowsUtf8 ? undefined : raw) ?? warning;
    if (slip) this.report(new Unreadable(start, slip), 'encoding', 'warning');
    this.tape.push(Token.String, start);
  }

  private binary(): void {
    const start = this.at++;
    const digits = this.takeWhile((byte) => byte !== 34 && byte !== 59);
    if (!this.accept('"')) throw new Unreadable(start, syntaxFaults.binary);
    if (!/^(0|[0-3][0-9A-F]+)$/i.test(digits)) {
      this.faulty(new Unreadable(start, syntaxFaults.binary), 'syntax');
      return;
    }
    if (/[a-f]/.test(digits))
      this.report(new Unreadable(start, syntaxFaults.lowerCase(digits.slice(0, 40))), 'encoding', 'warning');
    this.tape.push(Token.Binary, start);
  }

  /** Reports a value and leaves a marker in its place, so that the rest of the record is still checked. */
  private faulty(fault: Unreadable, kind: 'syntax' | 'encoding'): void {
    this.report(fault, kind);
    this.tape.push(Token.Faulty, fault.offset);
  }
}
