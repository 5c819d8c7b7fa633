// An edit distance whose costs follow what OCR does to Latin identifiers.

const lookAlikes = [
  'lIi1|J]',
  'ltf',
  'trn',
  'ir',
  'ceo',
  'aseo',
  'an',
  'er',
  'et',
  'nu',
  'nm',
  'hbk',
  'vyw',
  'vu',
  'gq',
  'zs',
  'xr',
  'EFPB',
  'RKBF',
  'BH',
  'HNM',
  'OQDC0',
  'CG',
  'TIY',
  'LI1',
  'UVJ',
  'S5',
  'B8',
  'Z2',
  'G6',
];

/** Two letters that are read as one, or one as two. */
const merges =
  'm:rn m:ra m:en m:nn m:in m:ni m:an m:on d:cl d:el d:ol d:ci d:al k:le k:lo k:ic k:Is h:li h:lb n:ri n:ti u:ti w:vv w:ve H:If H:Il H:EI N:Di D:Di M:bl U:LI U:IJ U:II K:If';

const thin = new Set('iltrfIj1');
const alike = new Set(lookAlikes.flatMap((group) => [...group].flatMap((a) => [...group].map((b) => a + b))));
const merged = new Set(merges.split(' ').map((pair) => pair.replace(':', '')));

/** No prefix survives the scan well, so edits inside one count for little. */
const prefixWeight = 0.3;

export function looksLike(printed: string, letter: string): boolean {
  return printed.toLowerCase() === letter.toLowerCase() || alike.has(printed + letter);
}

const letterCosts = Float32Array.from({ length: 128 * 128 }, (_, index) => {
  const [a, b] = [String.fromCharCode(index >> 7), String.fromCharCode(index & 127)];
  if (a.toLowerCase() === b.toLowerCase()) return a === b ? 0 : 0.02;
  if (alike.has(a + b)) return 0.4;
  return alike.has(a.toLowerCase() + b.toLowerCase()) || alike.has(a.toUpperCase() + b.toUpperCase()) ? 0.7 : 1;
});

const gapCost = (letter: string): number => (thin.has(letter) ? 0.6 : 0.9);

/** Without the spaces, stops, underscores and markup that the scan adds and drops at will. */
export function lettersOf(text: string): string {
  return text.replace(/(?![ -~])\p{L}/gu, '?').replace(/[^A-Za-z0-9?\]|]/g, '');
}

export function prefixOf(name: string): string {
  return /^(Ifc|Pset(?=_)|Qto(?=_)|PEnum(?=_))/.exec(name)?.[0] ?? '';
}

export interface Distance {
  /** The weighted number of edits. */
  edits: number;
  /** Edits for each letter of the name: 0 is exact, and near 1 is unrelated. */
  share: number;
}

export function ocrDistance(printedText: string, name: string): Distance {
  const [printed, wanted, prefix] = [lettersOf(printedText), lettersOf(name), prefixOf(name).length];
  const width = printed.length + 1;
  const costs = new Float64Array(width * (wanted.length + 1));
  for (let w = 0; w <= wanted.length; w++) {
    const weight = w <= prefix ? prefixWeight : 1;
    for (let p = w === 0 ? 1 : 0; p < width; p++) {
      const at = w * width + p;
      let best = w > 0 ? costs[at - width] + weight * gapCost(wanted[w - 1]) : Infinity;
      if (p > 0) best = Math.min(best, costs[at - 1] + (w < prefix ? 0.5 : 1) * gapCost(printed[p - 1]));
      if (p > 0 && w > 0) {
        const swap = letterCosts[(printed.charCodeAt(p - 1) << 7) | wanted.charCodeAt(w - 1)];
        best = Math.min(best, costs[at - width - 1] + weight * swap);
        if (w > 1 && costs[at - 2 * width - 1] + 0.6 < best && merged.has(printed[p - 1] + wanted.slice(w - 2, w)))
          best = costs[at - 2 * width - 1] + 0.6;
        if (p > 1 && costs[at - width - 2] + 0.6 < best && merged.has(wanted[w - 1] + printed.slice(p - 2, p)))
          best = costs[at - width - 2] + 0.6;
      }
      costs[at] = best;
    }
  }
  const edits = costs[costs.length - 1];
  return { edits, share: edits / Math.max(3, wanted.length - prefix, printed.length - prefix) };
}
