// The words of the search box, the lookup page and `biaoda lookup`.
import type { TermKind } from '../lookup/model.ts';
import type { FileKind } from '../text/file-kind.ts';
import { fileKindWords } from './file-kinds.ts';
import type { Bilingual } from './language.ts';
import { counted, grouped } from './phrases.ts';

/** 属性 is both an attribute and a property, so those two carry their English. */
export const termKindWords: Record<TermKind, Bilingual> = {
  entity: { zh: '实体', en: 'entity' },
  type: { zh: '类型', en: 'type' },
  pset: { zh: '属性集', en: 'property set' },
  qto: { zh: '数量集', en: 'quantity set' },
  penum: { zh: '属性枚举', en: 'property enumeration' },
  function: { zh: '函数', en: 'function' },
  rule: { zh: '规则', en: 'rule' },
  schema: { zh: '子模式', en: 'subschema' },
  term: { zh: '术语', en: 'term' },
  attribute: { zh: '属性 attribute', en: 'attribute' },
  'enum-item': { zh: '枚举项', en: 'enumeration item' },
  property: { zh: '属性 property', en: 'property' },
  quantity: { zh: '数量', en: 'quantity' },
  'penum-item': { zh: '属性枚举项', en: 'property value' },
};

export const lookupWords = {
  title: { zh: '术语查询', en: 'Lookup' },
  search: { zh: '搜索', en: 'Search' },
  lead: {
    zh: '输入英文名、中文名、拼音或简名，也可以粘贴文件中的一行。',
    en: 'Type an English name, a Chinese name, pinyin or a short name, or paste a line of a file.',
  },
  placeholder: { zh: '搜索名称、中文或拼音', en: 'Search names or Chinese' },
  shortPlaceholder: { zh: '搜索术语', en: 'Search terms' },
  needsScripts: {
    zh: '查询需要启用 JavaScript。不启用时，可从首页按版本浏览索引。',
    en: 'Lookup needs JavaScript. Without it, browse the indexes of each edition from the home page.',
  },
  examples: { zh: '试一试：', en: 'Try:' },
  edition: { zh: '版本', en: 'Edition' },
  kind: { zh: '类别', en: 'Kind' },
  source: { zh: '中文名来源', en: 'Source of the Chinese' },
  any: { zh: '全部', en: 'All' },
  names: { zh: '名称', en: 'Names' },
  loading: { zh: '正在加载索引…', en: 'Loading the index…' },
  failed: {
    zh: '索引加载失败。请检查网络连接后重新输入。',
    en: 'The index could not be loaded. Check the connection and type again.',
  },
  allResults: { zh: '全部结果与全文搜索', en: 'All results and full text' },
  showMore: { zh: '显示更多', en: 'Show more' },
  otherNames: { zh: '又称：', en: 'Also: ' },
  shortName: { zh: '简名', en: 'Short name' },
  fullText: { zh: '全文结果', en: 'In the text of pages' },
  found: (total: number): Bilingual => ({ zh: `${grouped(total)} 个结果`, en: counted(total, 'result') }),
  nothing: (query: string): Bilingual => ({
    zh: `没有与“${query}”匹配的名称。`,
    en: `No name matches “${query}”.`,
  }),
  filteredOut: (total: number): Bilingual => ({
    zh: `不加筛选时有 ${total} 个结果。`,
    en: `Without the filters: ${counted(total, 'result')}.`,
  }),
  alsoIn: (places: number): Bilingual => ({ zh: `另见于 ${places} 处`, en: `in ${counted(places, 'more place')}` }),
  shown: (shown: number, total: number): Bilingual => ({
    zh: `共 ${total} 个结果，已显示 ${shown} 个；用 --limit 可显示更多。`,
    en: `${shown} of ${total} results; --limit shows more.`,
  }),
  emptyQuery: { zh: '查询内容为空。', en: 'The query is empty.' },
  noSchema: (edition: string): Bilingual => ({
    zh: `${edition} 需要官方文件。请运行 biaoda sources 安装。`,
    en: `${edition} needs the official files. Run "biaoda sources" to install them.`,
  }),
};

export const listWords = {
  title: { zh: '批量对照', en: 'Translate a list' },
  label: {
    zh: '每行一个术语，中英文均可，可直接从表格粘贴。内容不会上传。',
    en: 'One term a line, in either language; a column of a spreadsheet will do. Nothing is uploaded.',
  },
  file: { zh: '或选择文本文件', en: 'Or choose a text file' },
  copy: { zh: '复制表格', en: 'Copy table' },
  copied: { zh: '已复制，可粘贴到表格或文档中。', en: 'Copied. Paste it into a spreadsheet or document.' },
  notCopied: { zh: '浏览器不允许复制，请改用下载。', en: 'The browser refused to copy. Download the table instead.' },
  download: { zh: '下载 CSV', en: 'Download CSV' },
  columns: {
    zh: ['输入', '英文', '中文', '类别', '版本', '中文名来源', '匹配'],
    en: ['Input', 'English', 'Chinese', 'Kind', 'Edition', 'Source of the Chinese', 'Match'],
  },
  match: {
    exact: { zh: '一致', en: 'exact' },
    near: { zh: '近似，请核对', en: 'nearest: check' },
    none: { zh: '未找到', en: 'not found' },
  },
  progress: (done: number, total: number): Bilingual => ({ zh: `已查 ${done} / ${total}`, en: `${done} of ${total}` }),
  summary: (exact: number, near: number, none: number): Bilingual => ({
    zh: `一致 ${exact} 个，近似 ${near} 个，未找到 ${none} 个`,
    en: `${exact} exact, ${near} nearest, ${none} not found`,
  }),
  tooMany: (terms: number, most: number): Bilingual => ({
    zh: `列表有 ${terms} 个术语，一次最多 ${most} 个。请分批查询。`,
    en: `The list has ${terms} terms, and the most at once is ${most}. Split it.`,
  }),
  tooLarge: (file: string, megabytes: number): Bilingual => ({
    zh: `${file} 超过 ${megabytes} MB，不像是术语列表。`,
    en: `${file} is over ${megabytes} MB, too large for a list of terms.`,
  }),
  notText: (file: string, kind: FileKind): Bilingual => ({
    zh: `${file} 是${fileKindWords[kind].zh}，不是文本。请把术语复制后粘贴到上面。`,
    en: `${file} is ${fileKindWords[kind].en}, not text. Copy the terms and paste them above.`,
  }),
  emptyFile: (file: string): Bilingual => ({ zh: `${file} 是空文件。`, en: `${file} is empty.` }),
};
