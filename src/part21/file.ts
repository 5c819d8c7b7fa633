import { encodingFaults, syntaxFaults } from '../i18n/part21.ts';
import { detectUtf16, hasUtf8Bom } from '../text/decode.ts';
import { readCommonEscapes } from './common-escapes.ts';
import { Cursor, code, isDigit, type ReadFault } from './cursor.ts';
import { asciiText, NameTable } from './names.ts';
import { guessRawEncoding, type RawEncoding } from './raw-encoding.ts';
import { complexRecord, IdIndex, noParameters, type Records } from './records.ts';
import { isNumberByte, Scanner } from './scanner.ts';
import { type DataSection, SectionReader } from './sections.ts';
import { decodeString, stringEnd } from './strings.ts';
import { spanLength, spanOffset, Tape, Token } from './tape.ts';

/** A Part 21 file that has been read. Faults in its text are listed, never thrown. */
export class Part21File {
  /** Without a byte-order mark, and never UTF-16. */
  readonly bytes: Uint8Array;
  readonly tape: Tape;
  readonly names: string[];
  readonly header: Records;
  readonly data: Records;
  readonly dataSections: DataSection[];
  readonly index: IdIndex;
  readonly faults: ReadFault[];
  /** Instance lines alone, as examples are written. */
  readonly bare: boolean;
  /** Reading ended early, so any instance may be missing. */
  readonly truncated: boolean;
  /** Some of the header could not be read. */
  readonly lostHeaderEntry: boolean;
  /** The first so many records are instances of other files. */
  readonly externalCount: number;
  /** Records that something unreadable may refer to, so that not all their users are known. */
  readonly mentioned = new Set<number>();
  /** Records whose number is defined again, so that a reference to it has no one meaning. */
  readonly ambiguous = new Set<number>();
  readonly rawEncoding: () => RawEncoding;
  private readonly nameTable: NameTable;
  private traced?: { list: number; offsets: number[] };

  constructor(input: Uint8Array | string, onProgress?: (fraction: number) => void, knownEncoding?: RawEncoding) {
    const given = typeof input === 'string' ? new TextEncoder().encode(input) : input;
    const utf16 = typeof input === 'string' ? undefined : detectUtf16(given);
    const hasBom = hasUtf8Bom(given);
    this.bytes = utf16
      ? new TextEncoder().encode(new TextDecoder(utf16).decode(given))
      : given.subarray(hasBom ? 3 : 0);
    // Pages of memory that are never written cost nothing, so a generous guess saves copying.
    this.tape = new Tape(Math.ceil(this.bytes.length / 5));
    let encoding: RawEncoding | undefined = typeof input === 'string' || utf16 ? 'utf-8' : knownEncoding;
    this.rawEncoding = (): RawEncoding => {
      encoding ??= guessRawEncoding(this.bytes);
      return encoding;
    };
    this.nameTable = new NameTable(this.bytes);
    const scanner = new Scanner(this.bytes, this.tape, this.nameTable, this.rawEncoding);
    const reader = new SectionReader(scanner, onProgress);
    this.faults = scanner.faults;
    if (utf16 || hasBom) {
      this.faults.push({
        severity: 'warning',
        kind: 'encoding',
        offset: 0,
        between: true,
        text: utf16 ? encodingFaults.utf16 : encodingFaults.bom,
      });
    }
    reader.read();
    this.names = scanner.names.texts;
    this.header = reader.header;
    this.data = reader.data;
    this.dataSections = reader.dataSections;
    this.bare = reader.bare;
    this.truncated = reader.truncated;
    this.lostHeaderEntry = reader.lostHeaderEntry || (reader.truncated && reader.dataSections.length === 0);
    this.externalCount = reader.externalCount;
    this.index = this.link(reader);
  }

  number(token: number): number {
    const value = this.tape.values[token];
    if (this.tape.kinds[token] !== Token.LongReal) return value;
    let end = value;
    while (isNumberByte(this.bytes[end])) end++;
    return Number(asciiText(this.bytes, value, end));
  }

  string(token: number): string {
    const value = this.tape.values[token];
    if (this.tape.kinds[token] === Token.PlainString) {
      const offset = spanOffset(value);
      return asciiText(this.bytes, offset, offset + spanLength(value));
    }
    const codes: number[] = [];
    if (readCommonEscapes(this.bytes, value, codes) >= 0) return String.fromCharCode(...codes);
    return decodeString(
      this.bytes.subarray(value + 1, stringEnd(this.bytes, value, this.rawEncoding)),
      this.rawEncoding,
    ).text;
  }

  /** A binary's hex digits, led by the one that counts its unused bits. */
  binary(token: number): string {
    return this.textWhile(this.tape.values[token] + 1, (byte) => byte !== code('"')).toUpperCase();
  }

  /** A stretch of the file as it is written. */
  text(start: number, end: number): string {
    const part = this.bytes.subarray(start, end);
    return new TextDecoder(part.some((byte) => byte > 127) ? this.rawEncoding() : 'utf-8').decode(part);
  }

  textWhile(offset: number, test: (byte: number) => boolean): string {
    const cursor = new Cursor(this.bytes, this.rawEncoding);
    cursor.at = offset;
    return cursor.takeWhile(test);
  }

  /** Where a token of a record stands. The tape does not keep this, so the record is read again. */
  offsetOf(records: Records, record: number, token: number): number {
    const list = records.lists[record];
    if (this.traced?.list !== list) {
      const scanner = new Scanner(this.bytes, new Tape(64), this.nameTable, this.rawEncoding);
      scanner.at = records.offsets[record];
      if (records === this.data) {
        scanner.instanceNumber();
        scanner.expect('=');
      }
      scanner.next();
      scanner.trace = [];
      if (records.names[record] === complexRecord) scanner.complexList();
      else {
        scanner.keyword();
        scanner.list(0);
      }
      this.traced = { list, offsets: scanner.trace };
    }
    return this.traced.offsets[token - list];
  }

  /** Notes that every instance number in a stretch of text may be a reference. */
  private noteMentions(start: number, end: number, index: IdIndex): void {
    for (let at = start + 1; at < end; at++) {
      if (this.bytes[at] !== code('#') || !isDigit(this.bytes[at + 1])) continue;
      const record = index.find(Number(this.textWhile(at + 1, isDigit)));
      if (record >= 0) this.mentioned.add(record);
    }
  }

  /** Where the next record starts, or the file ends. */
  recordEnd(record: number): number {
    return record + 1 < this.data.count ? this.data.offsets[record + 1] : this.bytes.length;
  }

  private link({ unreadable, anchors }: SectionReader): IdIndex {
    const { data, tape } = this;
    const repeats: number[] = [];
    const index = new IdIndex(data, (record, first) => {
      this.faults.push({
        severity: 'error',
        kind: 'duplicate',
        offset: data.offsets[record],
        text: syntaxFaults.duplicateId(data.ids[record]),
      });
      data.lists[record] = noParameters;
      this.ambiguous.add(first);
      this.mentioned.add(first);
      repeats.push(record);
    });
    for (const record of repeats) this.noteMentions(data.offsets[record], this.recordEnd(record), index);
    for (const { start, end } of unreadable) this.noteMentions(start, end, index);
    const { kinds, values, length } = tape;
    for (let token = 0; token < length; token++) {
      if (kinds[token] !== Token.Reference) continue;
      const record = index.find(values[token]);
      if (record < 0) continue;
      kinds[token] = Token.Link;
      values[token] = record;
    }
    for (const [name, { offset, start, end }] of anchors) {
      const token = kinds.subarray(start, end).indexOf(Token.Reference);
      if (token < 0 || this.truncated) continue;
      this.faults.push({
        severity: 'error',
        kind: 'reference',
        offset,
        text: syntaxFaults.danglingAnchor(name, values[start + token]),
      });
    }
    return index;
  }
}
