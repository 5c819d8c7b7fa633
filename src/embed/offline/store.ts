// The copies kept for offline use: one cache for each build of the site, so that two builds never mix.
import { InputError } from '../../i18n/input-error.ts';
import { offlineWords } from '../../i18n/offline.ts';

/** What the server says its build is. Empty when it does not say, and undefined when it cannot be reached. */
export type LiveVersion = string | undefined;

/** Written by the build: the paths that are kept in advance. */
export const offlineList = 'offline.json';

const downloadsAtOnce = 4;

export class OfflineStore {
  readonly #root: string;
  readonly #prefix: string;

  constructor(root: string) {
    this.#root = root;
    this.#prefix = `biaoda ${root} `;
  }

  async liveVersion(signal?: AbortSignal): Promise<LiveVersion> {
    try {
      const response = await fetch(`${this.#root}site.json`, { cache: 'no-store', signal });
      if (response.status >= 500) return undefined;
      // Something else may have moved in at this address, and must not be hidden behind the kept copy.
      return /"fingerprint":\s*"([^"]+)"/.exec(await response.text())?.[1] ?? '';
    } catch {
      return undefined;
    }
  }

  /** The last build that was kept whole. */
  keptVersion(): Promise<string | undefined> {
    return this.#note('kept');
  }

  /** The build that an open page came from. */
  versionOf(clientId: string): Promise<string | undefined> {
    return this.#note(`client/${clientId}`);
  }

  bind(clientId: string, version: string): Promise<void> {
    return this.#setNote(`client/${clientId}`, version);
  }

  find(version: string, url: string): Promise<Response | undefined> {
    return caches.match(this.#key(url), { cacheName: this.#prefix + version, ignoreVary: true });
  }

  async put(version: string, url: string, response: Response): Promise<void> {
    await (await caches.open(this.#prefix + version)).put(this.#key(url), response);
  }

  /** Downloads what is kept in advance, and afresh what was visited. Until that is done, the older build stays. */
  async keep(version: string, onProgress?: (part: number) => void): Promise<void> {
    const listed: string[] = await (await fetch(this.#root + offlineList, { cache: 'no-store' })).json();
    const needed = new Set(listed.map((path) => this.#root + path));
    const waiting = [...new Set([...needed, ...(await this.#keptUrls())])];
    const total = waiting.length;
    const work = async (): Promise<void> => {
      for (let url = waiting.pop(); url; url = waiting.pop()) {
        await this.#download(version, url, needed.has(url));
        onProgress?.(1 - waiting.length / total);
      }
    };
    await Promise.all(Array.from({ length: downloadsAtOnce }, work));
    if ((await this.liveVersion()) === version) return this.#setNote('kept', version);
    await caches.delete(this.#prefix + version);
    throw new InputError(offlineWords.siteChanged);
  }

  /** Deletes every build but the kept one and those of the pages that are still open. */
  async prune(openClients: string[]): Promise<void> {
    const inUse = await Promise.all([this.keptVersion(), ...openClients.map((id) => this.versionOf(id))]);
    await this.clear(['notes', ...inUse]);
    // Notes are listed oldest first. The newest may belong to pages that are still loading.
    const notes = await caches.open(`${this.#prefix}notes`);
    for (const { url } of (await notes.keys()).slice(0, -100))
      if (!['kept', ...openClients].some((name) => url.endsWith(name))) await notes.delete(url);
  }

  async clear(except: (string | undefined)[] = []): Promise<void> {
    for (const name of await caches.keys())
      if (name.startsWith(this.#prefix) && !except.includes(name.slice(this.#prefix.length))) await caches.delete(name);
  }

  async #download(version: string, url: string, isNeeded: boolean): Promise<void> {
    if (await this.find(version, url)) return;
    const response = await fetch(url, { cache: 'no-cache' });
    if (response.ok) await this.put(version, url, response);
    else if (isNeeded) throw new Error(`${url}: HTTP ${response.status}`);
  }

  async #keptUrls(): Promise<string[]> {
    const kept = await this.keptVersion();
    return kept ? (await (await caches.open(this.#prefix + kept)).keys()).map(({ url }) => url) : [];
  }

  /** The site is static, so a query never changes what is served. */
  #key(url: string): string {
    return url.split(/[?#]/)[0];
  }

  async #note(name: string): Promise<string | undefined> {
    return (await this.find('notes', this.#root + name))?.text();
  }

  #setNote(name: string, text: string): Promise<void> {
    return this.put('notes', this.#root + name, new Response(text));
  }
}
