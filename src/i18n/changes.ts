// The words for differences between editions.
import type { Change } from '../dictionary/model.ts';
import type { Bilingual } from './language.ts';

export const verbWords: Record<Change['change'], Bilingual> = {
  added: { zh: '新增', en: 'Added' },
  removed: { zh: '删除', en: 'Removed' },
  changed: { zh: '修改', en: 'Changed' },
};

export const aspectWords: Record<Change['aspect'], Bilingual> = {
  kind: { zh: '种类', en: 'kind' },
  abstract: { zh: '可否实例化', en: 'instantiation' },
  supertypes: { zh: '超类型', en: 'supertype' },
  attribute: { zh: '属性', en: 'attribute' },
  derived: { zh: '导出属性', en: 'derived attribute' },
  inverse: { zh: '逆向属性', en: 'inverse attribute' },
  position: { zh: '序号', en: 'position' },
  type: { zh: '类型', en: 'type' },
  optional: { zh: '可选性', en: 'optionality' },
  derivation: { zh: '导出方式', en: 'derivation' },
  item: { zh: '枚举项', en: 'item' },
  member: { zh: '可选类型', en: 'member' },
  rule: { zh: '规则', en: 'rule' },
  label: { zh: '规则标号', en: 'rule label' },
  code: { zh: '代码', en: 'code' },
  property: { zh: '属性（Property）', en: 'property' },
  values: { zh: '允许值', en: 'allowed values' },
  applicability: { zh: '适用实体', en: 'applies to' },
};

/** By aspect and value, for values that are not EXPRESS. */
export const valueWords: Record<string, Bilingual> = {
  'abstract true': { zh: '抽象', en: 'abstract' },
  'abstract false': { zh: '可实例化', en: 'instantiable' },
  'optional true': { zh: '可选', en: 'optional' },
  'optional false': { zh: '必填', en: 'required' },
  'kind explicit': { zh: '显式属性', en: 'explicit' },
  'kind derived': { zh: '导出属性', en: 'derived' },
  'kind inverse': { zh: '逆向属性', en: 'inverse' },
};

export const changeWords = {
  none: { zh: '无', en: 'none' },
  unchanged: { zh: '没有变化。', en: 'No change.' },
  onlyInherited: { zh: '本身没有变化。', en: 'No change of its own.' },
  inherited: { zh: '随超类型而来的变化', en: 'Changes that come from supertypes' },
  compare: { zh: '版本比较', en: 'Compare editions' },
  compareLead: {
    zh: '任选两个 IFC 版本，查看新增、删除和修改了哪些定义。只换了标号的规则不算新规则。',
    en: 'Pick any two IFC editions to see which definitions were added, removed or changed. A rule that only has a new label is not counted as new.',
  },
  compareNeedsFiles: {
    zh: '比较需要两个版本的官方模式文件，本站构建时没有这些文件。',
    en: 'A comparison needs the official files of both editions, and this site was built without them.',
  },
  inheritedOmitted: {
    zh: '随超类型而来的变化只列在那个超类型下，各定义的页面则全部列出。',
    en: 'A change that comes from a supertype is listed under that supertype. Each definition’s own page lists them all.',
  },
  filter: { zh: '按名称筛选', en: 'Filter by name' },
  kind: { zh: '种类', en: 'Kind' },
} satisfies Record<string, Bilingual>;

export const historyWords = {
  absentBefore: (edition: string, before: string): Bilingual => ({
    zh: `${edition} 新增，${before} 中没有这个名称。`,
    en: `New in ${edition}: ${before} has nothing of this name.`,
  }),
  absentAfter: (edition: string): Bilingual => ({
    zh: `${edition} 中没有这个名称。`,
    en: `${edition} has nothing of this name.`,
  }),
  atPosition: (position: number): Bilingual => ({ zh: `（第 ${position} 个）`, en: ` (position ${position})` }),
};
