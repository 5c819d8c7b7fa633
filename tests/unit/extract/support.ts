import { extractFacts } from '../../../src/extract/extract.ts';
import { lexiconOf } from '../../../src/sources/extract-documents.ts';

/** The facts of a text, without corrections and, unless given, without known names. */
export async function factsOf(lines, { edition = 'ifc4', ...rest } = {}) {
  const { lexicon } = await lexiconOf(edition);
  const text = [lines].flat().join('\n');
  return extractFacts([{ text, lexicon, corrections: rest.corrections }], rest.known)[0].facts;
}

export const pairsOf = ({ terms }) => terms.map(({ id, zh }) => `${id} ${zh}`);

export const headers = {
  types: '序号\t类型名称(标识)\t类型定义\t标识符号',
  entities: '序号\t实体名称(标识)\t实体特性值\t特性标识符号\t说明',
  sets: '序号\t属性集名称 (标识) 数据类型\t属性 (标识)\t属性类型',
  quantities: '序号\t数量集名称 (标识) 数据类型\t数量名称\t标识\t数据类型',
};

export const pipeTable = [
  '6.4.1 类型见表6.4.1。',
  '',
  '表6.4.1 管道类型',
  '',
  headers.types,
  '1\t管段类型 (HePipeSegment TypeEmum)\t涵管\tCULVFRT',
  '\t\t软管\tFLEXIBLE SEGMENT',
  '硬管\tRIGIDSEGMFNT\t\t',
];
