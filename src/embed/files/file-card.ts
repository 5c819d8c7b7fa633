// One file on the page, from waiting through progress to its verdict.
import type { Language } from '../../i18n/language.ts';
import { validateWords } from '../../i18n/validate-page.ts';
import { validatorWords, verdictWords } from '../../i18n/validator-element.ts';
import type { FileReport, Finding } from '../../validate/report.ts';
import { button, type Child, h } from '../dom.ts';
import { failureText } from '../failure.ts';
import { editionTitle, summarise } from '../verdict.ts';
import type { CheckSettings, Excerpt } from '../worker/checker.ts';
import { findingsView } from './findings-view.ts';
import { inspect } from './inspector.ts';
import type { CheckQueue, FileVerdict, Job } from './queue.ts';

export interface CardHost {
  lang: Language;
  queue: CheckQueue;
  settings: () => CheckSettings;
  /** Something to tell screen readers; the reports may have changed too. */
  onChange: (news: string) => void;
  onRemove: (card: FileCard) => void;
}

type State = 'checking' | 'valid' | 'invalid' | 'failed' | 'cancelled';

let nextKey = 0;

function sizeOf(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} KB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export class FileCard {
  readonly element: HTMLElement;
  readonly file: File;
  report?: FileReport;
  readonly #host: CardHost;
  readonly #isFolded: boolean;
  readonly #key = nextKey++;
  readonly #verdict = h('strong', { class: 'verdict' });
  readonly #facts = h('span', { class: 'soft' });
  readonly #body = h('div');
  readonly #action = button('', () => (this.#running ? this.#cancel() : this.check()));
  #running?: AbortController;

  /** Among several files, findings start folded so that all the verdicts can be seen together. */
  constructor(file: File, host: CardHost, isFolded: boolean) {
    this.file = file;
    this.#isFolded = isFolded;
    this.#host = host;
    const remove = button(validateWords.remove[host.lang], () => host.onRemove(this));
    this.element = h(
      'section',
      { class: 'file' },
      h('div', { class: 'heading' }, h('h2', {}, file.name), h('span', {}, this.#action, ' ', remove)),
      h('p', { class: 'summary' }, this.#verdict, this.#facts),
      this.#body,
    );
  }

  async check(): Promise<void> {
    const { lang, queue, settings } = this.#host;
    this.#running?.abort();
    const running = new AbortController();
    this.#running = running;
    const job = { key: this.#key, file: this.file, settings: settings() };
    const progress = h('progress', { max: 1, value: 0, 'aria-label': verdictWords.checking[lang] });
    this.report = undefined;
    this.#show('checking', validateWords.waiting[lang], progress);
    let started: number | undefined;
    const onProgress = (part: number): void => {
      if (this.#running !== running) return;
      started ??= performance.now();
      progress.value = part;
      this.#verdict.textContent = `${verdictWords.checking[lang]} ${Math.floor(part * 100)}%`;
    };
    try {
      const verdict = await queue.check(job, running.signal, onProgress);
      if (!running.signal.aborted) this.#showVerdict(job, verdict, performance.now() - (started ?? 0));
    } catch (error) {
      if (running.signal.aborted) return;
      this.#show('failed', verdictWords.failed[lang], h('p', { class: 'message' }, failureText(error)[lang]));
    }
  }

  remove(): void {
    this.#running?.abort();
    this.#host.queue.release(this.#key);
    this.element.remove();
  }

  #cancel(): void {
    this.#running?.abort();
    this.#show('cancelled', validateWords.cancelled[this.#host.lang]);
  }

  #showVerdict(job: Job, { report, checked, faults }: FileVerdict, milliseconds: number): void {
    const { lang, queue } = this.#host;
    const open = (id: number): void => inspect({ report, explain: (each) => queue.explain(job, each) }, id, lang);
    const excerpt = (finding: Finding): Promise<Excerpt | undefined> =>
      queue.excerpt(job, report.findings.indexOf(finding));
    const findings =
      report.findings.length > 0 &&
      h(
        'details',
        { open: !this.#isFolded },
        h('summary', {}, validatorWords.findings[lang]),
        findingsView(faults, { lang, open, excerpt }),
      );
    this.report = report;
    if (checked) this.#show(report.valid ? 'valid' : 'invalid', summarise(report, lang), findings);
    else this.#show('failed', (report.edition ? verdictWords.failed : validateWords.chooseSchema)[lang], findings);
    const time = validateWords.seconds((milliseconds / 1000).toFixed(1))[lang];
    const facts = [editionTitle(report), validateWords.instances(report.instances)[lang], sizeOf(this.file.size), time];
    this.#facts.textContent = facts.filter(Boolean).join(' · ');
  }

  #show(state: State, verdict: string, body?: Child): void {
    const { lang, onChange } = this.#host;
    if (state !== 'checking') this.#running = undefined;
    this.element.dataset.state = state;
    this.#action.textContent = (this.#running ? validateWords.cancel : validateWords.again)[lang];
    this.#verdict.textContent = verdict;
    this.#facts.textContent = sizeOf(this.file.size);
    this.#body.replaceChildren(body || '');
    const reason = state === 'failed' && !this.report ? ` ${this.#body.textContent}` : '';
    onChange(`${this.file.name}: ${state === 'checking' ? verdictWords.checking[lang] : verdict}${reason}`);
  }
}
