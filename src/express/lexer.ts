import { expectedThings, expressFaults } from '../i18n/express.ts';
import type { Bilingual } from '../i18n/language.ts';
import type { Name } from './ast.ts';
import { ExpressError } from './error.ts';

export const maxNesting = 200;
/** A chain of operators or qualifiers builds a tree as deep as it is long, so it needs a limit of its own. */
const maxChain = 1000;

/** Words that shape the grammar. Built-in functions and constants are read as ordinary names. */
export const keywords: ReadonlySet<string> = new Set(
  `ABSTRACT AGGREGATE ALIAS AND ANDOR ARRAY AS BAG BEGIN BINARY BOOLEAN BY CASE CONSTANT DERIVE DIV ELSE END
  END_ALIAS END_CASE END_CONSTANT END_ENTITY END_FUNCTION END_IF END_LOCAL END_PROCEDURE END_REPEAT END_RULE
  END_SCHEMA END_SUBTYPE_CONSTRAINT END_TYPE ENTITY ENUMERATION ESCAPE FALSE FIXED FOR FROM FUNCTION GENERIC IF IN
  INTEGER INVERSE LIKE LIST LOCAL LOGICAL MOD NOT NUMBER OF ONEOF OPTIONAL OR OTHERWISE PROCEDURE QUERY REAL
  REFERENCE REPEAT RETURN RULE SCHEMA SELECT SELF SET SKIP STRING SUBTYPE SUBTYPE_CONSTRAINT SUPERTYPE THEN TO TRUE
  TYPE UNIQUE UNKNOWN UNTIL USE VAR WHERE WHILE XOR`.split(/\s+/),
);

const wordPattern = /[A-Za-z][A-Za-z0-9_]*/y;
const numberPattern = /\d+(\.\d*(?:[eE][+-]?\d+)?)?/y;
const bitsPattern = /%[01]+/y;
const symbolPattern = /:<>:|:=:|:=|<=|>=|<>|<\*|\*\*|\|\||[-+*/\\()[\]{}<>=.,;:|?]/y;
const lineEndPattern = /[\r\n]/g;
const remarkMarkPattern = /\(\*|\*\)/g;

/**
 * A cursor over EXPRESS text. `token` is a keyword in capitals, a symbol, or one of the lower-case classes
 * `name`, `integer`, `real`, `string`, `bits` and `end`.
 */
export class Lexer {
  readonly source: string;
  token = 'end';
  /** The token as written; for a string, its value. */
  text = '';
  at = 0;
  private end = 0;
  private depth = 0;
  /** The links of the chain being read, on top of those of its longest operand. */
  private links = 0;

  constructor(source: string) {
    this.source = source;
    this.advance();
  }

  advance(): void {
    const at = this.skipBlanks(this.end);
    this.at = at;
    const code = this.source.charCodeAt(at);
    if (at >= this.source.length) this.set('end', '', at);
    else if ((code | 32) >= 97 && (code | 32) <= 122) {
      const word = this.match(wordPattern);
      const upper = word.toUpperCase();
      this.set(keywords.has(upper) ? upper : 'name', word, at + word.length);
    } else if (code >= 48 && code <= 57) {
      const digits = this.match(numberPattern);
      this.set(digits.includes('.') ? 'real' : 'integer', digits, at + digits.length);
    } else if (code === 39) this.simpleString();
    else if (code === 34) this.encodedString();
    else {
      const symbol = this.match(code === 37 ? bitsPattern : symbolPattern);
      if (!symbol) throw this.error(expressFaults.character(String.fromCodePoint(this.source.codePointAt(at) ?? 0)));
      this.set(code === 37 ? 'bits' : symbol, symbol, at + symbol.length);
    }
  }

  is(token: string): boolean {
    return this.token === token;
  }

  accept(token: string): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  /** For the second edition's keywords, which first-edition schemas may use as names. */
  acceptWord(word: string): boolean {
    return this.token === 'name' && this.text.toUpperCase() === word && this.accept('name');
  }

  expect(...tokens: string[]): void {
    for (const token of tokens) if (!this.accept(token)) throw this.unexpected(expressFaults.token(token));
  }

  name(): Name {
    const name = { name: this.text, at: this.at };
    if (!this.accept('name')) throw this.unexpected(expectedThings.name);
    return name;
  }

  /** The token after the current one. */
  peek(): string {
    const { token, text, at, end } = this;
    this.advance();
    const next = this.token;
    this.at = at;
    this.set(token, text, end);
    return next;
  }

  commaList<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(',')) items.push(item());
    return items;
  }

  bracketedList<Item>(item: () => Item): Item[] {
    this.expect('(');
    const items = this.commaList(item);
    this.expect(')');
    return items;
  }

  /** Runs one level of a recursive production, within the nesting limit. */
  nested<Result>(production: (lexer: Lexer) => Result): Result {
    if (++this.depth > maxNesting) throw this.error(expressFaults.tooDeep(maxNesting));
    const result = production(this);
    this.depth--;
    return result;
  }

  /** Runs a production that calls `link` for each operator or qualifier that it adds. */
  chain<Result>(production: () => Result): Result {
    const { links } = this;
    this.links = 0;
    const result = production();
    this.links = Math.max(links, this.links);
    return result;
  }

  link(): void {
    if (++this.links > maxChain) throw this.error(expressFaults.tooDeep(maxChain));
  }

  unexpected(wanted: Bilingual): ExpressError {
    const found = this.is('end') ? undefined : this.source.slice(this.at, Math.min(this.end, this.at + 40));
    return this.error(expressFaults.expected(wanted, found));
  }

  error(reason: Bilingual, at: number = this.at): ExpressError {
    return new ExpressError(this.source, at, reason);
  }

  private set(token: string, text: string, end: number): void {
    this.token = token;
    this.text = text;
    this.end = end;
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    return pattern.test(this.source) ? this.source.slice(this.at, pattern.lastIndex) : '';
  }

  private skipBlanks(from: number): number {
    const { source } = this;
    let at = from;
    while (at < source.length) {
      const code = source.charCodeAt(at);
      if (code <= 32 || code === 0xa0 || code === 0x3000 || code === 0xfeff) at++;
      else if (code === 45 && source.charCodeAt(at + 1) === 45) {
        lineEndPattern.lastIndex = at;
        at = lineEndPattern.test(source) ? lineEndPattern.lastIndex : source.length;
      } else if (code === 40 && source.charCodeAt(at + 1) === 42) at = this.skipRemark(at);
      else break;
    }
    return at;
  }

  private skipRemark(start: number): number {
    remarkMarkPattern.lastIndex = start;
    let open = 0;
    for (let mark = remarkMarkPattern.exec(this.source); mark; mark = remarkMarkPattern.exec(this.source)) {
      open += mark[0] === '(*' ? 1 : -1;
      if (open === 0) return remarkMarkPattern.lastIndex;
    }
    throw this.error(expressFaults.openRemark, start);
  }

  private simpleString(): void {
    let close = this.source.indexOf("'", this.at + 1);
    while (close >= 0 && this.source[close + 1] === "'") close = this.source.indexOf("'", close + 2);
    if (close < 0) throw this.error(expressFaults.openString);
    this.set('string', this.source.slice(this.at + 1, close).replaceAll("''", "'"), close + 1);
  }

  private encodedString(): void {
    const close = this.source.indexOf('"', this.at + 1);
    if (close < 0) throw this.error(expressFaults.openString);
    const hex = this.source.slice(this.at + 1, close);
    const codes = (hex.match(/[0-9a-f]{8}/gi) ?? []).map((digits) => Number.parseInt(digits, 16));
    if (codes.length * 8 !== hex.length || codes.some((code) => code > 0x10ffff)) {
      throw this.error(expressFaults.encodedString);
    }
    this.set('string', codes.map((code) => String.fromCodePoint(code)).join(''), close + 1);
  }
}
