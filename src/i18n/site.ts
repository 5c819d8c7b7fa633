// The words of the frame around every page.
import type { Bilingual } from './language.ts';

export const siteWords = {
  name: { zh: '表达', en: 'biaoda' },
  languageName: { zh: '中文', en: 'English' },
  description: {
    zh: 'STEP 与 IFC 的中英文参考手册、数据字典和校验器。',
    en: 'A Chinese/English reference, data dictionary and validator for STEP and IFC.',
  },
  skip: { zh: '跳到正文', en: 'Skip to content' },
  mainNavigation: { zh: '主导航', en: 'Main' },
  moreNavigation: { zh: '更多', en: 'More' },
  breadcrumbs: { zh: '当前位置', en: 'Breadcrumbs' },
  onThisPage: { zh: '本页内容', en: 'On this page' },
  darkTheme: { zh: '深色模式', en: 'Dark theme' },
  credit: {
    zh: 'IFC 的模式与英文定义 © buildingSMART International，STEP 的模式 © ISO。本站不是标准的正式文本。',
    en: 'IFC schemas and English definitions © buildingSMART International; STEP schemas © ISO. This site is not the official text of any standard.',
  },
} satisfies Record<string, Bilingual>;

export const navigationWords = {
  reference: { zh: '参考', en: 'Reference' },
  lookup: { zh: '查询', en: 'Lookup' },
  validate: { zh: '校验', en: 'Validate' },
  standards: { zh: '标准', en: 'Standards' },
  guides: { zh: '指南', en: 'Guides' },
  compare: { zh: '版本比较', en: 'Compare editions' },
  playground: { zh: 'EXPRESS 演练场', en: 'EXPRESS playground' },
  download: { zh: '数据下载', en: 'Downloads' },
  coverage: { zh: '名称来源', en: 'Name sources' },
  offline: { zh: '离线使用', en: 'Offline use' },
} satisfies Record<string, Bilingual>;
