// What can be wrong with EXPRESS text.
import type { FileKind } from '../text/file-kind.ts';
import { fileKindWords } from './file-kinds.ts';
import type { Bilingual } from './language.ts';
import { didYouMean } from './phrases.ts';

export const expectedThings = {
  name: { en: 'a name', zh: '名称' },
  type: { en: 'a type', zh: '类型' },
  expression: { en: 'an expression', zh: '表达式' },
  statement: { en: 'a statement', zh: '语句' },
  declaration: { en: 'a declaration or END_SCHEMA', zh: '声明或 END_SCHEMA' },
} satisfies Record<string, Bilingual>;

export const expressFaults = {
  expected: (wanted: Bilingual, found: string | undefined): Bilingual => ({
    en: `Expected ${wanted.en}, found ${found === undefined ? 'the end of the text' : `"${found}"`}.`,
    zh: `此处应为${wanted.zh}，${found === undefined ? '但文本已结束' : `实际为“${found}”`}。`,
  }),
  token: (text: string): Bilingual => ({ en: `"${text}"`, zh: `“${text}”` }),
  character: (character: string): Bilingual => ({
    en: `The character ${JSON.stringify(character)} is allowed only in a string or remark.`,
    zh: `字符 ${JSON.stringify(character)} 只能出现在字符串或注释中。`,
  }),
  openRemark: { en: 'This remark is never closed with *).', zh: '此注释缺少结束符 *)。' },
  openString: { en: 'This string is never closed.', zh: '此字符串缺少结束引号。' },
  encodedString: {
    en: 'A string in double quotes holds eight hex digits for each character. Write plain text in single quotes.',
    zh: '双引号字符串中每个字符须写成 8 位十六进制数；普通文本请用单引号。',
  },
  tooDeep: (limit: number): Bilingual => ({
    en: `Nesting is deeper than the limit of ${limit} levels.`,
    zh: `嵌套超过 ${limit} 层的上限。`,
  }),
  otherKind: (kind: FileKind): Bilingual => ({
    en: `This is ${fileKindWords[kind].en}. Expected EXPRESS text, which starts with "SCHEMA".`,
    zh: `这是${fileKindWords[kind].zh}。应为以 SCHEMA 开头的 EXPRESS 文本。`,
  }),
  tooLong: (limit: number): Bilingual => ({
    en: `The text is longer than the limit of ${limit} million characters.`,
    zh: `文本超过 ${limit * 100} 万个字符的上限。`,
  }),
  duplicate: (name: string): Bilingual => ({ en: `${name} is declared twice.`, zh: `${name} 重复声明。` }),
  unknown: (name: string, near?: string): Bilingual => ({
    en: `${name} is not declared.${didYouMean(near).en}`,
    zh: `${name} 未声明。${didYouMean(near).zh}`,
  }),
  notEntity: (name: string): Bilingual => ({ en: `${name} is not an entity.`, zh: `${name} 不是实体。` }),
  notType: (name: string): Bilingual => ({ en: `${name} is not a type or an entity.`, zh: `${name} 不是类型或实体。` }),
  notVariable: (name: string): Bilingual => ({ en: `${name} is not a variable.`, zh: `${name} 不是变量。` }),
  noAttribute: (entity: string, name: string, near?: string): Bilingual => ({
    en: `${entity} has no attribute ${name}.${didYouMean(near).en}`,
    zh: `${entity} 没有属性 ${name}。${didYouMean(near).zh}`,
  }),
  notSupertype: (name: string, entity: string): Bilingual => ({
    en: `${name} is not a supertype of ${entity}.`,
    zh: `${name} 不是 ${entity} 的超类型。`,
  }),
  circular: (name: string): Bilingual => ({
    en: `${name} is defined in terms of itself.`,
    zh: `${name} 的定义循环引用了自身。`,
  }),
  argumentCount: (name: string, wanted: number, found: number): Bilingual => ({
    en: `${name} takes ${wanted} argument(s), found ${found}.`,
    zh: `${name} 需要 ${wanted} 个参数，实际为 ${found} 个。`,
  }),
};
