import type { Bilingual } from '../i18n/language.ts';

export interface NavigationLink {
  /** Below the language, such as `lookup/`. */
  path: string;
  label: Bilingual;
}

export const headerLinks: NavigationLink[] = [
  { path: 'reference/', label: { zh: '参考', en: 'Reference' } },
  { path: 'lookup/', label: { zh: '查询', en: 'Lookup' } },
  // Lookup, validate, standards and guides follow, in that order.
];

export const footerLinks: NavigationLink[] = [
  { path: 'compare/', label: { zh: '版本比较', en: 'Compare editions' } },
  { path: 'download/', label: { zh: '数据下载', en: 'Downloads' } },
  { path: 'coverage/', label: { zh: '名称来源', en: 'Name sources' } },
  // Playground, download and coverage.
];
