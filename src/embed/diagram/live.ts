// A figure that answers its controls.
import { type Drawing, draw, drawFile } from '../../diagram/draw.ts';
import { figureMarkup, sentencesMarkup } from '../../diagram/figure.ts';
import { buildMarkup } from '../../diagram/markup.ts';
import type { Item, Outline } from '../../diagram/outline.ts';
import { extras, labelModes, readView, type View, withBox, writeView } from '../../diagram/view.ts';
import type { Language } from '../../i18n/language.ts';
import { failureText } from '../failure.ts';
import { savePng, saveSvg } from './download.ts';
import { Viewport, zoomStep } from './viewport.ts';

export interface LiveOptions {
  outline: Outline;
  focus: Item;
  lang: Language;
  start: View;
  hrefOf?: (item: Item) => string | undefined;
  /** Whether the page's URL holds the view. */
  usesUrl?: boolean;
  /** Whether the container already shows the starting view. */
  isDrawn?: boolean;
}

export class LiveDiagram {
  readonly #container: Element;
  readonly #listening = new AbortController();
  readonly #viewport: Viewport;
  #options: LiveOptions;
  #view: View;
  #urlTimer?: ReturnType<typeof setTimeout>;

  constructor(container: Element, options: LiveOptions) {
    const { outline, focus, lang, start, usesUrl, isDrawn } = options;
    const query = new URLSearchParams(usesUrl ? location.search : '');
    const { signal } = this.#listening;
    this.#container = container;
    this.#options = options;
    this.#view = readView(query, start);
    if (!isDrawn) {
      const isBilingual = outline.items.some(({ zh }) => zh);
      const figure = figureMarkup(this.#draw(), focus, this.#view, lang, isBilingual);
      container.replaceChildren(buildMarkup(document, figure));
    }
    this.#viewport = new Viewport(this.#part('.diagram-frame'), signal, (zoom) => {
      this.#view = { ...this.#view, zoom };
      clearTimeout(this.#urlTimer);
      // Browsers limit how often a page may rewrite its address.
      this.#urlTimer = setTimeout(() => this.#writeUrl(), 150);
    });
    if (isDrawn && query.toString()) this.#redraw();
    this.#viewport.apply(this.#view.zoom);
    const [left, top] = query.get('at')?.split(' ').map(Number) ?? [];
    if (left || top) this.#viewport.frame.scrollTo(left, top);
    this.#part('[role=status]').replaceChildren();
    container.addEventListener('click', (event) => this.#press(event), { signal });
    container.addEventListener('keydown', (event) => this.#pressKey(event as KeyboardEvent), { signal });
    container.addEventListener('pointerover', (event) => this.#markSame(event), { signal });
  }

  stop(): void {
    this.#listening.abort();
    clearTimeout(this.#urlTimer);
  }

  /** Draws another version of the schema, with what the reader has opened. */
  replace(outline: Outline, focus: Item): void {
    this.#options = { ...this.#options, outline, focus };
    this.#redraw();
  }

  #part(selector: string): HTMLElement {
    return this.#container.querySelector(selector) as HTMLElement;
  }

  #draw(): Drawing {
    return draw(this.#options.outline, this.#options.focus, this.#view, this.#options);
  }

  #redraw(): void {
    const drawing = this.#draw();
    this.#viewport.frame.replaceChildren(buildMarkup(document, drawing.svg));
    this.#viewport.apply(this.#view.zoom);
    this.#part('.diagram-text').replaceWith(buildMarkup(document, sentencesMarkup(drawing)));
    const chosen: (string | undefined)[] = [this.#view.labels, ...this.#view.show];
    for (const button of this.#container.querySelectorAll<HTMLElement>('[aria-pressed]'))
      button.setAttribute('aria-pressed', `${chosen.includes(button.dataset.name)}`);
  }

  #change(view: View): void {
    this.#view = view;
    this.#redraw();
    this.#writeUrl();
  }

  #writeUrl(): void {
    if (!this.#options.usesUrl) return;
    const url = new URL(location.href);
    const { scrollLeft, scrollTop } = this.#viewport.frame;
    writeView(url.searchParams, this.#view, this.#options.start);
    if (scrollLeft || scrollTop) url.searchParams.set('at', `${Math.round(scrollLeft)} ${Math.round(scrollTop)}`);
    else url.searchParams.delete('at');
    if (url.href !== location.href) history.replaceState(history.state, '', url);
  }

  #pressKey(event: KeyboardEvent): void {
    if ((event.key !== 'Enter' && event.key !== ' ') || !(event.target as Element).matches('g[data-action]')) return;
    event.preventDefault();
    this.#press(event);
  }

  #press(event: Event): void {
    const control = (event.target as Element).closest<HTMLElement | SVGElement>('[data-action]');
    const { action, name = '' } = control?.dataset ?? {};
    const view = this.#view;
    if (!control) return;
    if (action === 'toggle') this.#toggle(control, name);
    if (action === 'all') this.#showAll(control, name);
    if (action === 'labels') this.#change({ ...view, labels: labelModes.find((mode) => mode === name) ?? view.labels });
    if (action === 'show')
      this.#change({ ...view, show: extras.filter((extra) => view.show.includes(extra) !== (extra === name)) });
    if (action === 'in' || action === 'out') this.#viewport.zoomBy(action === 'in' ? zoomStep : 1 / zoomStep);
    if (action === 'reset') {
      this.#viewport.frame.scrollTo(0, 0);
      this.#change(this.#options.start);
    }
    if (action === 'svg' || action === 'png') void this.#save(action);
  }

  #toggle(control: Element, name: string): void {
    const { top } = control.getBoundingClientRect();
    this.#change(withBox(this.#view, name, control.getAttribute('aria-expanded') !== 'true'));
    const again = this.#part(`[data-action=toggle][data-name="${CSS.escape(name)}"]`);
    again?.focus({ preventScroll: true });
    if (again) this.#viewport.follow(again, top);
  }

  /** The focus goes to the first of the boxes that take the place of “n more”. */
  #showAll(control: Element, list: string): void {
    const stops = (): HTMLElement[] => [...this.#viewport.frame.querySelectorAll<HTMLElement>('a, [tabindex]')];
    const position = stops().indexOf(control as HTMLElement);
    this.#change({ ...this.#view, all: [...this.#view.all, list] });
    (stops()[position] ?? this.#viewport.frame).focus({ preventScroll: true });
  }

  /** Pointing at a box lights up the others that stand for the same definition. */
  #markSame(event: Event): void {
    const name = (event.target as Element).closest<SVGElement>('[data-box]')?.dataset.box;
    for (const box of this.#container.querySelectorAll<SVGElement>('[data-box]'))
      box.classList.toggle('is-same', box.dataset.box === name);
  }

  async #save(format: 'svg' | 'png'): Promise<void> {
    const { outline, focus, lang } = this.#options;
    const text = drawFile(outline, focus, this.#view, this.#options);
    try {
      await (format === 'svg' ? saveSvg(text, focus.name) : savePng(text, focus.name));
    } catch (error) {
      this.#part('[role=status]').textContent = failureText(error)[lang];
    }
  }
}
