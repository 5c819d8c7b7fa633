import type { Unresolved } from '../standards/facts.ts';
import type { FileKind } from '../text/file-kind.ts';
import { fileKindWords } from './file-kinds.ts';
import type { Bilingual } from './language.ts';

export const unresolvedReasons: Record<Unresolved['reason'], Bilingual> = {
  'no-match': { en: 'no identifier is near enough', zh: '没有足够接近的标识符' },
  ambiguous: { en: 'several identifiers fit', zh: '有多个标识符相符' },
  repeated: { en: 'another row has the same identifier', zh: '与另一行的标识符相同' },
  conflict: { en: 'the identifier and its context disagree', zh: '标识符与上下文矛盾' },
  'no-owner': { en: 'its owner is not known', zh: '无法确定所属定义' },
  lost: { en: 'the scan has lost a row here', zh: '扫描件在此处丢失了一行' },
  unreadable: { en: 'it cannot be read', zh: '无法识读' },
};

export const extractWords = {
  nothingFound: (file: string): Bilingual => ({
    en: `${file} holds no table or name that can be extracted. Expected the OCR text of GB/T 51447 or GB/T 16656: tables with one row on each line and tabs between the cells, under a header such as 序号⇥类型名称(标识)⇥类型定义⇥标识符号, or clauses that print names as 分配室 (IfcDistributionChamberElement) or mapped_item(映射项).`,
    zh: `${file} 中没有可提取的表格或名称。应为 GB/T 51447 或 GB/T 16656 的 OCR 文本：表格每行占一行，单元格以制表符分隔，表头形如“序号⇥类型名称(标识)⇥类型定义⇥标识符号”；或条文中有“分配室 (IfcDistributionChamberElement)”“mapped_item(映射项)”这样的名称。`,
  }),
  notText: (file: string, kind: FileKind): Bilingual => ({
    en: `${file} is ${fileKindWords[kind].en}, not text. Expected OCR text with tabs between the cells of its tables: save it as plain text first.`,
    zh: `${file} 是${fileKindWords[kind].zh}，不是文本。应为表格单元格以制表符分隔的 OCR 文本，请先另存为纯文本。`,
  }),
  tooManyLines: (limit: number): Bilingual => ({
    en: `The text has more than ${limit} lines. Split it by chapter.`,
    zh: `文本超过 ${limit} 行，请按章拆分。`,
  }),
  lineTooLong: (line: number, limit: number): Bilingual => ({
    en: `Line ${line} has more than ${limit} characters. Expected OCR text with one paragraph or table row on each line.`,
    zh: `第 ${line} 行超过 ${limit} 个字符。应为每个段落或表格行各占一行的 OCR 文本。`,
  }),
  partialVocabulary: {
    en: 'The official files are not installed, so some identifiers may stay unresolved. `biaoda sources` installs them.',
    zh: '未安装官方文件，部分标识符可能无法确定。可用 `biaoda sources` 安装。',
  } satisfies Bilingual,
  summary: (names: number, corrected: number, unresolved: number): Bilingual => ({
    en: `names: ${names} (${corrected} corrected); unresolved: ${unresolved}`,
    zh: `名称 ${names} 个（其中 ${corrected} 个经更正），未确定 ${unresolved} 个`,
  }),
  unresolvedHeading: { en: 'Unresolved:', zh: '未确定：' } satisfies Bilingual,
  noDocuments: {
    en: 'No documents found (set BIAODA_DOCUMENTS to their folder). The committed facts are kept.',
    zh: '未找到标准文本（可用 BIAODA_DOCUMENTS 指定其文件夹）。已提交的数据保持不变。',
  } satisfies Bilingual,
  kept: (document: string): Bilingual => ({
    en: `${document}: kept as it is, since the official files that it was matched against are not installed`,
    zh: `${document}：保持不变，因为提取时所对照的官方文件未安装`,
  }),
  whichStandard: (file: string, ids: string[]): Bilingual => ({
    en: `Cannot tell which standard ${file} belongs to. Begin its name with one of: ${ids.join(', ')}.`,
    zh: `无法确定 ${file} 属于哪一项标准。请让文件名以下列之一开头：${ids.join('、')}。`,
  }),
  staleCorrection: (document: string, line: number, printed: string): Bilingual => ({
    en: `${document}, line ${line}: the correction of "${printed}" no longer matches the text. Nothing was written.`,
    zh: `${document} 第 ${line} 行：对“${printed}”的更正已与文本不符。未写入任何文件。`,
  }),
  badContent: (file: string, fault: string): Bilingual => ({
    en: `${file} does not fit the model:\n${fault}`,
    zh: `${file} 不符合数据模型：\n${fault}`,
  }),
};
