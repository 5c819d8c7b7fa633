// Pagefind's results, which follow the names.
import { editionTitles, isEditionId } from '../../../editions/editions.ts';
import { h } from '../../../embed/dom.ts';
import { assetHref } from '../../../site/href.ts';

interface PageData {
  url: string;
  excerpt: string;
  meta: { title?: string };
}

interface Pagefind {
  options(options: { baseUrl: string }): Promise<void>;
  search(query: string): Promise<{ results: { data(): Promise<PageData> }[] }>;
}

const pageSize = 8;
/** Pagefind is asked only when typing pauses, since each query downloads a part of its index. */
const pause = 250;

let pagefind: Promise<Pagefind> | undefined;

async function loadPagefind(): Promise<Pagefind> {
  const loaded: Pagefind = await import(/* @vite-ignore */ assetHref('pagefind/pagefind.js'));
  await loaded.options({ baseUrl: assetHref() });
  return loaded;
}

/** An excerpt is HTML; only its text and its marks are taken. */
function pageItem({ url, excerpt, meta }: PageData): HTMLElement {
  const parts = [...new DOMParser().parseFromString(excerpt, 'text/html').body.childNodes].map((node) =>
    node.nodeName === 'MARK' ? h('mark', {}, node.textContent) : node.textContent,
  );
  const folder = url.slice(assetHref().length).split('/')[1] ?? '';
  const edition = isEditionId(folder) && h('span', { class: 'badge' }, editionTitles[folder]);
  return h('li', {}, h('a', { href: url }, meta.title ?? url), ' ', edition, h('p', {}, ...parts));
}

/** Gives a function that fills the section for a query. The section is hidden while it has nothing. */
export function fullTextIn(section: HTMLElement): (query: string) => void {
  const list = section.querySelector('ol') as HTMLElement;
  const more = section.querySelector('button') as HTMLElement;
  let timer = 0;

  async function show(query: string, turn: number): Promise<void> {
    pagefind ??= loadPagefind();
    const { results } = await (await pagefind).search(query);
    const showNext = async (): Promise<void> => {
      const pages = await Promise.all(results.splice(0, pageSize).map((result) => result.data()));
      if (turn !== timer) return;
      list.append(...pages.map(pageItem));
      more.hidden = results.length === 0;
      more.onclick = showNext;
      section.hidden = list.childElementCount === 0;
    };
    await showNext();
  }

  return (query) => {
    clearTimeout(timer);
    section.hidden = true;
    list.replaceChildren();
    // The names stand without the full text, which a reader who is offline may not have.
    timer = window.setTimeout(() => query && show(query.slice(0, 100), timer).catch(() => {}), pause);
  };
}
