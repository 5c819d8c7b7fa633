// The list under the search box.
import { type EditionId, editionTitles } from '../../../editions/editions.ts';
import { h, languageAt } from '../../../embed/dom.ts';
import type { Language } from '../../../i18n/language.ts';
import { lookupWords, termKindWords } from '../../../i18n/lookup.ts';
import { isList } from '../../../lookup/list.ts';
import type { Place, TermIndex } from '../../../lookup/model.ts';
import { editionsOf, otherPlaces } from '../../../lookup/results.ts';
import { admits, search } from '../../../lookup/search.ts';
import { fetchIndex } from './fetch-index.ts';
import { chinese, english, hrefOf, sourceOf } from './hit.ts';

const mostShown = 8;

function option(place: Place, query: string, lang: Language, edition?: EditionId): HTMLAnchorElement {
  // Otherwise the reader could not see why this is a result.
  const synonym = !place.zh?.includes(query) && place.otherNames.find((name) => name.includes(query));
  const others = otherPlaces(place, admits({ edition })).length;
  const facts = [
    synonym && lookupWords.otherNames[lang] + synonym,
    termKindWords[place.kind][lang],
    (edition ? [edition] : editionsOf(place)).map((each) => editionTitles[each]).join(', '),
    sourceOf(place, lang),
    others > 0 && lookupWords.alsoIn(others)[lang],
  ];
  return h(
    'a',
    { href: hrefOf(place, lang, edition) },
    h('span', { class: 'hit-names' }, english(place), ' ', chinese(place.zh)),
    ' ',
    h('span', { class: 'hit-facts' }, facts.filter(Boolean).join(' · ')),
  );
}

export class Suggestions {
  readonly #form: HTMLFormElement;
  readonly #input: HTMLInputElement;
  readonly #lang: Language;
  #index: TermIndex | undefined;
  #options: HTMLAnchorElement[] = [];
  #active = 0;
  /** The field itself may hold half a composition by the time that the index arrives. */
  #query = '';

  constructor(form: HTMLFormElement, input: HTMLInputElement) {
    this.#form = form;
    this.#input = input;
    this.#lang = languageAt(form);
    input.addEventListener('blur', () => this.#setOpen(false));
    // A press on the list must not take the focus, or the list would close before the click.
    this.#part('.search-popup').addEventListener('mousedown', (event) => event.preventDefault());
  }

  async update(text: string): Promise<void> {
    this.#query = text.trim();
    const lang = this.#lang;
    if (!this.#index) {
      this.#show([], lookupWords.loading[lang]);
      this.#index = await fetchIndex();
      if (!this.#index) return this.#show([], lookupWords.failed[lang]);
    }
    const query = this.#query;
    const { hits, total, edition } = search(this.#index, query, {}, mostShown);
    const options = hits.map(({ place }) => option(place, query, lang, edition));
    if (total === 0) return this.#show(options, lookupWords.nothing(query.slice(0, 80))[lang]);
    this.#show(options);
    this.#part('[role=status]').textContent = lookupWords.found(total)[lang];
  }

  async press(key: string): Promise<void> {
    const isOpen = !this.#part('.search-popup').hidden;
    if (key === 'Escape') {
      if (!isOpen) this.#input.value = '';
      return this.#setOpen(false);
    }
    if (!isOpen || !this.#index) await this.update(this.#input.value);
    if (key === 'Enter') {
      this.#setOpen(false);
      location.assign(this.#options[this.#active].href);
    } else if (isOpen) {
      const count = this.#options.length;
      this.#activate((this.#active + (key === 'ArrowDown' ? 1 : count - 1)) % count);
      this.#options[this.#active].scrollIntoView({ block: 'nearest' });
    }
  }

  /** A list goes to the lookup page's table. */
  pasteLines(text: string): void {
    if (isList(text)) location.assign(`${this.#form.action}#${new URLSearchParams({ list: text })}`);
  }

  #part(selector: string): HTMLElement {
    return this.#form.querySelector(selector) as HTMLElement;
  }

  #show(results: HTMLAnchorElement[], message = ''): void {
    const q = this.#query.slice(0, 1000);
    const href = this.#form.action + (q ? `?${new URLSearchParams({ q })}` : '');
    const list = this.#part('[role=listbox]');
    this.#options = [...results, h('a', { href, class: 'all-results' }, lookupWords.allResults[this.#lang])];
    this.#options.forEach((link, at) => {
      Object.assign(link, { id: `${list.id}-${at}`, tabIndex: -1 }).setAttribute('role', 'option');
    });
    list.replaceChildren(...this.#options);
    Object.assign(this.#part('.search-message'), { textContent: message, hidden: !message });
    this.#part('[role=status]').textContent = q ? message : '';
    this.#activate(0);
    this.#setOpen(q !== '' && document.activeElement === this.#input);
  }

  #activate(active: number): void {
    this.#active = active;
    for (const [at, link] of this.#options.entries()) link.setAttribute('aria-selected', String(at === active));
    this.#input.setAttribute('aria-activedescendant', this.#options[active].id);
  }

  #setOpen(isOpen: boolean): void {
    this.#part('.search-popup').hidden = !isOpen;
    this.#input.setAttribute('aria-expanded', String(isOpen));
    if (!isOpen) this.#input.removeAttribute('aria-activedescendant');
  }
}
