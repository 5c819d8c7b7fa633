// What a wrong address probably meant.
import { distance } from 'fastest-levenshtein';
import type { EditionId } from '../editions/editions.ts';

/** The names that have pages, by edition. */
export type PageNames = Partial<Record<EditionId, string[]>>;

export interface NearPage {
  edition: EditionId;
  name: string;
}

const keyOf = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment).normalize('NFKC');
  } catch {
    return segment;
  }
}

/** `sure` when the address differs from the first page's only in case, punctuation or a missing part. */
export function nearPages(path: string, names: PageNames): { pages: NearPage[]; sure: boolean } {
  const segments = path.split('/').map((segment) => keyOf(decoded(segment).replace(/\.html?$/i, '')));
  const editions = Object.keys(names) as EditionId[];
  const asked = editions.find((edition) => segments.includes(edition));
  const wanted = segments.findLast((segment) => segment && !['zh', 'en', 'index', asked].includes(segment));
  if (!wanted || wanted.length > 120) return { pages: [], sure: false };
  const limit = Math.min(4, Math.max(1, Math.floor(wanted.length / 4)));
  const costOf = (key: string): number => {
    if (key === wanted) return 0;
    const edits = Math.min(distance(wanted, key), distance(`ifc${wanted}`, key) + 0.5);
    return edits <= limit ? edits : wanted.length > 3 && key.includes(wanted) ? limit + key.length : Infinity;
  };
  const rank = (edition: EditionId): number =>
    edition === asked ? 0 : edition === 'ifc4' || edition === 'step' ? 1 : 2;
  const found = editions
    .flatMap((edition) => (names[edition] ?? []).map((name) => ({ edition, name, cost: costOf(keyOf(name)) })))
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost || rank(a.edition) - rank(b.edition));
  // Of a name that is only near, one edition is enough.
  const distinct = found.filter(({ name, cost }, at) => cost === 0 || found.findIndex((f) => f.name === name) === at);
  const pages = distinct.slice(0, 8).map(({ edition, name }) => ({ edition, name }));
  return { pages, sure: found[0]?.cost === 0 && (asked ?? found[0].edition) === found[0].edition };
}
