// Every link of the site goes through here, so that it honours the base path. Also safe in scripts of pages.

import type { EditionId } from '../editions/editions.ts';
import { definitionPath } from '../editions/path.ts';
import type { Language } from '../i18n/language.ts';

const base = (import.meta.env?.BASE_URL ?? '/').replace(/\/?$/, '/');

/** A file that is the same in both languages, such as `embed.js`. */
export function assetHref(path = ''): string {
  return base + path;
}

/** A page, by its path below the language, such as `lookup/`. */
export function pageHref(lang: Language, path = ''): string {
  return `${base}${lang}/${path}`;
}

export function definitionHref(lang: Language, edition: EditionId, name: string, member?: string): string {
  return pageHref(lang, definitionPath(edition, name, member));
}
