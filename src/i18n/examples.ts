// The words around examples, on pages and in the command.
import type { Bilingual } from './language.ts';
import { didYouMean } from './phrases.ts';

export const exampleWords = {
  subject: (id: number): Bilingual => ({
    zh: `#${id} 是该实体的实例。可以直接修改，边输入边校验。`,
    en: `#${id} is the instance. Edit the text and it is checked as you type.`,
  }),
  ofSubtype: (id: number): Bilingual => ({
    zh: `抽象实体没有自己的实例。#${id} 是其子类型的实例：`,
    en: `An abstract entity has no instances of its own. #${id} is one of its subtype `,
  }),
  leftToProtocols: {
    zh: '该实体是抽象的，可实例化的子类型只由应用协议（如 AP242）定义，因此这里没有示例。',
    en: 'This entity is abstract, and only an application protocol, such as AP242, defines a subtype that can have instances.',
  },
  breakRule: { zh: '试着违反规则：', en: 'Break this rule:' },
  valid: { zh: '恢复有效示例', en: 'Back to the valid example' },
  download: (file: string): Bilingual => ({ zh: `下载 ${file}`, en: `Download ${file}` }),
  unknown: (name: string, editions: string, near?: string): Bilingual => ({
    zh: `${editions} 中没有名为“${name}”的实体。${didYouMean(near).zh}`,
    en: `There is no entity "${name}" in ${editions}.${didYouMean(near).en}`,
  }),
  notEntity: (name: string): Bilingual => ({
    zh: `${name} 不是实体，只有实体才有实例。`,
    en: `${name} is not an entity, and only entities have instances.`,
  }),
  needsSources: {
    zh: '尚未安装官方模式文件，请运行 biaoda sources。',
    en: 'The official schemas are not installed: run "biaoda sources".',
  },
  none: (name: string, edition: string): Bilingual => ({
    zh: `${edition} 的 ${name} 没有能通过校验的示例。`,
    en: `${name} has no example that passes the validator in ${edition}.`,
  }),
  showsSubtype: (name: string, subtype: string): Bilingual => ({
    zh: `${name} 是抽象实体，示例使用其子类型 ${subtype}。`,
    en: `${name} is abstract, so the example is of its subtype ${subtype}.`,
  }),
};
