// An edit distance whose costs follow what OCR does to Latin identifiers.
import { maxCellLength } from './text.ts';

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

const alike = new Set(lookAlikes.flatMap((group) => [...group].flatMap((a) => [...group].map((b) => a + b))));

/** No prefix survives the scan well, so edits inside one count for little. */
const prefixWeight = 0.3;
const mergeCost = 0.6;

export function looksLike(printed: string, letter: string): boolean {
  return printed.toLowerCase() === letter.toLowerCase() || alike.has(printed + letter);
}

// Costs are looked up by ASCII code, since a text takes some hundred million steps.
const swapCosts = Float64Array.from({ length: 128 * 128 }, (_, index) => {
  const [a, b] = [String.fromCharCode(index >> 7), String.fromCharCode(index & 127)];
  if (a.toLowerCase() === b.toLowerCase()) return a === b ? 0 : 0.02;
  if (alike.has(a + b)) return 0.4;
  return alike.has(a.toLowerCase() + b.toLowerCase()) || alike.has(a.toUpperCase() + b.toUpperCase()) ? 0.7 : 1;
});
const gapCosts = Float64Array.from({ length: 128 }, (_, code) =>
  'iltrfIj1'.includes(String.fromCharCode(code)) ? 0.6 : 0.9,
);
const merged = new Uint8Array(128 ** 3);
for (const merge of merges.split(' '))
  merged[(merge.charCodeAt(2) << 14) | (merge.charCodeAt(3) << 7) | merge.charCodeAt(0)] = 1;

/** Without the spaces, stops, underscores and markup that the scan adds and drops at will. */
export function lettersOf(text: string): string {
  if (/^[A-Za-z0-9]*$/.test(text)) return text.slice(0, maxCellLength);
  return text
    .slice(0, maxCellLength)
    .replace(/(?![ -~])\p{L}/gu, '?')
    .replace(/[^A-Za-z0-9?\]|]/g, '');
}

export interface Distance {
  /** The weighted number of edits. */
  edits: number;
  /** Edits for each letter of the name: 0 is exact, and near 1 is unrelated. */
  share: number;
}

const costs = new Float64Array((maxCellLength + 1) ** 2);

export function ocrDistance(printedText: string, name: string): Distance {
  const printed = lettersOf(printedText);
  const wanted = lettersOf(name);
  const prefix = /^(?:Ifc|(?:Pset|Qto|PEnum)(?=_))/.exec(name)?.[0].length ?? 0;
  const width = printed.length + 1;
  for (let p = 1; p < width; p++)
    costs[p] = costs[p - 1] + (prefix > 0 ? 0.5 : 1) * gapCosts[printed.charCodeAt(p - 1)];
  for (let w = 1; w <= wanted.length; w++) {
    const letter = wanted.charCodeAt(w - 1);
    const pair = w > 1 ? (wanted.charCodeAt(w - 2) << 14) | (letter << 7) : 0;
    const weight = w <= prefix ? prefixWeight : 1;
    const loss = weight * gapCosts[letter];
    costs[w * width] = costs[(w - 1) * width] + loss;
    for (let p = 1, before = 0; p < width; p++) {
      const at = w * width + p;
      const seen = printed.charCodeAt(p - 1);
      const added = costs[at - 1] + (w < prefix ? 0.5 : 1) * gapCosts[seen];
      let best = Math.min(
        added,
        costs[at - width] + loss,
        costs[at - width - 1] + weight * swapCosts[(seen << 7) | letter],
      );
      if (merged[pair | seen]) best = Math.min(best, costs[at - 2 * width - 1] + mergeCost);
      if (merged[(before << 14) | (seen << 7) | letter]) best = Math.min(best, costs[at - width - 2] + mergeCost);
      costs[at] = best;
      before = seen;
    }
  }
  const edits = costs[width * (wanted.length + 1) - 1];
  return { edits, share: edits / Math.max(3, wanted.length - prefix, printed.length - prefix) };
}
