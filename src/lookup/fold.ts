// Names and queries are compared by their keys, which keep letters and digits and drop all else.

/** Lower case, half width, with no accent or tone mark, no spaces and no punctuation. */
export function fold(text: string): string {
  const plain = /^[ -~\u4e00-\u9fff]*$/.test(text) ? text : text.normalize('NFKD');
  return plain.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');
}

/** The words of a name or query, folded: IfcSIUnit gives ifc, si, unit. A run of Han characters is one word. */
export function wordsOf(text: string): string[] {
  if (/^[ -~]*$/.test(text))
    return (text.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? []).map((word) => word.toLowerCase());
  return (text.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{N}+|[\p{Lo}\p{Lm}\p{Lt}]+/gu) ?? []).map(fold);
}

export function hasHan(text: string): boolean {
  return /\p{Script=Han}/u.test(text);
}

/** One bit for each of a to z in the key. A text can only contain a key whose bits it has. */
export function lettersOf(key: string): number {
  let letters = 0;
  for (let at = 0; at < key.length; at++) {
    const code = key.charCodeAt(at);
    if (code >= 97 && code <= 122) letters |= 1 << (code - 97);
  }
  return letters;
}

export const pairWords = 4;

/** For each key in turn, `pairWords` numbers with one bit, by a hash, for each pair of neighbouring characters. */
export function letterPairsOf(keys: string[]): Int32Array {
  const pairs = new Int32Array(keys.length * pairWords);
  keys.forEach((key, number) => {
    for (let at = 1; at < key.length; at++) {
      const bit = (key.charCodeAt(at - 1) * 27 + key.charCodeAt(at)) % (32 * pairWords);
      pairs[number * pairWords + (bit >> 5)] |= 1 << (bit & 31);
    }
  });
  return pairs;
}
