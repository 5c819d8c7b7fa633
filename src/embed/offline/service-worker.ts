// /sw.js. Each page is bound to the build that it came from, and is given that build's files or none.
import { OfflineStore } from './store.ts';

// The little that is needed of a service worker's types, which cannot be loaded beside the DOM's.
interface FetchEvent {
  request: Request;
  clientId: string;
  resultingClientId: string;
  respondWith: (response: Promise<Response>) => void;
  waitUntil: (work: Promise<unknown>) => void;
}
declare const self: {
  registration: { scope: string };
  clients: { matchAll: (options: { type: 'all' }) => Promise<{ id: string }[]> };
  addEventListener: (type: 'fetch', listener: (event: FetchEvent) => void) => void;
};

/** How long a page waits for the server before the kept copy is shown. */
const patience = 3000;

const root = self.registration.scope;
const store = new OfflineStore(root);
let updating: Promise<void> | undefined;

async function update(version: string): Promise<void> {
  if (version !== (await store.keptVersion())) await store.keep(version);
  await store.prune((await self.clients.matchAll({ type: 'all' })).map(({ id }) => id));
}

/** From the network, with the build that it belongs to, under which it is kept. */
async function download(event: FetchEvent): Promise<{ response: Response; version: string }> {
  const response = await fetch(event.request, { cache: 'no-cache' });
  const version = (await store.liveVersion()) ?? '';
  if (version && response.status === 200) event.waitUntil(store.put(version, event.request.url, response.clone()));
  return { response, version };
}

async function openPage(event: FetchEvent): Promise<Response> {
  const { request, resultingClientId } = event;
  const live = await store.liveVersion(AbortSignal.timeout(patience));
  const known = live ?? (await store.keptVersion()) ?? '';
  const kept = await store.find(known, request.url);
  const page = kept ? { response: kept, version: known } : await download(event).catch(() => undefined);
  await store.bind(resultingClientId, page?.version ?? known);
  if (live) {
    // A failed update is tried again at the next page.
    updating ??= update(live)
      .catch(() => {})
      .finally(() => {
        updating = undefined;
      });
    event.waitUntil(updating);
  }
  const notice = `${root}${request.url.startsWith(`${root}en/`) ? 'en' : 'zh'}/offline/`;
  return page?.response ?? (await store.find(known, notice)) ?? Response.error();
}

async function loadPart(event: FetchEvent): Promise<Response> {
  const bound = await store.versionOf(event.clientId);
  if (bound === '') return fetch(event.request);
  if (bound === undefined)
    return fetch(event.request).catch(
      async () => (await store.find((await store.keptVersion()) ?? '', event.request.url)) ?? Response.error(),
    );
  // A worker belongs to the build of the page that starts it.
  if (event.resultingClientId) await store.bind(event.resultingClientId, bound);
  const kept = await store.find(bound, event.request.url);
  if (kept) return kept;
  const { response, version } = await download(event);
  return version === bound ? response : new Response(null, { status: 409 });
}

self.addEventListener('fetch', (event) => {
  const { method, url, mode, cache } = event.request;
  if (method !== 'GET' || !url.startsWith(root)) return;
  if (mode === 'navigate') event.respondWith(openPage(event));
  // The offline page asks the server directly.
  else if (cache !== 'no-store') event.respondWith(loadPart(event));
});
