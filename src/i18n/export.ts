// The words of the download page, of `biaoda export` and of the files that they give.
import type { Bilingual } from './language.ts';

export const exportWords = {
  title: { zh: '数据下载', en: 'Downloads' },
  lead: {
    zh: '每个版本的中英文对照数据字典，可用于表格、程序或 bSDD。',
    en: 'The two-language dictionary of each edition, for a spreadsheet, a program or bSDD.',
  },
  edition: { zh: '版本', en: 'Edition' },
  terms: { zh: '条目数', en: 'Terms' },
  files: { zh: '文件', en: 'Files' },
  bsddIn: { zh: { zh: 'bSDD 中文', en: 'bSDD Chinese' }, en: { zh: 'bSDD 英文', en: 'bSDD English' } },
  partial: { zh: '不完整', en: 'partial' },
  partialNote: {
    zh: '本站构建时缺少部分官方文件，因此有的版本不完整或未列出。运行 biaoda sources 后，biaoda export 可导出完整数据。',
    en: 'This site was built without some official files, so editions are partial or missing. After "biaoda sources", "biaoda export" gives them whole.',
  },
  formats: { zh: '格式', en: 'Formats' },
  aboutFormats: [
    {
      name: 'xlsx, CSV',
      zh: '每行一个定义或成员，含中英文名称、中文名来源与条文、别名、数据类型和简介。CSV 可直接用 Excel 或 WPS 打开，中文不会乱码。',
      en: 'One row a definition or member: both names, the source and clause of the Chinese, other names, data type and summary. Excel opens the CSV with its Chinese intact.',
    },
    {
      name: 'JSON',
      zh: '与 biaoda lookup 的结果字段相同。',
      en: 'The same rows as biaoda lookup gives.',
    },
    {
      name: 'bSDD',
      zh: 'buildingSMART 数据字典的导入格式，每种语言一个文件。上传前请把 OrganizationCode 改为贵单位的代码。bSDD 保留了 Ifc 和 Pset 前缀，因此代码不带这两个前缀。',
      en: 'The import format of the buildingSMART Data Dictionary, one file a language. Put in your own OrganizationCode before you upload. bSDD reserves the prefixes Ifc and Pset, so codes go without them.',
    },
  ],
  programs: { zh: '在程序中使用', en: 'For programs' },
  api: {
    zh: '每个定义都有带类型的 JSON，含属性、规则和版本变化：',
    en: 'Each definition is also typed JSON, with its attributes, rules and changes:',
  },
  command: { zh: '命令行可导出同样的文件：', en: 'The command writes the same files:' },
  credit: {
    zh: 'IFC 的名称 © buildingSMART International，STEP 的名称 © ISO。中文名来源：gb 为国家标准，buildingsmart 为 buildingSMART，model-labelled 为模型标注。简介均为模型标注。',
    en: 'IFC names © buildingSMART International; STEP names © ISO. A Chinese name comes from a GB standard (gb), from buildingSMART (buildingsmart), or is model-labelled. All summaries are model-labelled.',
  },
  dictionaryName: (edition: string): Bilingual => ({
    zh: `表达中英文词汇（${edition}）`,
    en: `biaoda Chinese/English glossary (${edition})`,
  }),
  nameSource: (name: string, source: string): Bilingual => ({
    zh: `中文名：${name}（${source}）`,
    en: `Chinese name: ${name} (${source})`,
  }),
  editionNeeded: (editions: readonly string[]): Bilingual => ({
    zh: `请用 --edition 指定版本：${editions.join('、')}。`,
    en: `Name an edition with --edition: ${editions.join(', ')}.`,
  }),
  binaryToTerminal: {
    zh: 'xlsx 是二进制文件，不能输出到终端。请加上 --out 文件名.xlsx。',
    en: 'An xlsx file cannot be shown in a terminal. Add --out FILE.xlsx.',
  },
  isPartial: (edition: string): Bilingual => ({
    zh: `未安装官方文件，${edition} 的数据不完整。可运行 biaoda sources 安装。`,
    en: `Without the official files, ${edition} is partial. "biaoda sources" installs them.`,
  }),
  written: (path: string): Bilingual => ({ zh: `已写入 ${path}`, en: `Wrote ${path}` }),
};
