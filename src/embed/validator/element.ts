import { isEditionId } from '../../editions/editions.ts';
import type { FileReport } from '../../validate/report.ts';
import { loadBundle, loadExpress, requireEdition } from '../data.ts';
import { languageAt, whenVisible } from '../dom.ts';
import { failureText } from '../failure.ts';
import { createFrame } from '../shadow.ts';
import type { CheckSettings, SchemaChoice } from '../worker/checker.ts';
import { dedent } from './source-text.ts';
import styles from './validator.css?inline';
import { type Outcome, ValidatorView } from './view.ts';

const typingPause = 200;

export class ValidatorElement extends HTMLElement {
  static observedAttributes = ['edition', 'schema', 'lang', 'strict', 'property-sets'];

  readonly #frame = createFrame(this, styles);
  #view?: ValidatorView;
  /** Unset while the text is still the element's content. */
  #text?: string;
  #firstValue?: string;
  #schemaText: string | null = null;
  #schema: SchemaChoice = {};
  #report: FileReport | null = null;
  #isAwake = false;
  /** Rises with every change, so that the verdict on an older text is dropped. */
  #turn = 0;

  /** Frameworks, and a parser that is still at work, add the text after the element is connected. */
  readonly #contentWatcher = new MutationObserver(() => {
    if (this.#text !== undefined) return;
    this.#view?.setText(this.value);
    this.#checkAfter(0);
  });

  get value(): string {
    return this.#text ?? this.#content;
  }

  set value(text: string) {
    this.#text = String(text ?? '');
    this.#firstValue ??= this.#text;
    this.#view?.setText(this.#text);
    this.#wake();
  }

  get schemaText(): string | null {
    return this.#schemaText;
  }

  set schemaText(text: string | null) {
    this.#schemaText = text ?? null;
    this.#checkAfter(0);
  }

  get report(): FileReport | null {
    return this.#report;
  }

  get #content(): string {
    return dedent(this.textContent ?? '');
  }

  connectedCallback(): void {
    if (this.#view) return;
    this.#adoptEarlyProperties();
    this.#render();
    this.#contentWatcher.observe(this, { childList: true, characterData: true, subtree: true });
    this.#isAwake ||= this.getAttribute('loading') !== 'lazy';
    this.#checkAfter(0);
    whenVisible(this).then(() => this.#isAwake || this.#wake());
  }

  disconnectedCallback(): void {
    // An element that is only being moved keeps its editor.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#view?.destroy();
      this.#view = undefined;
    });
  }

  attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    if (!this.#view || before === now) return;
    if (name === 'lang') this.#render();
    this.#checkAfter(0);
  }

  /** A property set before the element was defined hides the accessor. */
  #adoptEarlyProperties(): void {
    for (const name of ['value', 'schemaText'] as const) {
      if (!Object.hasOwn(this, name)) continue;
      const early = this[name];
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, early);
    }
  }

  #render(): void {
    this.#view?.destroy();
    this.#view = new ValidatorView(this.#frame, {
      element: this,
      lang: languageAt(this),
      settings: () => this.#settings(),
      schema: () => this.#schema,
      onEdit: (text) => {
        this.#text = text;
        this.#checkAfter(typingPause);
      },
      onReset: () => {
        this.value = this.#content || (this.#firstValue ?? '');
      },
      onRetry: () => this.#wake(),
    });
  }

  #wake(): void {
    this.#isAwake = true;
    this.#checkAfter(0);
  }

  #checkAfter(delay: number): void {
    if (!this.#view) return;
    const turn = ++this.#turn;
    this.setAttribute('state', 'checking');
    if (!this.#isAwake) return;
    setTimeout(async () => {
      if (turn !== this.#turn) return;
      const outcome = await this.#check().catch((error): Outcome => ({ state: 'failed', reason: failureText(error) }));
      if (turn === this.#turn) this.#publish(outcome);
    }, delay);
  }

  async #settings(): Promise<CheckSettings> {
    const address = this.getAttribute('schema');
    const edition = this.getAttribute('edition');
    const express = this.#schemaText ?? (address ? await loadExpress(address) : undefined);
    return {
      express,
      edition: edition && express === undefined ? requireEdition(edition) : undefined,
      lang: languageAt(this),
      strict: this.hasAttribute('strict'),
      propertySets: this.hasAttribute('property-sets'),
    };
  }

  async #check(): Promise<Outcome> {
    const settings = await this.#settings();
    const [checker] = await Promise.all([
      import('../worker/client.ts').then(({ sharedChecker }) => sharedChecker()),
      // The schema downloads while the worker starts.
      settings.edition && loadBundle(settings.edition),
    ]);
    const { report, checked } = await checker.check(this.value, settings);
    const { express } = settings;
    const edition = report.edition ?? '';
    this.#schema = express === undefined && isEditionId(edition) ? { edition } : { express };
    return { state: checked ? (report.valid ? 'valid' : 'invalid') : 'failed', report };
  }

  #publish(outcome: Outcome): void {
    const detail = outcome.report ?? null;
    this.#report = detail;
    this.#view?.show(outcome);
    this.setAttribute('state', outcome.state);
    if (detail) this.dispatchEvent(new CustomEvent('biaoda-report', { detail, bubbles: true, composed: true }));
  }
}
