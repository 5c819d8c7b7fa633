// The buttons above the editor, and the panel that some of them open.
import { validatorWords } from '../../i18n/validator-element.ts';
import { button, h } from '../dom.ts';
import { failureText } from '../failure.ts';
import { siteUrl } from '../locations.ts';
import type { ViewHost } from './view.ts';

type PanelName = 'graph' | 'share' | 'embed';

export class Tools {
  readonly buttons: HTMLElement;
  readonly panel = h('div', { class: 'panel', hidden: true });
  readonly #host: ViewHost;
  readonly #goTo: (line: number) => void;
  readonly #toggles = new Map<PanelName, HTMLElement>();
  #shown?: PanelName;
  #turn = 0;

  constructor(host: ViewHost, goTo: (line: number) => void) {
    const { lang, element, onReset } = host;
    this.#host = host;
    this.#goTo = goTo;
    const copy = button(validatorWords.copy[lang], async () => {
      const { copyAndTell } = await import('./clipboard.ts');
      await copyAndTell(element.value, copy, lang);
    });
    const hasSite = siteUrl('') !== undefined;
    this.buttons = h(
      'div',
      { class: 'tools' },
      this.#toggle('graph'),
      copy,
      hasSite && this.#toggle('share'),
      hasSite && this.#toggle('embed'),
      button(validatorWords.reset[lang], onReset),
    );
  }

  /** Draws the open panel again, for the text as it is now. */
  async refresh(): Promise<void> {
    const turn = ++this.#turn;
    const content = await this.#draw().catch((error) => [h('p', {}, failureText(error)[this.#host.lang])]);
    if (turn !== this.#turn) return;
    this.panel.replaceChildren(...content);
    this.panel.hidden = content.length === 0;
  }

  async #draw(): Promise<Element[]> {
    if (!this.#shown) return [];
    if (this.#shown === 'graph') return (await import('./graph.ts')).graphPanel(this.#host, this.#goTo);
    const isShare = this.#shown === 'share';
    const { sharePanel, embedPanel } = await import('./share.ts');
    return isShare ? sharePanel(this.#host) : embedPanel(this.#host);
  }

  #toggle(name: PanelName): HTMLElement {
    const toggle = button(validatorWords[name][this.#host.lang], async () => {
      this.#shown = this.#shown === name ? undefined : name;
      for (const [other, each] of this.#toggles) each.setAttribute('aria-expanded', String(other === this.#shown));
      await this.refresh();
      this.panel.scrollIntoView({ block: 'nearest' });
    });
    toggle.setAttribute('aria-expanded', 'false');
    this.#toggles.set(name, toggle);
    return toggle;
  }
}
