import { InputError } from '../i18n/input-error.ts';
import type { Bilingual } from '../i18n/language.ts';

/** A fault in EXPRESS text, with its place. */
export class ExpressError extends InputError {
  /** The fault alone, without the place. */
  readonly reason: Bilingual;
  readonly line: number;
  readonly column: number;
  readonly lineText: string;

  constructor(source: string, offset: number, reason: Bilingual) {
    const lines = source.slice(0, offset).split(/\r\n?|\n/);
    const before = lines.at(-1) ?? '';
    const line = lines.length;
    const column = before.length + 1;
    super({ en: `line ${line}, column ${column}: ${reason.en}`, zh: `第 ${line} 行第 ${column} 列：${reason.zh}` });
    this.name = 'ExpressError';
    this.reason = reason;
    this.line = line;
    this.column = column;
    this.lineText = before + source.slice(offset, offset + 200).split(/[\r\n]/, 1)[0];
  }
}
