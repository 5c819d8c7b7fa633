// The string encoding of ISO 10303-21, clause 6.4.3, both ways.
import type { Bilingual } from '../i18n/language.ts';
import { encodingFaults } from '../i18n/part21.ts';
import { tryDecode } from '../text/decode.ts';
import { shortened } from '../text/shortened.ts';
import { encodingTitles, type RawEncoding } from './raw-encoding.ts';

const apostrophe = 39;
const backslash = 92;

export interface DecodedString {
  text: string;
  /** A breach that leaves the text in doubt. */
  error?: Bilingual;
  /** A slip with one clear reading. */
  warning?: Bilingual;
  /** The warning that applies unless the file's edition allows raw UTF-8. */
  raw?: Bilingual;
}

function pastBreaks(bytes: Uint8Array, from: number): number {
  let at = from;
  while (bytes[at] === 10 || bytes[at] === 13) at++;
  return at;
}

/** The offset of the apostrophe that closes the string opened at `open`, or -1. */
export function stringEnd(bytes: Uint8Array, open: number, encoding: () => RawEncoding): number {
  for (let at = open + 1; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === apostrophe) {
      const next = pastBreaks(bytes, at + 1);
      if (bytes[next] !== apostrophe) return at;
      at = next;
    } else if (byte === backslash) at = escapeEnd(bytes, at);
    else if (byte > 127 && bytes[at + 1] >= 64 && encoding() === 'gb18030') at++;
  }
  return -1;
}

/** The last byte of the directive at a backslash, so that its closing backslash is not taken to open another. */
function escapeEnd(bytes: Uint8Array, start: number): number {
  const first = pastBreaks(bytes, start + 1);
  if (bytes[first] === backslash) return first;
  const letter = String.fromCharCode(bytes[first]);
  if (!'SXPNF'.includes(letter)) return start;
  const second = pastBreaks(bytes, first + 1);
  // The character after \S\ is its operand, even an apostrophe.
  if (bytes[second] === backslash) return letter === 'S' ? pastBreaks(bytes, second + 1) : second;
  const third = pastBreaks(bytes, second + 1);
  return bytes[second] !== apostrophe && bytes[third] === backslash && 'XP'.includes(letter) ? third : start;
}

const directive = /''|\\(?:\\|S\\([ -~])|P([A-I])\\|X\\([0-9A-Fa-f]{2})|X([24])\\([0-9A-Fa-f]*)\\X0\\|[NF]\\)?/g;
const excerpt = (text: string): string => shortened(text, 41);

function decodeHexRun(whole: string, hex: string, digits: number, result: DecodedString): string {
  if (hex.length === 0 || hex.length % digits !== 0) {
    result.error ??= encodingFaults.malformed(excerpt(whole));
    return whole;
  }
  let text = '';
  for (let at = 0; at < hex.length; at += digits) {
    const code = Number.parseInt(hex.slice(at, at + digits), 16);
    const isSurrogate = code >= 0xd800 && code <= 0xdfff;
    if (code > 0x10ffff || (isSurrogate && digits === 8)) result.error ??= encodingFaults.noCharacter(excerpt(whole));
    else text += String.fromCodePoint(code);
    if (isSurrogate) result.warning ??= encodingFaults.surrogates(excerpt(whole));
  }
  if (/\p{Surrogate}/u.test(text)) result.error ??= encodingFaults.noCharacter(excerpt(whole));
  return text;
}

function decodePaged(whole: string, operand: string, page: number, result: DecodedString): string {
  const code = operand.charCodeAt(0) + 128;
  const text = page === 1 ? String.fromCharCode(code) : tryDecode(Uint8Array.of(code), `iso-8859-${page}`);
  if (text === undefined) result.error ??= encodingFaults.noCharacter(whole);
  return text ?? whole;
}

/** Decodes the bytes between a string's apostrophes. */
export function decodeString(bytes: Uint8Array, encoding: () => RawEncoding): DecodedString {
  const result: DecodedString = { text: '' };
  const joined = bytes.includes(10) || bytes.includes(13) ? bytes.filter((byte) => byte !== 10 && byte !== 13) : bytes;
  const isRaw = joined.some((byte) => byte > 127);
  let used: RawEncoding = isRaw ? encoding() : 'utf-8';
  let written = tryDecode(joined, used);
  // Files put together from several programs' output mix encodings.
  for (const other of ['utf-8', 'gb18030'] as const) {
    if (written !== undefined) break;
    written = tryDecode(joined, other);
    if (written !== undefined) used = other;
  }
  if (written === undefined) {
    return { text: new TextDecoder(used).decode(joined), error: encodingFaults.undecodable(encodingTitles[used]) };
  }
  if (joined.some((byte) => (byte < 32 && byte !== 10 && byte !== 13) || byte === 127))
    result.warning = encodingFaults.control;
  let page = 1;
  const source = written;
  const decodeOne = (
    whole: string,
    paged?: string,
    pageLetter?: string,
    byte?: string,
    width?: string,
    run?: string,
    at = 0,
  ): string => {
    const hex = byte ?? run;
    if (hex && hex !== hex.toUpperCase()) result.warning ??= encodingFaults.lowerCaseHex(excerpt(whole));
    if (whole === "''" || whole === '\\\\') return whole[0];
    if (paged) return decodePaged(whole, paged, page, result);
    if (byte) return String.fromCharCode(Number.parseInt(byte, 16));
    if (run !== undefined) return decodeHexRun(whole, run, width === '2' ? 4 : 8, result);
    if (pageLetter) page = pageLetter.charCodeAt(0) - 64;
    if (whole !== '\\') return '';
    const found = shortened(source.slice(at, at + 36), 17);
    result.error ??= /^\\X[24]?\\/.test(found) ? encodingFaults.malformed(found) : encodingFaults.loneBackslash(found);
    return whole;
  };
  result.text = source.replace(directive, decodeOne);
  if (isRaw) {
    const start = shortened(result.text, 13);
    const warning = encodingFaults.raw(
      encodingTitles[used],
      excerpt(result.text),
      encodeString(start.replace(/…$/, '')) + (start === result.text ? '' : '…'),
    );
    if (used === 'utf-8') result.raw = warning;
    else result.warning ??= warning;
  }
  return result;
}

/** Text as it stands between a string's apostrophes, in plain ASCII. */
export function encodeString(text: string): string {
  const hexRun = (run: string, digits: number): string =>
    `\\X${digits / 2}\\${[...run].map((character) => (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(digits, '0')).join('')}\\X0\\`;
  return text.replace(/['\\]|([\u{10000}-\u{10ffff}]+)|([^ -~\u{10000}-\u{10ffff}]+)/gu, (whole, astral, basic) => {
    return astral || basic ? hexRun(whole, astral ? 8 : 4) : whole + whole;
  });
}
