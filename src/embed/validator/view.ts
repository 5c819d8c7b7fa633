// What <biaoda-validator> shows. The editor and the panels are loaded when they are first needed.
import { type Bilingual, type Language, languageTags } from '../../i18n/language.ts';
import { validatorWords, verdictWords } from '../../i18n/validator-element.ts';
import type { FileReport } from '../../validate/report.ts';
import { button, h, whenVisible } from '../dom.ts';
import type { Editor } from '../editor/base.ts';
import { editionTitle, summarise } from '../verdict.ts';
import type { CheckSettings, SchemaChoice } from '../worker/checker.ts';
import { listFindings, speakFinding } from './findings.ts';
import { Tools } from './tools.ts';

export interface Outcome {
  state: 'valid' | 'invalid' | 'failed';
  report?: FileReport;
  /** Why there is no report. */
  reason?: Bilingual;
}

export interface ViewHost {
  element: HTMLElement & { value: string; schemaText: string | null; report: FileReport | null };
  lang: Language;
  settings: () => Promise<CheckSettings>;
  /** The schema of the last verdict. */
  schema: () => SchemaChoice;
  onEdit: (text: string) => void;
  onReset: () => void;
  onRetry: () => void;
}

export class ValidatorView {
  readonly #host: ViewHost;
  readonly #verdict = h('strong', { class: 'verdict' });
  readonly #edition = h('span', { class: 'soft' });
  readonly #plainText = h('pre', { tabindex: 0 });
  readonly #code = h('div', { class: 'code' }, this.#plainText);
  readonly #hint = h('div', { class: 'hint' });
  readonly #findings = h('ul', { class: 'findings', tabindex: 0, hidden: true });
  readonly #speech = h('div', { class: 'visually-hidden', role: 'status' });
  readonly #tools: Tools;
  #editor?: Editor;
  #hasVerdict = false;

  constructor(frame: HTMLElement, host: ViewHost) {
    const { lang, element } = host;
    this.#host = host;
    this.#tools = new Tools(host, (line) => this.#editor?.goTo(line));
    this.#plainText.textContent = element.value;
    this.#verdict.textContent = verdictWords.checking[lang];
    this.#findings.setAttribute('aria-label', validatorWords.findings[lang]);
    frame.lang = languageTags[lang];
    frame.replaceChildren(
      h('div', { class: 'bar' }, this.#verdict, this.#edition, this.#tools.buttons),
      this.#code,
      this.#hint,
      this.#findings,
      this.#tools.panel,
      this.#speech,
    );
    // Should the editor fail to load, the plain text stays.
    whenVisible(element)
      .then(() => this.#startEditor())
      .catch(reportError);
  }

  setText(text: string): void {
    if (this.#editor) this.#editor.text = text;
    else this.#plainText.textContent = text;
  }

  show({ state, report, reason }: Outcome): void {
    const { lang, onRetry } = this.#host;
    const findings = report?.findings ?? [];
    const summary = report && state !== 'failed' ? summarise(report, lang) : verdictWords.failed[lang];
    this.#verdict.textContent = summary;
    this.#verdict.className = `verdict ${state}`;
    this.#edition.textContent = report ? editionTitle(report) : '';
    const items = reason
      ? [h('li', { class: 'error message' }, reason[lang], ' ', button(validatorWords.retry[lang], onRetry))]
      : listFindings(findings, lang, ({ line, column }) => this.#editor?.goTo(line, column));
    this.#findings.replaceChildren(...items);
    this.#findings.hidden = items.length === 0;
    this.#editor?.mark(findings);
    this.#tools.refresh();
    // The first verdict is not the reader's doing, and a page may have twenty of them.
    const first = findings.find(({ severity }) => severity === 'error') ?? findings[0];
    if (this.#hasVerdict) this.#say([summary, reason?.[lang] ?? (first && speakFinding(first, lang))]);
    this.#hasVerdict = true;
  }

  destroy(): void {
    this.#editor?.view.destroy();
  }

  #say(sentences: (string | undefined)[]): void {
    const speech = sentences.filter(Boolean).join('. ');
    if (speech !== this.#speech.textContent) this.#speech.textContent = speech;
  }

  async #startEditor(): Promise<void> {
    const { createPart21Editor } = await import('../editor/part21.ts');
    const { element, lang, schema, onEdit } = this.#host;
    if (!this.#code.parentNode) return;
    this.#plainText.remove();
    this.#editor = createPart21Editor(this.#code, {
      text: element.value,
      lang,
      label: validatorWords.editor[lang],
      onChange: onEdit,
      schema,
      hintBar: this.#hint,
    });
    this.#editor.mark(element.report?.findings ?? []);
  }
}
