// The words of the index pages.
import type { EditionId } from '../editions/editions.ts';
import type { Bilingual } from './language.ts';

export const indexWords = {
  reference: { zh: '参考', en: 'Reference' },
  referenceLead: {
    zh: '每个实体、类型、函数、全局规则、属性集和数量集都有一页。先选一个版本。',
    en: 'Every entity, type, function, global rule, property set and quantity set has a page. Pick an edition.',
  },
  indexes: { zh: '索引', en: 'Indexes' },
  overview: { zh: '概览', en: 'Overview' },
  kind: { zh: '按种类', en: 'By kind' },
  inheritance: { zh: '按继承', en: 'By inheritance' },
  letter: { zh: '按字母', en: 'By letter' },
  pinyin: { zh: '按拼音', en: 'By pinyin' },
  groups: { zh: '分组', en: 'Groups' },
  subschemas: { zh: '子模式', en: 'Subschemas' },
  constants: { zh: '常量', en: 'Constants' },
  roots: { zh: '根实体', en: 'Roots' },
  standalone: { zh: '没有超类型和子类型的实体', en: 'Entities with no supertype or subtype' },
  abstractMark: { zh: '抽象', en: 'abstract' },
  partial: { zh: '不完整', en: 'partial' },
  notBuilt: { zh: '需要官方文件', en: 'needs the official files' },
  validateOnly: {
    zh: '校验器还支持 AP203、AP203e2 和 AP214。',
    en: 'The validator also knows AP203, AP203e2 and AP214.',
  },
} satisfies Record<string, Bilingual>;

export const pluralWords = {
  entity: { zh: '实体', en: 'Entities' },
  type: { zh: '类型', en: 'Types' },
  function: { zh: '函数', en: 'Functions' },
  rule: { zh: '全局规则', en: 'Global rules' },
  pset: { zh: '属性集', en: 'Property sets' },
  qto: { zh: '数量集', en: 'Quantity sets' },
  penum: { zh: '属性枚举', en: 'Property enumerations' },
} satisfies Record<string, Bilingual>;

export const layerWords = {
  core: { zh: '核心层', en: 'Core layer' },
  shared: { zh: '共享层', en: 'Shared layer' },
  domain: { zh: '专业领域层', en: 'Domain layer' },
  resource: { zh: '资源层', en: 'Resource layer' },
} satisfies Record<string, Bilingual>;

export const editionWords: Record<EditionId, Bilingual> = {
  ifc2x3: { zh: 'IFC2x3 TC1，至今仍被大量软件导出的版本。', en: 'IFC2x3 TC1, which many tools still export.' },
  ifc4: {
    zh: 'IFC4 ADD2 TC1（ISO 16739-1:2018）。GB/T 51447 以 IFC4 为蓝本。',
    en: 'IFC4 ADD2 TC1 (ISO 16739-1:2018). GB/T 51447 follows IFC4.',
  },
  ifc4x3: {
    zh: 'IFC4.3 ADD2（ISO 16739-1:2024），增加了铁路、道路、桥梁和港口。',
    en: 'IFC4.3 ADD2 (ISO 16739-1:2024), which adds railways, roads, bridges and ports.',
  },
  step: {
    zh: 'ISO 10303 第 41、42、43 部分的第一版（GB/T 16656）：产品、几何与表达的通用资源。',
    en: 'The first editions of ISO 10303-41, -42 and -43 (GB/T 16656): resources for products, geometry and representation.',
  },
  ap203: { zh: 'ISO 10303-203：配置控制的三维设计。', en: 'ISO 10303-203: configuration-controlled 3D design.' },
  ap203e2: { zh: 'ISO 10303-203 的第二版。', en: 'The second edition of ISO 10303-203.' },
  ap214: { zh: 'ISO 10303-214：汽车机械设计。', en: 'ISO 10303-214: automotive mechanical design.' },
  ap242: {
    zh: 'ISO 10303-242 的第二版：基于模型的三维工程，机械 CAD 现行的应用协议。',
    en: 'The second edition of ISO 10303-242: model-based 3D engineering, the current protocol for mechanical CAD.',
  },
};

export const notFoundWords = {
  title: { zh: '找不到这个页面', en: 'Page not found' },
  advice: {
    zh: '请检查地址，或者用页面顶部的搜索框查找。',
    en: 'Check the address, or use the search box at the top.',
  },
  near: { zh: '相近的名称', en: 'Near names' },
  home: { zh: '回到首页', en: 'Go to the home page' },
} satisfies Record<string, Bilingual>;
