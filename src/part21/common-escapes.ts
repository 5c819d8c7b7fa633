// A quick way through strings that are escaped as exporters escape them. Anything unusual is left to `decodeString`.

const hexValues = Int8Array.from({ length: 256 }, (_, byte) => '0123456789ABCDEF'.indexOf(String.fromCharCode(byte)));

/** The value of two capital hex digits; negative for anything else. */
const hexByte = (bytes: Uint8Array, at: number): number =>
  ((hexValues[bytes[at]] ?? -1) << 4) | (hexValues[bytes[at + 1]] ?? -1);

const maxLength = 4096;

/**
 * Reads the string opened at `open` into character codes and returns the offset of its closing apostrophe,
 * or -1 unless it is all ASCII, `''`, `\\`, `\X\`, `\S\` and `\X2\` without a fault or a line break.
 */
export function readCommonEscapes(bytes: Uint8Array, open: number, codes: number[]): number {
  for (let at = open + 1; at - open < maxLength; at++) {
    const byte = bytes[at];
    const next = bytes[at + 1];
    if (!(byte >= 32 && byte < 127)) return -1;
    if (byte !== 39 && byte !== 92) codes.push(byte);
    else if (next === byte) codes.push(bytes[at++]);
    else if (byte === 39) return next === 10 || next === 13 ? -1 : at;
    else if (next === 83 && bytes[at + 2] === 92 && bytes[at + 3] >= 32 && bytes[at + 3] < 127) {
      at += 3;
      codes.push(bytes[at] + 128);
    } else if (next === 88 && bytes[at + 2] === 92 && hexByte(bytes, at + 3) >= 0) {
      codes.push(hexByte(bytes, at + 3));
      at += 4;
    } else if (next === 88 && bytes[at + 2] === 50 && bytes[at + 3] === 92) {
      at += 4;
      do {
        const code = (hexByte(bytes, at) << 8) | hexByte(bytes, at + 2);
        if (code < 0 || (code >= 0xd800 && code <= 0xdfff) || at - open > maxLength) return -1;
        codes.push(code);
        at += 4;
      } while (bytes[at] !== 92);
      if (bytes[at + 1] !== 88 || bytes[at + 2] !== 48 || bytes[at + 3] !== 92) return -1;
      at += 3;
    } else return -1;
  }
  return -1;
}
