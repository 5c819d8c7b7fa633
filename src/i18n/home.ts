import type { Bilingual } from './language.ts';

export const homeWords = {
  title: { zh: '表达 · STEP 与 IFC 中英文参考', en: 'biaoda · STEP and IFC in English and Chinese' },
  headline: { zh: 'STEP 与 IFC，中英对照', en: 'STEP and IFC, in English and Chinese' },
  lead: {
    zh: 'ISO 10303（GB/T 16656）和 ISO 16739（GB/T 51447）的参考手册、数据字典与校验器。',
    en: 'A reference, data dictionary and validator for ISO 10303 (GB/T 16656) and ISO 16739 (GB/T 51447).',
  },
  browse: { zh: '读懂一个定义', en: 'Browse a definition' },
  browseText: {
    zh: '文件里的这一行是什么意思？属性按文件中的顺序排列，另有规则、图和示例。',
    en: 'What does this line mean? Each entity has its attributes in file order, its rules, a diagram and an example.',
  },
  browseMore: { zh: '浏览全部定义', en: 'Browse all definitions' },
  lookup: { zh: '查一个术语', en: 'Look up a term' },
  lookupText: {
    zh: '输入中文、英文、拼音或简名。每个中文名都注明出处。',
    en: 'Type Chinese, English, pinyin or a short name. Every Chinese name shows its source.',
  },
  lookupButton: { zh: '查询', en: 'Look up' },
  validate: { zh: '边改边校验', en: 'Edit and validate' },
  validateText: {
    zh: '把 #3 改成 (0.,0.,1.)，让两根轴平行，看看违反了哪条规则。校验在浏览器里完成，不上传任何内容。',
    en: 'Change #3 to (0.,0.,1.), so that the axes are parallel, and see which rule breaks. It runs in your browser: nothing is uploaded.',
  },
  validateMore: { zh: '校验整个文件', en: 'Validate a whole file' },
  embedText: { zh: '两行代码，就能把它放进你自己的文档：', en: 'Two lines put it in your own docs:' },
  editions: { zh: '收录的版本', en: 'Editions' },
} satisfies Record<string, Bilingual>;
