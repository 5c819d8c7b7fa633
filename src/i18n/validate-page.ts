// The words of the validate page.
import type { FindingKind } from '../validate/report.ts';
import type { Bilingual } from './language.ts';
import { counted, grouped } from './phrases.ts';

export const validateWords = {
  title: { zh: '校验模型', en: 'Validate a model' },
  lead: {
    zh: '按模式的全部规则校验 IFC 和 STEP 文件。校验在你的浏览器中完成，不上传任何内容。',
    en: 'Check IFC and STEP files against every rule of their schema. It happens in your browser, and nothing is uploaded.',
  },
  needsScripts: {
    zh: '校验需要启用 JavaScript。也可以在命令行中运行 biaoda validate。',
    en: 'Validating needs JavaScript. The command biaoda validate does the same.',
  },
  choose: { zh: '选择文件', en: 'Choose files' },
  drop: { zh: '或将文件拖放、粘贴到本页', en: 'or drop or paste them on this page' },
  formats: {
    zh: '.ifc、.ifczip、.stp、.stpz、.gz；加入 .exp 文件即可使用自己的模式',
    en: '.ifc, .ifczip, .stp, .stpz or .gz; add an .exp file to use a schema of your own',
  },
  paste: { zh: '粘贴文本', en: 'Paste text' },
  pasteLabel: {
    zh: '完整的文件、几行实例（需选择版本），或 EXPRESS 模式',
    en: 'A whole file, a few instances (choose their edition), or an EXPRESS schema',
  },
  pastedName: { zh: '粘贴的文本', en: 'Pasted text' },
  check: { zh: '校验', en: 'Check' },
  schema: { zh: '模式', en: 'Schema' },
  chooseSchema: { zh: '无法校验：请在上方选择模式', en: 'Could not check: choose a schema above' },
  fromHeader: { zh: '按文件头自动选择', en: "From the file's header" },
  ownSchema: (name: string): Bilingual => ({ zh: `自己的模式：${name}`, en: `Your own: ${name}` }),
  schemaChosen: (name: string): Bilingual => ({
    zh: `将按 ${name} 中的模式校验。`,
    en: `Files will be checked against the schema in ${name}.`,
  }),
  propertySets: { zh: '同时检查标准属性集', en: 'Check standard property sets too' },
  strict: { zh: '警告视为错误', en: 'Treat warnings as errors' },
  download: { zh: '下载报告：', en: 'Download the report:' },
  printable: { zh: 'HTML（可打印）', en: 'Printable HTML' },
  waiting: { zh: '等待中…', en: 'Waiting…' },
  cancel: { zh: '取消', en: 'Cancel' },
  cancelled: { zh: '已取消', en: 'Cancelled' },
  again: { zh: '重新校验', en: 'Check again' },
  remove: { zh: '移除', en: 'Remove' },
  instances: (count: number): Bilingual => ({ zh: `${grouped(count)} 个实例`, en: counted(count, 'instance') }),
  seconds: (seconds: string): Bilingual => ({ zh: `用时 ${seconds} 秒`, en: `${seconds} s` }),
  unreadable: (name: string): Bilingual => ({
    zh: `无法读取 ${name}：它是文件夹，或在选中之后被修改、移走了。请重新选择。`,
    en: `Could not read ${name}: it is a folder, or was changed or moved after it was chosen. Choose it again.`,
  }),
};

export const findingWords = {
  filter: { zh: '按实体、规则、#编号或文字筛选', en: 'Filter by entity, rule, #id or words' },
  severity: { zh: '严重程度', en: 'Severity' },
  allSeverities: { zh: '全部严重程度', en: 'All severities' },
  kind: { zh: '类别', en: 'Kind' },
  allKinds: { zh: '全部类别', en: 'All kinds' },
  matches: (findings: number, groups: number): Bilingual => ({
    zh: `${grouped(findings)} 条结果，归为 ${grouped(groups)} 组`,
    en: `${counted(findings, 'finding')} in ${counted(groups, 'group')}`,
  }),
  repeats: (count: number): Bilingual => ({
    zh: `另有 ${grouped(count)} 处相同问题`,
    en: `${grouped(count)} more like this`,
  }),
  moreValues: { zh: '显示更多', en: 'Show more' },
  showMore: (count: number): Bilingual => ({
    zh: `显示更多（还有 ${grouped(count)} 项）`,
    en: `Show more (${grouped(count)} left)`,
  }),
};

export const instanceWords = {
  back: { zh: '返回', en: 'Back' },
  close: { zh: '关闭', en: 'Close' },
  loading: { zh: '正在读取…', en: 'Reading…' },
  missing: (id: number): Bilingual => ({ zh: `文件中没有实例 #${id}。`, en: `The file has no instance #${id}.` }),
  attribute: { zh: '属性', en: 'Attribute' },
  value: { zh: '值', en: 'Value' },
  referencedBy: { zh: '被以下实例引用', en: 'Referenced by' },
  source: { zh: '整条实例（字符串已解码）', en: 'The whole instance, with strings decoded' },
};

export const htmlReportWords = {
  title: { zh: '校验报告', en: 'Validation report' },
  line: { zh: '行', en: 'Line' },
  instance: { zh: '实例', en: 'Instance' },
  message: { zh: '说明', en: 'Message' },
  notListed: (count: number): Bilingual => ({
    zh: `另有 ${grouped(count)} 处，完整列表见 JSON 或 CSV 报告。`,
    en: `${grouped(count)} more; the JSON and CSV reports list them all.`,
  }),
};

export const findingKindWords: Record<FindingKind, Bilingual> = {
  syntax: { zh: '语法', en: 'Syntax' },
  header: { zh: '文件头', en: 'Header' },
  encoding: { zh: '编码', en: 'Encoding' },
  'unknown-entity': { zh: '未知实体', en: 'Unknown entity' },
  'attribute-count': { zh: '属性个数', en: 'Attribute count' },
  missing: { zh: '缺少必填值', en: 'Missing value' },
  type: { zh: '类型', en: 'Type' },
  enumeration: { zh: '枚举', en: 'Enumeration' },
  bounds: { zh: '聚合界限', en: 'Bounds' },
  width: { zh: '长度', en: 'Width' },
  duplicate: { zh: '重复', en: 'Duplicate' },
  reference: { zh: '引用', en: 'Reference' },
  abstract: { zh: '抽象实体', en: 'Abstract entity' },
  complex: { zh: '复杂实例', en: 'Complex instance' },
  inverse: { zh: '逆向属性', en: 'Inverse attribute' },
  unique: { zh: '唯一性规则', en: 'UNIQUE rule' },
  where: { zh: '值域规则', en: 'WHERE rule' },
  rule: { zh: '全局规则', en: 'Global rule' },
  'property-set': { zh: '属性集', en: 'Property set' },
};
