import type { Language } from '../../i18n/language.ts';
import { findingWords } from '../../i18n/validate-page.ts';
import { button, h } from '../dom.ts';

/** A list that draws a page of its items at a time, however many there are. */
export function pagedList<Item>(
  className: string,
  items: readonly Item[],
  pageSize: number,
  draw: (item: Item) => HTMLElement,
  lang: Language,
): HTMLElement {
  const list = h('ul', { class: className });
  const addPage = (): void => {
    list.append(...items.slice(list.childElementCount, list.childElementCount + pageSize).map(draw));
    const left = items.length - list.childElementCount;
    more.textContent = findingWords.showMore(left)[lang];
    if (left === 0) more.remove();
  };
  const more = button('', () => {
    const shown = list.childElementCount;
    addPage();
    const firstNew = list.children[shown] as HTMLElement;
    firstNew.tabIndex = -1;
    firstNew.focus();
  });
  const whole = h('div', {}, list, more);
  addPage();
  return whole;
}
