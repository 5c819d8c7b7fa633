// What can be wrong with a Part 21 file before any schema is involved.
import type { FileKind } from '../text/file-kind.ts';
import { fileKindWords } from './file-kinds.ts';
import type { Bilingual } from './language.ts';

export const wanted = {
  value: { en: 'a value', zh: '一个值' },
  separator: { en: '"," or ")"', zh: '“,”或“)”' },
  tagName: { en: 'the name of a tag', zh: '标签名' },
  entityName: { en: 'an entity name', zh: '实体名' },
  instance: { en: 'an instance such as #1=…, or ENDSEC;', zh: '形如 #1=… 的实例或 ENDSEC;' },
  instanceNumber: { en: 'an instance number after #', zh: '# 之后的实例编号' },
  nothing: { en: 'nothing after END-ISO-10303-21;', zh: '文件结尾（END-ISO-10303-21; 之后不应再有内容）' },
  text: (text: string): Bilingual => ({ en: `"${text}"`, zh: `“${text}”` }),
};

export const syntaxFaults = {
  expected: (what: Bilingual, found: string): Bilingual => ({
    en: `Expected ${what.en}, found ${found ? `"${found}"` : 'the end of the file'}.`,
    zh: `此处应为${what.zh}，${found ? `实际为“${found}”` : '但文件已结束'}。`,
  }),
  fullWidth: (found: string, ascii: string): Bilingual => ({
    en: `Found the full-width "${found}"; write the ASCII "${ascii}".`,
    zh: `此处是全角字符“${found}”，应改为半角的“${ascii}”。`,
  }),
  truncated: {
    en: 'The file is truncated: it ends before ENDSEC; and END-ISO-10303-21;. Checks that need the rest were skipped.',
    zh: '文件被截断：尚未出现 ENDSEC; 和 END-ISO-10303-21; 就已结束。依赖缺失部分的检查已跳过。',
  },
  openString: { en: 'This string has no closing apostrophe.', zh: '此字符串缺少结束的单引号。' },
  openComment: { en: 'This comment is never closed with */.', zh: '此注释缺少结束符 */。' },
  lowerCase: (found: string): Bilingual => ({
    en: `Names are written in capitals: expected ${found.toUpperCase()}, found ${found}.`,
    zh: `名称应全部大写：应为 ${found.toUpperCase()}，实际为 ${found}。`,
  }),
  number: (found: string, mended: string | undefined): Bilingual => ({
    en: `${found} is not a number of Part 21: a real has digits, then a point, then any exponent with a capital E.${mended ? ` Write ${mended}` : ''}`,
    zh: `${found} 不是合法的数值：实数应先写数字，再写小数点，指数用大写 E。${mended ? `应写成 ${mended}` : ''}`,
  }),
  binary: {
    en: 'Expected a binary: a digit from 0 to 3, then capital hex digits. Text goes between apostrophes, not double quotes.',
    zh: '二进制值应以 0 到 3 的一位数字开头，后接大写十六进制数字。文本应使用单引号，而不是双引号。',
  },
  zeroId: { en: 'Instance numbers start at 1; found #0.', zh: '实例编号应从 1 开始，实际为 #0。' },
  longId: { en: 'This instance number is longer than the limit of 15 digits.', zh: '实例编号超过 15 位的上限。' },
  tooDeep: (limit: number): Bilingual => ({
    en: `Lists are nested deeper than the limit of ${limit} levels.`,
    zh: `列表嵌套超过 ${limit} 层的上限。`,
  }),
  tooManyFaults: (limit: number): Bilingual => ({
    en: `Reading stopped here, at the limit of ${limit} unreadable instances.`,
    zh: `无法读取的实例已达 ${limit} 个的上限，读取到此为止。`,
  }),
  duplicateId: (id: number): Bilingual => ({
    en: `#${id} is already defined earlier in the file; each instance needs a number of its own.`,
    zh: `#${id} 在前文已有定义，每个实例的编号应唯一。`,
  }),
  duplicateAnchor: (name: string): Bilingual => ({
    en: `The anchor ${name} is defined twice.`,
    zh: `锚点 ${name} 重复定义。`,
  }),
  danglingAnchor: (name: string, id: number): Bilingual => ({
    en: `The anchor ${name} refers to #${id}, which is not in the file.`,
    zh: `锚点 ${name} 引用了 #${id}，但文件中没有这个实例。`,
  }),
};

export const encodingFaults = {
  bom: {
    en: 'The file starts with a byte-order mark, which Part 21 does not allow. It was ignored.',
    zh: '文件以字节顺序标记（BOM）开头，不符合 Part 21 的规定，已忽略。',
  },
  utf16: {
    en: 'The file is saved as UTF-16; Part 21 expects one byte a character. It was converted.',
    zh: '文件以 UTF-16 保存，而 Part 21 要求单字节编码，已自动转换。',
  },
  raw: (encoding: string, text: string, escaped: string): Bilingual => ({
    en: `Found raw ${encoding} in a string and read it as "${text}". Other programs expect '${escaped}'.`,
    zh: `字符串中直接使用了 ${encoding} 编码，已读作“${text}”。规范写法为 '${escaped}'。`,
  }),
  control: {
    en: 'Found a raw control character in a string. Other programs expect an escape such as \\X\\09.',
    zh: '字符串中直接使用了控制字符，规范写法是 \\X\\09 这样的转义。',
  },
  lowerCaseHex: (found: string): Bilingual => ({
    en: `Hex digits are written in capitals: expected ${found.toUpperCase()}, found ${found}.`,
    zh: `十六进制数字应大写：应为 ${found.toUpperCase()}，实际为 ${found}。`,
  }),
  surrogates: (found: string): Bilingual => ({
    en: `${found} holds a surrogate pair; a character beyond U+FFFF is written with \\X4\\.`,
    zh: `${found} 中含有代理对；U+FFFF 以上的字符应使用 \\X4\\。`,
  }),
  noCharacter: (found: string): Bilingual => ({
    en: `The escape ${found} names no character.`,
    zh: `转义 ${found} 不对应任何字符。`,
  }),
  malformed: (found: string): Bilingual => ({
    en: `The escape at ${found} is incomplete: \\X\\ takes 2 hex digits, \\X2\\ groups of 4 and \\X4\\ groups of 8, closed by \\X0\\.`,
    zh: `${found} 处的转义不完整：\\X\\ 后接 2 位十六进制数，\\X2\\ 每 4 位一组，\\X4\\ 每 8 位一组，并以 \\X0\\ 结束。`,
  }),
  loneBackslash: (found: string): Bilingual => ({
    en: `The backslash at ${found} starts no escape. Write a backslash twice: \\\\.`,
    zh: `${found} 处的反斜杠不构成转义；反斜杠本身应写两遍：\\\\。`,
  }),
  undecodable: (encoding: string): Bilingual => ({
    en: `This string holds bytes that are not ${encoding}, as the rest of the file is. Write such text with \\X2\\.`,
    zh: `此字符串含有不属于 ${encoding}（文件其余部分的编码）的字节，此类文本应使用 \\X2\\ 转义。`,
  }),
};

const notPart21 = (en: string, zh: string): Bilingual => ({
  en: `This is ${en}. Expected a Part 21 text file (.ifc, .stp), which starts with ISO-10303-21;, or a zip or gzip of one.`,
  zh: `这是${zh}。应为以 ISO-10303-21; 开头的 Part 21 文本文件（.ifc、.stp），或其 zip、gzip 压缩包。`,
});

export const fileFaults = {
  otherKind: (kind: FileKind): Bilingual => notPart21(fileKindWords[kind].en, fileKindWords[kind].zh),
  text: notPart21('text with no header and no instance', '一段既无文件头也无实例的文本'),
  zipWithoutModel: (names: string[]): Bilingual =>
    notPart21(
      `a zip without a model (it holds ${names.join(', ') || 'nothing'})`,
      `一个不含模型的 zip 压缩包（内含：${names.join('、') || '无'}）`,
    ),
  zipWithSeveral: (names: string[]): Bilingual => ({
    en: `This zip holds several models (${names.join(', ')}). Unpack it and check each.`,
    zh: `此 zip 压缩包内有多个模型（${names.join('、')}），请解压后逐个校验。`,
  }),
  damagedArchive: (kind: string): Bilingual => ({
    en: `This ${kind} file is truncated, damaged or encrypted, and cannot be unpacked.`,
    zh: `此 ${kind} 压缩包不完整、已损坏或已加密，无法解压。`,
  }),
  tooLarge: (mebibytes: number): Bilingual => ({
    en: `The model, unpacked, is larger than the limit of ${mebibytes} MiB.`,
    zh: `模型（解压后）超过 ${mebibytes} MiB 的大小上限。`,
  }),
};
