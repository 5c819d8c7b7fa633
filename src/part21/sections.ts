// The exchange structure around the parameters: sections, records, and going on after a fault.
import { syntaxFaults, wanted } from '../i18n/part21.ts';
import { type Anchor, readAnchor, readReference } from './anchors.ts';
import { code, isDigit, Unreadable } from './cursor.ts';
import { acceptMark, isCutShort, markAhead, recoveryPoint, requireMark, semicolon, startsEntry } from './landmarks.ts';
import { complexRecord, namelessRecord, noParameters, Records } from './records.ts';
import type { Scanner } from './scanner.ts';
import { spanOffset, Token } from './tape.ts';

const maxUnreadable = 10_000;
const progressStep = 1 << 22;

export interface DataSection {
  /** The index of its first record. */
  first: number;
  offset: number;
  /** The position on the tape of its name and schema, when it gives them; `noParameters` when they are unreadable. */
  list?: number;
}

export class SectionReader {
  readonly header = new Records(8);
  readonly data: Records;
  readonly dataSections: DataSection[] = [];
  /** The first so many records stand for instances that the REFERENCE section places in other files. */
  externalCount = 0;
  /** The stretches of the file that were given up on. */
  readonly unreadable: { start: number; end: number }[] = [];
  readonly anchors = new Map<string, Anchor>();
  /** Instance lines alone, as examples are written. */
  bare = false;
  truncated = false;
  lostHeaderEntry = false;
  private readonly scanner: Scanner;
  private readonly onProgress?: (fraction: number) => void;

  constructor(scanner: Scanner, onProgress?: (fraction: number) => void) {
    this.scanner = scanner;
    this.onProgress = onProgress;
    this.data = new Records(Math.ceil(scanner.bytes.length / 48));
  }

  // exchange_file = 'ISO-10303-21;' header_section [ anchor_section ] [ reference_section ] { data_section } 'END-ISO-10303-21;'
  read(): void {
    const { scanner } = this;
    try {
      this.bare = scanner.peek() === code('#') || markAhead(scanner) === 'DATA';
      if (this.bare) this.bareLines();
      else this.exchangeFile();
    } catch (fault) {
      if (!(fault instanceof Unreadable)) throw fault;
      scanner.inInstance = false;
      scanner.report(fault);
      this.truncated = true;
    }
  }

  private bareLines(): void {
    const { scanner } = this;
    while (scanner.peek() >= 0) {
      const mark = markAhead(scanner);
      if (mark === 'DATA') this.recovering(() => this.dataHeading());
      else if (mark) requireMark(scanner, mark);
      this.entries(() => this.instance(), true);
    }
  }

  private exchangeFile(): void {
    const { scanner } = this;
    if (!markAhead(scanner) && !startsEntry(scanner, scanner.at)) {
      scanner.report(scanner.unexpected(wanted.text('ISO-10303-21;')));
      scanner.at = recoveryPoint(scanner, scanner.at + 1);
      if (markAhead(scanner) === 'ISO-10303-21') requireMark(scanner, 'ISO-10303-21');
    } else requireMark(scanner, 'ISO-10303-21');
    this.refuseEnd();
    requireMark(scanner, 'HEADER');
    this.section(() => this.headerEntry(), false);
    this.lostHeaderEntry = this.unreadable.length > 0;
    if (acceptMark(scanner, 'ANCHOR')) this.section(() => readAnchor(scanner, this.anchors));
    if (acceptMark(scanner, 'REFERENCE')) this.section(() => readReference(scanner, this.data));
    this.externalCount = this.data.count;
    const mayLackData = scanner.allowsUtf8;
    const lacksData = (): boolean => !mayLackData && this.dataSections.length === 0;
    while (lacksData() || !(markAhead(scanner) === 'END-ISO-10303-21' || isCutShort(scanner))) {
      this.refuseEnd();
      this.dataSection();
    }
    if (isCutShort(scanner)) {
      scanner.report(scanner.unexpected(wanted.text('END-ISO-10303-21;')));
      return;
    }
    requireMark(scanner, 'END-ISO-10303-21');
    // signature_section = 'SIGNATURE' base64 'ENDSEC;'. The signature is passed over, not verified.
    while (scanner.accept('SIGNATURE')) {
      scanner.accept(';');
      scanner.takeWhile((byte) => byte !== code(';'));
      scanner.expect(';');
    }
    if (scanner.peek() >= 0) scanner.report(scanner.unexpected(wanted.nothing));
  }

  private dataSection(): void {
    const { scanner } = this;
    const section: DataSection = { first: this.data.count, offset: scanner.at };
    const mark = markAhead(scanner);
    if (mark && mark !== 'DATA') {
      scanner.report(scanner.unexpected(wanted.text('DATA;')));
      if (mark === 'END-ISO-10303-21') this.dataSections.push(section);
      else requireMark(scanner, mark);
      return;
    }
    this.dataSections.push(section);
    if (!mark && startsEntry(scanner, scanner.at)) scanner.report(scanner.unexpected(wanted.text('DATA;')));
    else {
      section.list = noParameters;
      this.recovering(() => {
        section.list = this.dataHeading();
      });
    }
    this.section(() => this.instance());
  }

  /** Reads `'DATA' [ list ] ';'` and returns the position of the list. */
  private dataHeading(): number | undefined {
    const { scanner } = this;
    scanner.expect('DATA');
    const list = scanner.peek() === code('(') ? scanner.tape.length : undefined;
    if (list !== undefined) scanner.list(0);
    semicolon(scanner);
    return list;
  }

  private section(entry: () => void, holdsInstances = true): void {
    const { scanner } = this;
    this.entries(entry, holdsInstances);
    // A record cut off in the middle is the same fault as the missing end.
    if (this.unreadable.at(-1)?.end === scanner.bytes.length) scanner.faults.pop();
    this.refuseEnd();
    requireMark(scanner, 'ENDSEC');
  }

  private refuseEnd(): void {
    const { scanner } = this;
    if (isCutShort(scanner)) throw new Unreadable(Math.max(0, scanner.bytes.length - 1), syntaxFaults.truncated);
  }

  /** Reads entries up to the next section mark. */
  private entries(entry: () => void, holdsInstances: boolean): void {
    const { scanner } = this;
    let reportAt = scanner.at + progressStep;
    for (
      let byte = scanner.peek();
      byte === 35 ? holdsInstances : byte >= 0 && !markAhead(scanner);
      byte = scanner.peek()
    ) {
      const start = scanner.at;
      this.recovering(entry);
      if (start > reportAt) {
        this.onProgress?.(start / scanner.bytes.length);
        reportAt += progressStep;
      }
    }
  }

  /** Reads one entry. A fault in it replaces all else that it gave, and reading goes on at the next one. */
  private recovering(entry: () => void): void {
    const { scanner } = this;
    const start = scanner.at;
    const tapeLength = scanner.tape.length;
    const faultCount = scanner.faults.length;
    try {
      entry();
    } catch (fault) {
      if (!(fault instanceof Unreadable) || fault.text === syntaxFaults.openComment) throw fault;
      scanner.tape.length = tapeLength;
      scanner.faults.length = faultCount;
      scanner.at = recoveryPoint(scanner, Math.max(start + 1, scanner.commentEnd));
      const ranOn =
        fault.offset >= scanner.at && scanner.multilineString > start && scanner.multilineString < scanner.at;
      scanner.report(ranOn ? new Unreadable(scanner.multilineString, syntaxFaults.openString) : fault);
      this.unreadable.push({ start, end: scanner.at });
      if (this.unreadable.length > maxUnreadable)
        throw new Unreadable(start, syntaxFaults.tooManyFaults(maxUnreadable));
    }
    scanner.inInstance = false;
  }

  // entity_instance = entity_instance_name '=' ( simple_record | subsuper_record ) ';'
  private instance(): void {
    const { scanner, data } = this;
    const start = scanner.at;
    if (scanner.bytes[start] !== 35) {
      const fault = scanner.unexpected(wanted.instance);
      const digits = scanner.takeWhile(isDigit);
      if (digits && digits.length < 16 && scanner.peek() === code('='))
        data.add(Number(digits), start, namelessRecord, noParameters);
      throw fault;
    }
    const id = scanner.instanceNumber();
    const index = data.count;
    data.add(id, start, namelessRecord, noParameters);
    scanner.inInstance = true;
    if (id === 0) scanner.report(new Unreadable(start, syntaxFaults.zeroId));
    if (scanner.next() !== 61) throw scanner.unexpected(wanted.text('='));
    scanner.at++;
    const list = scanner.tape.length;
    if (scanner.next() === 40) {
      scanner.complexList();
      data.names[index] = complexRecord;
    } else {
      data.names[index] = scanner.keyword();
      scanner.list(0);
    }
    semicolon(scanner);
    data.lists[index] = list;
  }

  private headerEntry(): void {
    const { scanner, header } = this;
    const index = header.count;
    const start = scanner.at;
    header.add(-1, start, scanner.keyword(), noParameters);
    const { tape } = scanner;
    const list = tape.length;
    const faultCount = scanner.faults.length;
    scanner.list(0);
    semicolon(scanner);
    header.lists[index] = list;
    if (scanner.names.texts[header.names[index]] !== 'FILE_DESCRIPTION') return;
    const level = tape.members(list)[1];
    if (
      scanner.allowsUtf8 ||
      tape.kinds[level] !== Token.PlainString ||
      scanner.match('4;', spanOffset(tape.values[level])) < 0
    )
      return;
    // The description itself was read before its level was known.
    scanner.allowsUtf8 = true;
    scanner.faults.length = faultCount;
    scanner.at = start;
    header.count = index;
  }
}
