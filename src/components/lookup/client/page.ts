// The lookup page. Its form is its whole state, and the URL mirrors the form.
import { languageAt } from '../../../embed/dom.ts';
import { lookupWords } from '../../../i18n/lookup.ts';
import { isList } from '../../../lookup/list.ts';
import type { Filters } from '../../../lookup/model.ts';
import { search } from '../../../lookup/search.ts';
import { fetchIndex } from './fetch-index.ts';
import { fullTextIn } from './full-text.ts';
import { listTableIn } from './list-table.ts';
import { ResultList } from './result-list.ts';
import { watchTyping } from './typing.ts';

const firstShown = 12;
const moreShown = 100;
/** A browser spends more on a change of address than we do on a search, so the URL waits until typing pauses. */
const urlPause = 200;

const part = <Part extends HTMLElement>(id: string): Part => document.getElementById(`lookup-${id}`) as Part;
const form = part<HTMLFormElement>('form');
const input = part<HTMLInputElement>('query');
const results = part('results');
const selects = [...form.querySelectorAll('select')];
const lang = languageAt(form);
const resultList = new ResultList(results, lang);
const showFullText = fullTextIn(part('full-text'));
const list = listTableIn(part('list'), lang, filters);
const say = (text: string): void => part('status').replaceChildren(text);
let urlTimer = 0;
/** The field itself may hold half a composition by the time that the index arrives. */
let query = '';

function filters(): Filters {
  return Object.fromEntries(selects.filter(({ value }) => value).map(({ name, value }) => [name, value]));
}

function writeUrl(): void {
  clearTimeout(urlTimer);
  const q = query.slice(0, 1000);
  const parameters = new URLSearchParams({ ...(q && { q }), ...filters() }).toString();
  try {
    history.replaceState(null, '', location.pathname + (parameters && `?${parameters}`) + location.hash);
  } catch {
    // Safari refuses more than a hundred changes in a short time.
    writeUrlAfter(1000);
  }
}

function writeUrlAfter(delay: number): void {
  clearTimeout(urlTimer);
  urlTimer = window.setTimeout(writeUrl, delay);
}

async function showNames(count: number): Promise<void> {
  const index = await fetchIndex();
  if (!index) return say(lookupWords.failed[lang]);
  const { hits, total, edition } = search(index, query, filters(), count);
  resultList.show(
    hits.map(({ place }) => place),
    { ...filters(), edition },
  );
  part('more').hidden = total === hits.length;
  part('examples').hidden = query !== '';
  if (!query) return say('');
  if (total > 0) return say(lookupWords.found(total)[lang]);
  const unfiltered = selects.some(({ value }) => value) ? search(index, query, {}, 0).total : 0;
  say(
    `${lookupWords.nothing(query.slice(0, 80))[lang]} ${unfiltered ? lookupWords.filteredOut(unfiltered)[lang] : ''}`,
  );
}

async function update(): Promise<void> {
  query = input.value.trim();
  writeUrlAfter(urlPause);
  await showNames(firstShown);
  showFullText(query);
}

/** The arrow keys walk from the field through the results and back. */
function moveFocus(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step || typing.isComposing(event)) return;
  const stops = [input, ...results.querySelectorAll<HTMLElement>('.hit-names')];
  const from = stops.findIndex((stop) => (stop.closest('li') ?? stop).contains(document.activeElement));
  event.preventDefault();
  stops[from + step]?.focus();
}

function readUrl(): void {
  const parameters = new URLSearchParams(location.search);
  const q = parameters.get('q') ?? '';
  const pasted = new URLSearchParams(location.hash.slice(1)).get('list') ?? (isList(q) ? q : '');
  // The reader may have typed before this script arrived.
  if (q && !isList(q)) input.value = q.replace(/[\r\n]+/g, ' ');
  for (const select of selects) {
    select.value = parameters.get(select.name) ?? '';
    if (select.selectedIndex < 0) select.value = '';
  }
  if (pasted) list.open(pasted);
  else if (!input.value) input.focus();
  if (input.value) say(lookupWords.loading[lang]);
}

const typing = watchTyping(input, update);
input.addEventListener('paste', (event) => {
  const text = event.clipboardData?.getData('text') ?? '';
  if (!isList(text)) return;
  event.preventDefault();
  list.open(text);
});
// The Back button must find the query, however soon the reader follows a link.
for (const type of ['pointerdown', 'focusout']) addEventListener(type, writeUrl);
for (const element of [input, results]) element.addEventListener('keydown', moveFocus);
for (const select of selects) select.addEventListener('change', () => Promise.all([update(), list.refresh()]));
form.addEventListener('submit', (event) => {
  event.preventDefault();
  if (!typing.isComposing()) void update();
});
part('more').addEventListener('click', async () => {
  const kept = results.childElementCount;
  await showNames(kept + moreShown);
  resultList.complete();
  results.children[kept]?.querySelector('a')?.focus();
});
readUrl();
void update();
