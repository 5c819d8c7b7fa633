import { tryDecode } from '../text/decode.ts';

/** How the bytes above 127 in a file's strings are to be read. */
export type RawEncoding = 'utf-8' | 'gb18030' | 'windows-1252';

export const encodingTitles: Record<RawEncoding, string> = {
  'utf-8': 'UTF-8',
  gb18030: 'GBK',
  'windows-1252': 'Windows-1252',
};

const sampleRuns = 400;
const isLatinLetter = (byte: number): boolean => (byte | 32) >= 97 && (byte | 32) <= 122;

/** Judges by the first runs of bytes above 127. Short GBK text can pass for UTF-8, and Latin text for GBK. */
export function guessRawEncoding(bytes: Uint8Array): RawEncoding {
  const votes: Record<RawEncoding, number> = { 'utf-8': 0, gb18030: 0, 'windows-1252': 0 };
  for (let start = 0, runs = 0; start < bytes.length && runs < sampleRuns; start++) {
    if (bytes[start] < 128) continue;
    let end = start;
    while (bytes[end] > 127) end++;
    const asUtf8 = tryDecode(bytes.subarray(start, end), 'utf-8');
    const inWord = isLatinLetter(bytes[start - 1]) || isLatinLetter(bytes[end]);
    // GBK's second byte may be ASCII, and its four-byte form has digits.
    let gbkEnd = start;
    while (bytes[gbkEnd] > 127) gbkEnd += 2;
    const asGbk = tryDecode(bytes.subarray(start, gbkEnd), 'gb18030');
    const isCommonHan = asGbk !== undefined && bytes.subarray(start, gbkEnd).every((byte) => byte > 0xa0);
    const isOddUtf8 =
      asUtf8 !== undefined &&
      !inWord &&
      /^[\u0100-\u036f\u0460-\u07ff]+$|^[\u0100-\u07ff]*[\u0180-\u036f][\u0100-\u07ff]*$/.test(asUtf8);
    if (asUtf8 !== undefined && !(isOddUtf8 && isCommonHan)) votes['utf-8'] += /[\u0800-\uffff]/.test(asUtf8) ? 2 : 1;
    else if (
      asGbk !== undefined &&
      (end - start > 1 ? isCommonHan || !inWord || end - start > 2 : !isLatinLetter(bytes[end]))
    ) {
      votes.gb18030 += 2;
      end = gbkEnd;
    } else votes['windows-1252'] += 1.5;
    start = end;
    runs++;
  }
  return (Object.keys(votes) as RawEncoding[]).reduce((best, next) => (votes[next] > votes[best] ? next : best));
}
