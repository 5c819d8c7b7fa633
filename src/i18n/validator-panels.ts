// The words of the panels that open under <biaoda-validator>.
import type { Bilingual } from './language.ts';

export const panelWords = {
  copy: { zh: '复制', en: 'Copy' },
  copied: { zh: '已复制', en: 'Copied' },
  notCopied: { zh: '浏览器不允许复制', en: 'The browser forbids copying' },
  link: {
    zh: '分享链接（文本保存在 # 之后，不会发送到服务器）',
    en: 'Share link (the text follows the #, so no server receives it)',
  },
  script: { zh: '粘贴到 HTML 页面', en: 'For an HTML page' },
  iframe: { zh: '不允许脚本的 Wiki 可用 iframe', en: 'For a wiki that forbids scripts' },
  frameTitle: { zh: 'Part 21 校验器', en: 'Part 21 validator' },
  pageTitle: { zh: '在线示例', en: 'Live example' },
  guide: { zh: '嵌入指南', en: 'Guide to embedding' },
  damagedLink: {
    zh: '此链接不完整或已损坏，无法读出其中的文本。请向发送者索取完整链接。',
    en: 'This link is cut short or damaged, so its text cannot be read. Ask its sender for the whole link.',
  },
  graph: { zh: '实例及其引用关系', en: 'The instances and their references' },
  noInstances: { zh: '没有可绘制的实例。', en: 'There are no instances to draw.' },
  firstInstances: (count: number): Bilingual => ({
    zh: `只绘制了前 ${count} 个实例。`,
    en: `Only the first ${count} instances are drawn.`,
  }),
  refersTo: (list: string): Bilingual => ({ zh: `引用 ${list}`, en: `refers to ${list}` }),
};
