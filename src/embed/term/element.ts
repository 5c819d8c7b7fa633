import { h, languageAt, whenVisible } from '../dom.ts';
import { createFrame } from '../shadow.ts';

/** The name reads as part of the host's sentence, so unlike the card it inherits the font. */
const styles = '.frame{display:inline;font:inherit;color:inherit}';

export class TermElement extends HTMLElement {
  static observedAttributes = ['edition', 'name', 'lang'];

  readonly #frame = createFrame(this, styles);
  #isStarted = false;

  connectedCallback(): void {
    if (this.#isStarted) return;
    this.#isStarted = true;
    this.#render();
  }

  attributeChangedCallback(): void {
    if (this.#isStarted) this.#render();
  }

  async #render(): Promise<void> {
    const name = (this.getAttribute('name') ?? this.textContent ?? '').trim();
    const label = h('span', {}, name);
    this.#frame.replaceChildren(label);
    if (this.getAttribute('loading') === 'lazy') await whenVisible(this);
    const { showTerm } = await import('./popup.ts');
    await showTerm(this, label, name, languageAt(this));
  }
}
