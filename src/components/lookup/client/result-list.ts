import type { Language } from '../../../i18n/language.ts';
import type { Filters, Place } from '../../../lookup/model.ts';
import { resultItem } from './result-item.ts';

/** Gives a function that fills the list. A keystroke leaves most results as they were, so their items are kept. */
export function resultListIn(list: HTMLElement, lang: Language): (places: Place[], filters: Filters) => void {
  let items = new Map<Place, HTMLElement>();
  let drawnFor = '';
  return (places, filters) => {
    const reusable = drawnFor === JSON.stringify(filters) ? items : undefined;
    drawnFor = JSON.stringify(filters);
    items = new Map(places.map((place) => [place, reusable?.get(place) ?? resultItem(place, lang, filters)]));
    const wanted = new Set<Element>(items.values());
    for (const item of [...list.children]) if (!wanted.has(item)) item.remove();
    let next = list.firstElementChild;
    for (const item of wanted) {
      if (item === next) next = next.nextElementSibling;
      else list.insertBefore(item, next);
    }
  };
}
