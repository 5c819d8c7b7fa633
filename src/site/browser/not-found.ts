import { editionTitles } from '../../editions/editions.ts';
import { type Language, languageOf, languages } from '../../i18n/language.ts';
import { assetHref, definitionHref, pageHref } from '../href.ts';
import { type NearPage, nearPages } from '../near-pages.ts';

function listItem(lang: Language, { edition, name }: NearPage): HTMLElement {
  const item = document.createElement('li');
  const link = Object.assign(document.createElement('a'), { href: definitionHref(lang, edition, name) });
  link.textContent = name;
  item.append(link, ` · ${editionTitles[edition]}`);
  return item;
}

async function leadOn(): Promise<void> {
  const shown = languageOf(document.documentElement.lang);
  const isHandedOver = location.pathname === pageHref(shown, 'not-found/');
  const handed = isHandedOver ? new URLSearchParams(location.search).get('path') : null;
  const path = handed ?? location.pathname.slice(assetHref().length);
  const lang =
    languages.find((each) => `${path}/`.toLowerCase().startsWith(`${each}/`)) ?? languageOf(navigator.language);
  const response = await fetch(assetHref('data/page-names.json'));
  const { pages, sure } = nearPages(path, await response.json());
  const target = sure && definitionHref(lang, pages[0].edition, pages[0].name);
  if (target && target !== assetHref(path)) return location.replace(target + location.hash);
  // A host has one page for every missing address, so a Chinese reader is handed over to its twin.
  if (lang !== shown && !isHandedOver)
    return location.replace(`${pageHref(lang, 'not-found/')}?${new URLSearchParams({ path })}`);
  const section = document.getElementById('near-names');
  section?.querySelector('ul')?.append(...pages.map((page) => listItem(shown, page)));
  section?.toggleAttribute('hidden', pages.length === 0);
  if (handed) history.replaceState(null, '', assetHref(handed));
}

// Without the list of names, the page still says what to do.
leadOn().catch(() => {});
