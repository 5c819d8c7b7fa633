// The words around the guides. The guides themselves are in content/guides.
import type { Bilingual } from './language.ts';

export const guideWords = {
  title: { zh: '指南', en: 'Guides' },
  lead: {
    zh: '几篇短文，带你读懂模式和文件。文中的示例都可以直接修改，随改随校验。',
    en: 'Short articles on reading schemas and files. You can edit every example in them, and it is checked as you type.',
  },
  next: { zh: '下一篇：', en: 'Next: ' },
} satisfies Record<string, Bilingual>;

export const axesWords = {
  picture: { zh: '局部坐标轴在上级坐标系中的位置和方向', en: "The placement's axes within those of its parent" },
  waiting: { zh: '示例校验之后，这里会画出坐标轴。', en: 'The axes are drawn here once the example has been checked.' },
  origin: { zh: '原点', en: 'origin' },
  noSystem: {
    zh: 'Axis 与 RefDirection 平行，或其中之一长度为零，因此确定不了坐标系。',
    en: 'Axis and RefDirection are parallel, or one has no length, so they fix no coordinate system.',
  },
  nothingToDraw: {
    zh: '要画出坐标轴，需要一个 IfcAxis2Placement3D，且它的点和方向都是三维的。',
    en: 'The picture needs an IfcAxis2Placement3D whose point and directions have three numbers each.',
  },
} satisfies Record<string, Bilingual>;
