// The script of the page on which a reader turns offline use on and off.
import { InputError } from '../../i18n/input-error.ts';
import { offlineWords } from '../../i18n/offline.ts';
import { languageAt } from '../dom.ts';
import { failureText } from '../failure.ts';
import { siteUrl } from '../locations.ts';
import { OfflineStore } from './store.ts';

const lang = languageAt(document.documentElement);
const root = siteUrl('') ?? '';
const store = new OfflineStore(root);
const toggle = document.getElementById('offline-toggle') as HTMLButtonElement;
const status = document.getElementById('offline-status') as HTMLElement;
const progress = document.getElementById('offline-progress') as HTMLProgressElement;

async function registration(): Promise<ServiceWorkerRegistration | undefined> {
  const found = await navigator.serviceWorker.getRegistration(root);
  return found?.scope === root ? found : undefined;
}

async function isKept(): Promise<boolean> {
  return Boolean((await registration()) && (await store.keptVersion()));
}

async function keep(): Promise<void> {
  const version = await store.liveVersion();
  if (!version) throw new InputError(offlineWords.noServer);
  status.textContent = offlineWords.downloading[lang];
  progress.hidden = false;
  await store.keep(version, (part) => {
    progress.value = part;
  });
  await navigator.serviceWorker.register(`${root}sw.js`);
  await navigator.serviceWorker.ready;
}

async function forget(): Promise<void> {
  await (await registration())?.unregister();
  await store.clear();
}

async function showState(): Promise<void> {
  const kept = await isKept();
  status.textContent = (kept ? offlineWords.kept : offlineWords.notKept)[lang];
  toggle.textContent = (kept ? offlineWords.forget : offlineWords.keep)[lang];
  toggle.hidden = false;
}

toggle.addEventListener('click', async () => {
  if (!progress.hidden) return;
  try {
    await ((await isKept()) ? forget() : keep());
    await showState();
  } catch (error) {
    status.textContent = failureText(error)[lang];
  }
  progress.hidden = true;
});

// The service worker shows this page in the place of one that it does not have.
(document.getElementById('offline-missing') as HTMLElement).hidden = location.pathname.endsWith('/offline/');
if ('serviceWorker' in navigator) showState();
