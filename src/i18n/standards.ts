import type { Bilingual } from './language.ts';

export const standardPages = {
  '': {
    title: { zh: '标准', en: 'Standards' },
    lead: {
      zh: '本站中文名称所依据的标准。每项数据都从扫描件的 OCR 文本中提取，对照模式修复，并注明条款。',
      en: 'The standards behind the Chinese names. Every fact is extracted from the OCR text of a scan, repaired against the schema, and cited by clause.',
    },
  },
  'index/pinyin/': {
    title: { zh: '中英文索引', en: 'Chinese–English index' },
    lead: {
      zh: '各标准给出的全部中文名称。同一对象有多个名称时，逐一列出。',
      en: 'Every Chinese name that the standards give. A thing with several names is listed under each.',
    },
  },
  'short-names/': {
    title: { zh: '实体简名', en: 'Short names' },
    lead: {
      zh: '交换文件中可用来代替实体名的简名。',
      en: 'The abbreviations that an exchange file may write in place of entity names.',
    },
  },
  'terms/': {
    title: { zh: '术语', en: 'Terms' },
    lead: {
      zh: '各标准定义或引用的术语和缩略语。释义为本项目自撰。',
      en: 'The terms and abbreviations that the standards define or borrow, explained in our own words.',
    },
  },
  'symbols/': {
    title: { zh: '符号', en: 'Symbols' },
    lead: { zh: '几何与拓扑中使用的符号。', en: 'The symbols of geometry and topology.' },
  },
  'units/': {
    title: { zh: '单位', en: 'Units' },
    lead: {
      zh: '度量类型的单位、SI 词头和单位，以及换算单位。换算系数按定义给出，与所印数值不符之处均已注明。',
      en: 'The units of measure types, the SI prefixes and units, and conversion-based units. Factors are the true ones; where the printed one differs, that is said.',
    },
  },
  'errata/': {
    title: { zh: '勘误', en: 'Errata' },
    lead: {
      zh: '标准自相矛盾或与模式不符之处。均由模型依据 OCR 文本判断，未核对原书页面，不是官方勘误。',
      en: 'Where a standard contradicts itself or the schema. These are model-labelled from the OCR text, without the page images, and are not official corrigenda.',
    },
  },
} satisfies Record<string, { title: Bilingual; lead: Bilingual }>;

export const standardWords = {
  tabs: { zh: '标准资料', en: 'Reference lists of the standards' },
  published: { zh: '发布日期', en: 'Published' },
  effective: { zh: '实施日期', en: 'In force from' },
  adopts: { zh: '采用', en: 'Adopts' },
  replacedBy: { zh: '已被代替', en: 'Replaced by' },
  held: { zh: '收录范围', en: 'What we hold' },
  extracted: { zh: '提取结果', en: 'Extracted' },
  showScan: { zh: '显示扫描件原文', en: 'Show what the scan printed' },
  scan: { zh: '扫描件原文', en: 'What the scan printed' },
  identifier: { zh: '标识符', en: 'Identifier' },
  english: { zh: '英文', en: 'English' },
  chinese: { zh: '中文名称', en: 'Chinese name' },
  label: { zh: '类别', en: 'Group' },
  symbol: { zh: '符号', en: 'Symbol' },
  detail: { zh: '类型或取值', en: 'Type or value' },
  result: { zh: '返回值', en: 'Returns' },
  shortName: { zh: '简名', en: 'Short name' },
  page: { zh: '页码', en: 'Page' },
  meaning: { zh: '释义', en: 'Meaning' },
  source: { zh: '出处', en: 'Source' },
  unresolved: { zh: '未确定', en: 'unresolved' },
  corrected: { zh: '经更正', en: 'corrected' },
  unresolvedRows: { zh: '未能确定的内容', en: 'What could not be resolved' },
  why: { zh: '原因', en: 'Why' },
  candidates: { zh: '候选', en: 'Candidates' },
  namesInProse: { zh: '条文中的名称', en: 'Named in the text' },
  supertypes: { zh: '超类型', en: 'Subtype of' },
  rules: { zh: '规则', en: 'Rules' },
  references: { zh: '引用', en: 'References' },
  referrers: { zh: '被引用于', en: 'Referred to by' },
  objectIdentifier: { zh: '对象标识符', en: 'Object identifier' },
  incomplete: { zh: '文本未印全此声明。', en: 'The text has only part of this declaration.' },
  sameAsOfficial: {
    zh: '所印 EXPRESS 修复后与官方文本一致。',
    en: 'Once repaired, the printed EXPRESS equals the official listing.',
  },
  modals: {
    zh: '“应”表示要求，“宜”表示推荐，“可”表示允许。以下为本项目的转述，不是标准原文。',
    en: '应 (shall) is a requirement, 宜 (should) a recommendation and 可 (may) a permission. The wording is ours, not the standard’s.',
  },
  checkedAsWarning: { zh: '校验时给出警告', en: 'checked, as a warning' },
  clauseText: { zh: '标准原文（来自本机的 OCR 文本）', en: 'The standard’s own text (from your OCR copy)' },
  byPinyin: { zh: '按拼音', en: 'By pinyin' },
  byEnglish: { zh: '按英文', en: 'By English' },
  order: { zh: '排序方式', en: 'Order' },
  initials: { zh: '首字母', en: 'Initials' },
  printedAs: { zh: '所印', en: 'Printed' },
  fault: { zh: '问题', en: 'Fault' },
  maybeScan: { zh: '也可能是扫描错误', en: 'may be a slip of the scan' },
  measures: { zh: '度量类型', en: 'Measure types' },
  conversions: { zh: '换算单位', en: 'Conversion-based units' },
  prefixes: { zh: 'SI 词头', en: 'SI prefixes' },
  siUnits: { zh: 'SI 单位', en: 'SI units' },
  frontMatter: { zh: '前言', en: 'Foreword' },
} satisfies Record<string, Bilingual>;

export const standardPhrases = {
  table: (number: string): Bilingual => ({ zh: `表 ${number}`, en: `Table ${number}` }),
  annex: (letter: string): Bilingual => ({ zh: `附录 ${letter}`, en: `Annex ${letter}` }),
  line: (line: number): Bilingual => ({ zh: `第 ${line} 行`, en: `line ${line}` }),
  printedValue: (value: string): Bilingual => ({ zh: `标准印作 ${value}`, en: `printed as ${value}` }),
  differs: (parts: string[]): Bilingual => ({
    zh: `所印 EXPRESS 与官方文本不同之处：${parts.join('、')}。`,
    en: `The printed EXPRESS differs from the official listing in: ${parts.join(', ')}.`,
  }),
  tally: (names: number, tables: number, provisions: number): Bilingual => ({
    zh: `${names} 个有中文名称的对象，${tables} 张表，${provisions} 条规定`,
    en: `named things: ${names}; tables: ${tables}; provisions: ${provisions}`,
  }),
};

/** GB/T 16656.42 gives its geometric symbols in Chinese only. By their TeX. */
export const symbolMeanings: ReadonlyMap<string, string> = new Map([
  ['a', 'scalar'],
  ['\\mathbf{A}', 'vector'],
  ['\\langle\\rangle', 'normalisation of a vector'],
  ['\\mathbf{a}', 'vector of length 1'],
  ['\\times', 'cross product'],
  ['\\cdot', 'dot product'],
  ['A\\rightarrowB', 'A turns into B'],
  ['\\lambda(u)', 'parametric curve'],
  ['C(x,y,z)', 'analytic curve'],
  ['\\sigma(u,v)', 'parametric surface'],
  ['S(x,y,z)', 'analytic surface'],
  ['C_x', 'partial differential of C in x'],
  ['σ_u', 'partial derivative of σ in u'],
  ['S_x', 'partial derivative of S in x'],
  ['\\lvert\\;\\rvert', 'absolute value, magnitude or determinant'],
  ['R^m', 'real space of m dimensions'],
]);
