import type { Bilingual } from '../i18n/language.ts';

export interface NavigationLink {
  /** Below the language, such as `lookup/`. */
  path: string;
  label: Bilingual;
}

export const headerLinks: NavigationLink[] = [
  { path: 'reference/', label: { zh: '参考', en: 'Reference' } },
  { path: 'lookup/', label: { zh: '查询', en: 'Lookup' } },
  { path: 'validate/', label: { zh: '校验', en: 'Validate' } },
  { path: 'standards/', label: { zh: '标准', en: 'Standards' } },
  { path: 'guides/', label: { zh: '指南', en: 'Guides' } },
];

export const footerLinks: NavigationLink[] = [
  { path: 'compare/', label: { zh: '版本比较', en: 'Compare editions' } },
  { path: 'playground/', label: { zh: 'EXPRESS 演练场', en: 'EXPRESS playground' } },
  { path: 'download/', label: { zh: '数据下载', en: 'Downloads' } },
  { path: 'coverage/', label: { zh: '名称来源', en: 'Name sources' } },
  { path: 'offline/', label: { zh: '离线使用', en: 'Offline use' } },
];
