// Checks files one after another in a worker of its own, which cancelling ends.
import { proxy, type Remote } from 'comlink';
import type { Finding } from '../../validate/report.ts';
import type { InstanceView } from '../../validate/validator.ts';
import type { Checker, CheckSettings, Excerpt, Verdict } from '../worker/checker.ts';
import { type Connection, connect } from '../worker/client.ts';

export interface Job {
  key: number;
  file: File;
  settings: CheckSettings;
}

export interface FileVerdict extends Verdict {
  /** The report's findings, gathered by fault. */
  faults: Finding[][];
}

/** Few enough to receive between two frames. */
const findingsPerMessage = 2000;

export class CheckQueue {
  #connection?: Promise<Connection>;
  #last: Promise<unknown> = Promise.resolve();

  check(job: Job, signal: AbortSignal, onProgress: (part: number) => void): Promise<FileVerdict> {
    return this.#inTurn(signal, async (checker) => {
      onProgress(0);
      const verdict = await checker.open(job.key, job.file, job.settings, proxy(onProgress));
      const { findings } = verdict.report;
      for (;;) {
        const slice = await checker.findings(job.key, findings.length, findingsPerMessage);
        findings.push(...slice);
        if (slice.length < findingsPerMessage) break;
      }
      const faults = (await checker.faults(job.key)).map((group) => group.map((index) => findings[index]));
      return { ...verdict, faults };
    });
  }

  explain(job: Job, id: number): Promise<InstanceView | undefined> {
    return this.#withOpen(job, (checker) => checker.explain(job.key, id));
  }

  /** The source line of the finding at that index of the report. */
  excerpt(job: Job, index: number): Promise<Excerpt | undefined> {
    return this.#withOpen(job, (checker) => checker.excerpt(job.key, index));
  }

  release(key: number): void {
    this.#inTurn(new AbortController().signal, (checker) => checker.close(key)).catch(() => {});
  }

  /** Reads the file again first, if the worker has had to let go of it. */
  #withOpen<Value>(job: Job, work: (checker: Remote<Checker>) => Promise<Value>): Promise<Value> {
    return this.#inTurn(new AbortController().signal, async (checker) => {
      if (!(await checker.isOpen(job.key))) await checker.open(job.key, job.file, job.settings);
      return work(checker);
    });
  }

  #inTurn<Value>(signal: AbortSignal, work: (checker: Remote<Checker>) => Promise<Value>): Promise<Value> {
    const result = this.#last.then(() => this.#run(signal, work));
    this.#last = result.catch(() => {});
    return result;
  }

  async #run<Value>(signal: AbortSignal, work: (checker: Remote<Checker>) => Promise<Value>): Promise<Value> {
    this.#connection ??= connect().catch((error: unknown) => {
      this.#connection = undefined;
      throw error;
    });
    const { checker, stop } = await this.#connection;
    signal.throwIfAborted();
    return new Promise((resolve, reject) => {
      const cancel = (): void => {
        stop();
        this.#connection = undefined;
        reject(signal.reason);
      };
      signal.addEventListener('abort', cancel);
      work(checker)
        .then(resolve, reject)
        .finally(() => signal.removeEventListener('abort', cancel));
    });
  }
}
