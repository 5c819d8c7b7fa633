// <biaoda-diagram>. This shell only waits for the moment to load the rest.
import { loadWords } from '../../i18n/embed-loading.ts';
import { languageAt, whenVisible } from '../dom.ts';

export class DiagramElement extends HTMLElement {
  static readonly observedAttributes = ['edition', 'name', 'schema', 'lang', 'labels', 'show'];
  #isWatching = false;
  #started?: Promise<unknown>;

  connectedCallback(): void {
    if (this.#isWatching) return;
    this.#isWatching = true;
    if (!this.querySelector('.diagram')) return void whenVisible(this).then(() => this.#start());
    // A figure that came with the page needs nothing until the reader turns to it.
    const wake = (): void => {
      this.#started ??= this.#start();
    };
    this.addEventListener('pointermove', wake, { once: true });
    this.addEventListener('focusin', wake, { once: true });
    for (const type of ['click', 'keydown']) this.addEventListener(type, (event) => this.#replayWhenLive(event));
    if (this.hasAttribute('url-state') && location.search) wake();
  }

  attributeChangedCallback(_name: string, before: string | null, after: string | null): void {
    if (this.#isWatching && before !== after) this.#start();
  }

  /** A control that was used before the code arrived still takes effect. */
  #replayWhenLive(event: Event): void {
    const control = (event.target as Element).closest('[data-action]');
    const isPress = !(event instanceof KeyboardEvent) || event.key === 'Enter' || event.key === ' ';
    if (this.getAttribute('state') === 'ready' || !control || !isPress || !event.isTrusted) return;
    event.preventDefault();
    if (this.getAttribute('state') === 'failed') this.#start();
    this.#started ??= this.#start();
    this.#started.then(() => control.dispatchEvent(new MouseEvent('click', { bubbles: true })));
  }

  #start(): Promise<unknown> {
    this.setAttribute('state', 'loading');
    this.#started = import('./start.ts').then(
      ({ startDiagram }) => startDiagram(this),
      (error) => {
        this.setAttribute('state', 'failed');
        (this.querySelector('[role=status]') ?? this).textContent = loadWords.unexpected(`${error}`)[languageAt(this)];
      },
    );
    return this.#started;
  }
}
