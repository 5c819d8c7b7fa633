import type { Bilingual } from '../i18n/language.ts';

export interface NavigationLink {
  /** Below the language, such as `lookup/`. */
  path: string;
  label: Bilingual;
}

export const headerLinks: NavigationLink[] = [
  // Lookup, validate, standards and guides follow, in that order.
];

export const footerLinks: NavigationLink[] = [
  // Playground, download and coverage.
];
