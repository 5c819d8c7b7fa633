// What the reader has chosen to see, and its form in a URL.
import type { Language } from '../i18n/language.ts';

export const labelModes = ['en', 'zh', 'both'] as const;
export type LabelMode = (typeof labelModes)[number];

export const extras = ['inherited', 'inverse', 'derived', 'referrers'] as const;
export type Extra = (typeof extras)[number];

export interface View {
  labels: LabelMode;
  show: Extra[];
  /** The boxes that the reader last expanded, and last folded. The rest are as the diagram starts. */
  open: string[];
  fold: string[];
  /** Lists shown whole in place of “n more”. */
  all: string[];
  /** Without it, the diagram fits its frame. */
  zoom?: number;
}

export const zoomLimits = { least: 0.25, most: 4 };

export function startingView(lang: Language, isType: boolean): View {
  // A type says little alone, so it starts with those that refer to it.
  return { labels: lang === 'zh' ? 'both' : 'en', show: isType ? ['referrers'] : [], open: [], fold: [], all: [] };
}

/** The view that a query states. What it leaves out, or states wrongly, is as in `start`. */
export function readView(query: URLSearchParams, start: View): View {
  const list = (key: string): string[] | undefined => query.get(key)?.split(/[ ,]+/).filter(Boolean);
  const zoom = Number(query.get('zoom'));
  return {
    labels: labelModes.find((mode) => mode === query.get('labels')) ?? start.labels,
    show: extras.filter((extra) => (list('show') ?? start.show).includes(extra)),
    open: list('open') ?? start.open,
    fold: list('fold') ?? start.fold,
    all: list('all') ?? start.all,
    zoom: zoom >= zoomLimits.least && zoom <= zoomLimits.most ? zoom : start.zoom,
  };
}

/** Puts into the query what differs from `start`, and leaves its other parameters alone. */
export function writeView(query: URLSearchParams, view: View, start: View): void {
  const textOf = (value: View[keyof View]): string => [value ?? []].flat().join(' ');
  for (const key of ['labels', 'show', 'open', 'fold', 'all', 'zoom'] as const) {
    if (textOf(view[key]) === textOf(start[key])) query.delete(key);
    else query.set(key, textOf(view[key]));
  }
}

/** A press that undoes another is recorded too, because how the box starts may have changed since. */
export function withBox(view: View, name: string, isOpen: boolean): View {
  const [gains, loses] = isOpen ? (['open', 'fold'] as const) : (['fold', 'open'] as const);
  const others = (names: string[]): string[] => names.filter((each) => each !== name);
  return { ...view, [gains]: [...others(view[gains]), name], [loses]: others(view[loses]) };
}
