export type Utf16 = 'utf-16le' | 'utf-16be';

export function hasUtf8Bom(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

/** Recognises UTF-16 by its byte-order mark or, without one, by the side on which ASCII leaves its zero bytes. */
export function detectUtf16(bytes: Uint8Array): Utf16 | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(bytes.length, 4096) >> 1;
  let zeroFirst = 0;
  let zeroSecond = 0;
  for (let pair = 0; pair < pairs; pair++) {
    if (bytes[2 * pair] === 0) zeroFirst++;
    if (bytes[2 * pair + 1] === 0) zeroSecond++;
  }
  if (zeroSecond > pairs / 16 && zeroSecond > 8 * zeroFirst) return 'utf-16le';
  if (zeroFirst > pairs / 16 && zeroFirst > 8 * zeroSecond) return 'utf-16be';
  return undefined;
}

const strictDecoders = new Map<string, TextDecoder>();

/** The text of the bytes, or undefined when they are not in that encoding. */
export function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  const decoder = strictDecoders.get(encoding) ?? new TextDecoder(encoding, { fatal: true });
  try {
    const text = decoder.decode(bytes);
    strictDecoders.set(encoding, decoder);
    return text;
  } catch {
    strictDecoders.delete(encoding);
    return undefined;
  }
}

/** A stray byte, or a cut in the middle of a character, must not turn all the Chinese around it into nonsense. */
function decodeMostly(bytes: Uint8Array, encoding: string, leastHanPerFault: number): string | undefined {
  const whole = tryDecode(bytes, encoding);
  if (whole !== undefined) return whole;
  const text = new TextDecoder(encoding).decode(bytes);
  let balance = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0xfffd) balance -= leastHanPerFault;
    else if (code >= 0x4e00 && code <= 0x9fff) balance++;
  }
  return balance >= 0 ? text : undefined;
}

/** Reads a text file as people save it: UTF-8, UTF-16 or GBK, with or without a BOM. Line ends become `\n`. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = detectUtf16(bytes);
  const text = utf16
    ? new TextDecoder(utf16).decode(bytes)
    : (decodeMostly(bytes, 'utf-8', 3) ??
      decodeMostly(bytes, 'gb18030', 20) ??
      new TextDecoder('windows-1252').decode(bytes));
  return text
    .replace(/^\uFEFF/, '')
    .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)));
}
