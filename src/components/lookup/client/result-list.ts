// The results on the lookup page, drawn with little work between a keystroke and the next frame.
import type { Language } from '../../../i18n/language.ts';
import type { Filters, Place } from '../../../lookup/model.ts';
import { resultItem } from './result-item.ts';

/** In pixels, a little less than any item. */
const leastItemHeight = 64;

/** Makes these the children, and leaves untouched those that are in place. */
function arrange(list: HTMLElement, items: Element[]): void {
  const wanted = new Set(items);
  for (const item of [...list.children]) if (!wanted.has(item)) item.remove();
  let next = list.firstElementChild;
  for (const item of items) {
    if (item === next) next = next.nextElementSibling;
    else list.insertBefore(item, next);
  }
}

export class ResultList {
  readonly #list: HTMLElement;
  readonly #lang: Language;
  /** A keystroke leaves most results as they were, so their items are kept. */
  #items = new Map<Place, HTMLElement>();
  #places: Place[] = [];
  #filters: Filters = {};
  /** How many items the window has room for. Measured after a paint, when that costs no layout. */
  #room = Infinity;

  constructor(list: HTMLElement, lang: Language) {
    this.#list = list;
    this.#lang = lang;
  }

  /** Draws what the window has room for at once, and the rest when that has been painted. */
  show(places: Place[], filters: Filters): void {
    if (JSON.stringify(filters) !== JSON.stringify(this.#filters)) this.#items.clear();
    [this.#places, this.#filters] = [places, filters];
    this.#draw(this.#room);
    requestAnimationFrame(() => setTimeout(() => this.#afterPaint(places)));
  }

  complete(): void {
    this.#draw(Infinity);
  }

  #afterPaint(places: Place[]): void {
    // One more, as the list moves up when the examples above it go.
    this.#room = 1 + Math.max(0, innerHeight - this.#list.getBoundingClientRect().top) / leastItemHeight;
    if (places === this.#places) this.complete();
  }

  #draw(count: number): void {
    const drawn = this.#places.filter((place, at) => at < count || this.#items.has(place));
    this.#items = new Map(
      drawn.map((place) => [place, this.#items.get(place) ?? resultItem(place, this.#lang, this.#filters)]),
    );
    arrange(this.#list, [...this.#items.values()]);
  }
}
