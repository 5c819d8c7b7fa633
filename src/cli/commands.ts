import type { Bilingual } from '../i18n/language.ts';
import type { Command } from './command.ts';

interface Listing {
  summary: Bilingual;
  /** Loaded on use, so that no command pays for another's start-up. */
  load: () => Promise<{ command: Command }>;
}

export const commands: Record<string, Listing> = {
  validate: {
    summary: { en: 'check IFC and STEP files against their schema', zh: '按模式校验 IFC 和 STEP 文件' },
    load: () => import('./commands/validate.ts'),
  },
  explain: {
    summary: { en: 'show one instance with its attribute names', zh: '显示一个实例及其各属性的名称' },
    load: () => import('./commands/explain.ts'),
  },
  serve: {
    summary: { en: 'serve the site on this computer', zh: '在本机运行网站' },
    load: () => import('./commands/serve.ts'),
  },
  lookup: {
    summary: { en: 'find a name in either language', zh: '查询中英文名称' },
    load: () => import('./commands/lookup.ts'),
  },
  example: {
    summary: { en: 'print a valid file with an instance of an entity', zh: '输出含有某个实体实例的有效文件' },
    load: () => import('./commands/example.ts'),
  },
  export: {
    summary: { en: 'write the dictionary as JSON, CSV, xlsx or bSDD', zh: '把数据字典导出为 JSON、CSV、xlsx 或 bSDD' },
    load: () => import('./commands/export.ts'),
  },
  extract: {
    summary: { en: 'extract names from the OCR text of a standard', zh: '从标准的 OCR 文本中提取名称' },
    load: () => import('./commands/extract.ts'),
  },
  sources: {
    summary: { en: 'install the official files', zh: '安装官方文件' },
    load: () => import('./commands/sources.ts'),
  },
};
