// The words of the playground.
import type { Bilingual } from './language.ts';
import { counted } from './phrases.ts';

export const playgroundWords = {
  title: { zh: 'EXPRESS 演练场', en: 'EXPRESS playground' },
  lead: {
    zh: '编写自己的 EXPRESS 模式，边输入边生成 EXPRESS-G 图，并按它校验实例。所有内容都留在浏览器里。',
    en: 'Write a schema of your own, see it in EXPRESS-G as you type, and check instances against it. Nothing leaves your browser.',
  },
  needsScripts: { zh: '演练场需要启用 JavaScript。', en: 'The playground needs JavaScript.' },
  schema: { zh: '模式', en: 'Schema' },
  editor: { zh: 'EXPRESS 模式文本', en: 'EXPRESS schema text' },
  open: { zh: '打开 .exp 文件', en: 'Open an .exp file' },
  reset: { zh: '恢复示例', en: 'Restore the sample' },
  diagram: { zh: '图', en: 'Diagram' },
  focus: { zh: '绘制对象', en: 'Draw' },
  instances: { zh: '实例', en: 'Instances' },
  noFaults: (entities: number, types: number): Bilingual => ({
    zh: `没有错误。${entities} 个实体，${types} 个类型。`,
    en: `No faults. Entities: ${entities}. Types: ${types}.`,
  }),
  stale: {
    zh: '图和实例校验仍使用上一个可读的模式。',
    en: 'The diagram and the instances still use the last schema that could be read.',
  },
  moreFaults: (count: number): Bilingual => ({ zh: `另有 ${count} 处错误。`, en: `${counted(count, 'more fault')}.` }),
  inAddress: {
    zh: '修改后的内容保存在本页网址的 # 之后，复制网址即可分享。',
    en: 'Your changes are kept after the # of this page’s address. Copy the address to share them.',
  },
  notInAddress: {
    zh: '内容太长，未保存在网址中。离开本页前请自行保存。',
    en: 'The text is too long to keep in the address. Save it yourself before you leave.',
  },
  tooLarge: (name: string, megabytes: number): Bilingual => ({
    zh: `${name} 超过了 ${megabytes} MB 的上限。`,
    en: `${name} is over the limit of ${megabytes} MB.`,
  }),
};
