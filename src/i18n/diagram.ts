// The words of diagrams, their controls and their text equivalent.
import type { Bilingual } from './language.ts';
import { didYouMean } from './phrases.ts';

export const diagramWords = {
  groups: {
    show: { zh: '显示内容', en: 'Show' },
    labels: { zh: '标注语言', en: 'Labels' },
    zoom: { zh: '视图', en: 'View' },
    download: { zh: '下载', en: 'Download' },
  },
  extras: {
    inherited: { zh: '继承属性', en: 'Inherited' },
    inverse: { zh: '逆向属性', en: 'Inverse' },
    derived: { zh: '导出属性', en: 'Derived' },
    referrers: { zh: '引用方', en: 'Referrers' },
  },
  labels: {
    en: { zh: '英文', en: 'English' },
    zh: { zh: '中文', en: 'Chinese' },
    both: { zh: '对照', en: 'Both' },
  },
  commands: {
    out: { zh: '缩小', en: 'Zoom out' },
    in: { zh: '放大', en: 'Zoom in' },
    reset: { zh: '复位', en: 'Reset' },
    svg: { zh: '下载 SVG', en: 'Download SVG' },
    png: { zh: '下载 PNG', en: 'Download PNG' },
  },
  frame: { zh: '图：方向键平移，加号、减号键缩放', en: 'Diagram: arrow keys pan, plus and minus zoom' },
  legend: { zh: '图例', en: 'Legend' },
  asText: { zh: '文字描述', en: 'As text' },
  needsName: { zh: '请用 name 属性给出要画的定义。', en: 'Give the definition to draw in the name attribute.' },
  noPicture: { zh: '无法生成 PNG，请改为下载 SVG。', en: 'The PNG could not be made. Download the SVG instead.' },
};

const kinds = {
  entity: { zh: '实体', en: 'an entity' },
  abstract: { zh: '抽象实体', en: 'an abstract entity' },
  type: { zh: '定义类型', en: 'a defined type' },
  enumeration: { zh: '枚举类型', en: 'an enumeration' },
  select: { zh: '选择类型', en: 'a select' },
  schema: { zh: '模式', en: 'a schema' },
  unresolved: { zh: '其他模式中的定义', en: 'defined in another schema' },
};

const attributeKinds = {
  explicit: { zh: '属性', en: 'attribute' },
  optional: { zh: '可选属性', en: 'optional attribute' },
  derived: { zh: '导出属性', en: 'derived attribute' },
  inverse: { zh: '逆向属性', en: 'inverse attribute' },
};

export const diagramPhrases = {
  title: (name: string): Bilingual => ({
    zh: `${name} 的 EXPRESS-G 局部图`,
    en: `Partial EXPRESS-G diagram of ${name}`,
  }),
  more: (count: number): Bilingual => ({ zh: `另有 ${count} 个`, en: `${count} more` }),
  expand: (name: string): Bilingual => ({ zh: `展开 ${name}`, en: `Expand ${name}` }),
  isA: (name: string, kind: keyof typeof kinds): Bilingual => ({
    zh: `${name} 是${kinds[kind].zh}。`,
    en: `${name} is ${kinds[kind].en}.`,
  }),
  subtypeOf: (name: string, supertype: string): Bilingual => ({
    zh: `${name} 是 ${supertype} 的子类型。`,
    en: `${name} is a subtype of ${supertype}.`,
  }),
  hasSubtypes: (name: string, list: string): Bilingual => ({
    zh: `${name} 的子类型：${list}。`,
    en: `Subtypes of ${name}: ${list}.`,
  }),
  fork: (mark: '1' | '&' | undefined, parts: string[]): Bilingual => ({
    zh: mark ? `${mark === '1' ? '互斥' : '同时具备'}（${parts.join('、')}）` : parts.join('、'),
    en: mark ? `${mark === '1' ? 'one of' : 'all of'} (${parts.join(', ')})` : parts.join(', '),
  }),
  hasAttribute: (owner: string, kind: keyof typeof attributeKinds, name: string, type: string): Bilingual => ({
    zh: `${owner} 有${attributeKinds[kind].zh} ${name}，类型为 ${type}。`,
    en: `${owner} has the ${attributeKinds[kind].en} ${name}, of type ${type}.`,
  }),
  definedAs: (name: string, type: string): Bilingual => ({
    zh: `${name} 定义为 ${type}。`,
    en: `${name} is defined as ${type}.`,
  }),
  mayBe: (name: string, member: string): Bilingual => ({
    zh: `${name} 可以是 ${member}。`,
    en: `${name} may be ${member}.`,
  }),
  takesFrom: (name: string, other: string, how: string): Bilingual => ({
    zh: `${name} 通过 ${how} 引入 ${other} 的定义。`,
    en: `${name} takes definitions from ${other} by ${how}.`,
  }),
  notShown: (name: string, count: number): Bilingual => ({
    zh: `与 ${name} 相连的另有 ${count} 个定义未画出。`,
    en: `${count} more definitions joined to ${name} are not shown.`,
  }),
  noSchema: (edition: string): Bilingual => ({
    zh: `本站构建时没有 ${edition} 的官方模式文件。`,
    en: `This site was built without the official schema of ${edition}.`,
  }),
  unknownName: (name: string, near?: string): Bilingual => ({
    zh: `模式中没有名为“${name}”的实体、类型或子模式。${didYouMean(near).zh}`,
    en: `The schema has no entity, type or subschema “${name}”.${didYouMean(near).en}`,
  }),
};
