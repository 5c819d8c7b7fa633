import { type Endpoint, proxy, type Remote, wrap } from 'comlink';
import { loadWords } from '../../i18n/embed-loading.ts';
import { InputError } from '../../i18n/input-error.ts';
import { loadBundle, loadPropertySets } from '../data.ts';
import { workerUrl } from '../locations.ts';
import type { Checker } from './checker.ts';
import { carryInputErrors } from './errors.ts';

export interface Connection {
  checker: Remote<Checker>;
  /** Ends it at once. Calls that are under way never settle. */
  stop: () => void;
}

type Started = { endpoint: Endpoint; stop: () => void };

function startWorker(url: URL): Promise<Started> {
  // A worker's script must be of the page's origin, so one from elsewhere is imported by a local line.
  const loader = new Blob([`import ${JSON.stringify(url)}`], { type: 'text/javascript' });
  return new Promise((resolve, reject) => {
    const worker = new Worker(url.origin === self.origin ? url : URL.createObjectURL(loader), { type: 'module' });
    const onReady = (): void => resolve({ endpoint: worker, stop: () => worker.terminate() });
    worker.addEventListener('message', onReady, { once: true });
    worker.addEventListener('error', reject, { once: true });
  });
}

/** For hosts whose policy forbids the worker: the same code, on the page's own thread. */
async function startInPage({ href }: URL): Promise<Started> {
  const { serve }: typeof import('./main.ts') = await import(/* @vite-ignore */ /* webpackIgnore: true */ href).catch(
    () => Promise.reject(new InputError(loadWords.unreachable(href))),
  );
  const { port1, port2 } = new MessageChannel();
  serve(port1);
  return { endpoint: port2, stop: () => port2.close() };
}

carryInputErrors();

/** A checker of one's own, which can be stopped. The page downloads the schemas for it, so all share them. */
export async function connect(): Promise<Connection> {
  const url = workerUrl();
  const { endpoint, stop } = await startWorker(url).catch(() => startInPage(url));
  const RemoteChecker = wrap<typeof Checker>(endpoint);
  return { checker: await new RemoteChecker(proxy(loadBundle), proxy(loadPropertySets)), stop };
}

let shared: Promise<Connection> | undefined;

/** The one checker that all elements of a page use. */
export async function sharedChecker(): Promise<Remote<Checker>> {
  shared ??= connect().catch((error: unknown) => {
    shared = undefined;
    throw error;
  });
  return (await shared).checker;
}
