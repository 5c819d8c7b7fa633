import type { Bilingual } from '../i18n/language.ts';
import { navigationWords } from '../i18n/site.ts';

export interface NavigationLink {
  /** Below the language, such as `lookup/`. */
  path: string;
  label: Bilingual;
}

export const headerLinks: NavigationLink[] = [
  { path: 'reference/', label: navigationWords.reference },
  { path: 'lookup/', label: navigationWords.lookup },
  { path: 'validate/', label: navigationWords.validate },
  { path: 'standards/', label: navigationWords.standards },
  { path: 'guides/', label: navigationWords.guides },
];

export const footerLinks: NavigationLink[] = [
  { path: 'compare/', label: navigationWords.compare },
  { path: 'playground/', label: navigationWords.playground },
  { path: 'download/', label: navigationWords.download },
  { path: 'coverage/', label: navigationWords.coverage },
  { path: 'offline/', label: navigationWords.offline },
];
