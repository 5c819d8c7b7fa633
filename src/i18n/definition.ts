// The words of definition pages.
import type { Bilingual } from './language.ts';

export const kindWords = {
  entity: { zh: '实体', en: 'Entity' },
  type: { zh: '类型', en: 'Type' },
  function: { zh: '函数', en: 'Function' },
  rule: { zh: '全局规则', en: 'Global rule' },
  pset: { zh: '属性集', en: 'Property set' },
  qto: { zh: '数量集', en: 'Quantity set' },
  penum: { zh: '属性枚举', en: 'Property enumeration' },
  schema: { zh: '子模式', en: 'Subschema' },
  defined: { zh: '定义类型', en: 'Defined type' },
  enumeration: { zh: '枚举类型', en: 'Enumeration' },
  select: { zh: '选择类型', en: 'Select type' },
} satisfies Record<string, Bilingual>;

export const sourceWords = {
  gb: { zh: '国家标准', en: 'GB standard' },
  buildingsmart: { zh: 'buildingSMART', en: 'buildingSMART' },
  'model-labelled': { zh: '模型标注', en: 'model-labelled' },
} satisfies Record<string, Bilingual>;

export const sectionWords = {
  inheritance: { zh: '继承关系', en: 'Inheritance' },
  attributes: { zh: '属性（Attribute）', en: 'Attributes' },
  underlying: { zh: '基础类型', en: 'Underlying type' },
  unit: { zh: '单位', en: 'Unit' },
  items: { zh: '枚举项', en: 'Items' },
  members: { zh: '可选类型', en: 'Members' },
  signature: { zh: '参数与返回值', en: 'Parameters and result' },
  populations: { zh: '约束的实体', en: 'Entities it ranges over' },
  applicability: { zh: '适用实体', en: 'Applies to' },
  properties: { zh: '属性（Property）', en: 'Properties' },
  quantities: { zh: '数量', en: 'Quantities' },
  rules: { zh: '规则', en: 'Rules' },
  gb: { zh: '国家标准', en: 'In the GB standards' },
  diagram: { zh: 'EXPRESS-G 图', en: 'EXPRESS-G diagram' },
  example: { zh: '示例', en: 'Example' },
  sets: { zh: '属性集与数量集', en: 'Property and quantity sets' },
  express: { zh: 'EXPRESS 描述', en: 'EXPRESS' },
  references: { zh: '被引用于', en: 'Referenced by' },
  callers: { zh: '调用者', en: 'Called by' },
  changes: { zh: '版本变化', en: 'Changes between editions' },
  counterpart: { zh: 'STEP 与 IFC 对照', en: 'STEP and IFC side by side' },
} satisfies Record<string, Bilingual>;

export const definitionWords = {
  abstract: { zh: '抽象', en: 'Abstract' },
  shortName: { zh: '简名', en: 'Short name' },
  chineseName: { zh: '中文名', en: 'Chinese name' },
  nameSource: { zh: '中文名来源', en: 'Chinese name:' },
  otherNames: { zh: '又称', en: 'Also called' },
  suggested: { zh: '建议作：', en: 'suggested: ' },
  editions: { zh: '各版本', en: 'Editions' },
  officialCredit: { zh: '官方英文定义 © buildingSMART International', en: 'Definition © buildingSMART International' },
  officialPage: { zh: '官方页面', en: 'Official page' },
  supertypes: { zh: '超类型', en: 'Supertypes' },
  subtypes: { zh: '子类型', en: 'Subtypes' },
  name: { zh: '名称', en: 'Name' },
  type: { zh: '类型', en: 'Type' },
  description: { zh: '说明', en: 'Description' },
  position: { zh: '序号', en: 'Position' },
  optional: { zh: '可选', en: 'optional' },
  declaredHere: { zh: '本身声明', en: 'Declared here' },
  inheritedFrom: { zh: '继承自', en: 'From' },
  redeclaredBy: { zh: '重新声明于', en: 'redeclared by' },
  writtenAsStar: { zh: '导出值，文件中写作 *', en: 'derived: written as * in a file' },
  noAttributes: { zh: '没有显式属性，文件中的参数表为空。', en: 'No explicit attributes: a file lists no values.' },
  derived: { zh: '导出属性', en: 'Derived attributes' },
  inverse: { zh: '逆向属性', en: 'Inverse attributes' },
  inheritedRules: { zh: '继承的规则', en: 'Inherited rules' },
  defect: { zh: '已知缺陷，违反时只作警告：', en: 'A known defect, reported as a warning: ' },
  result: { zh: '返回值', en: 'Result' },
  appliesThrough: { zh: '适用对象', en: 'Applies to' },
  contents: { zh: '内容', en: 'Holds' },
  andSubtypes: { zh: '也适用于上述实体的子类型。', en: 'Their subtypes are included.' },
  allowedValues: { zh: '允许值', en: 'Allowed values' },
  partOf: { zh: '属于', en: 'part of' },
  measuredIn: { zh: '取值的单位由文件指定，种类为 ', en: 'Values are in the unit that the file assigns for ' },
  sourcesLegend: { zh: '名称与说明的来源：', en: 'Sources of names and summaries: ' },
  modelLabelledMeans: {
    zh: '模型标注（由语言模型撰写，不是标准用语）',
    en: 'model-labelled (written by a language model; not the words of a standard)',
  },
} satisfies Record<string, Bilingual>;

export const referenceWords = {
  attribute: { zh: '作为属性的类型', en: 'As the type of an attribute' },
  select: { zh: '作为选择类型的成员', en: 'As a member of a select' },
  underlying: { zh: '作为定义类型的基础', en: 'As an underlying type' },
  signature: { zh: '作为函数的参数或返回值', en: 'As a parameter or result' },
  call: { zh: '规则、导出属性和函数', en: 'Rules, derived attributes and functions' },
  population: { zh: '受全局规则约束', en: 'In a global rule' },
  property: { zh: '作为属性集中属性的类型', en: 'As the type of a property' },
} satisfies Record<string, Bilingual>;

export const templateWords: Record<string, Bilingual> = {
  P_SINGLEVALUE: { zh: '单值', en: 'single value' },
  P_ENUMERATEDVALUE: { zh: '枚举值', en: 'enumerated' },
  P_BOUNDEDVALUE: { zh: '范围值', en: 'bounded' },
  P_LISTVALUE: { zh: '列表值', en: 'list' },
  P_TABLEVALUE: { zh: '表格值', en: 'table' },
  P_REFERENCEVALUE: { zh: '引用值', en: 'reference' },
  P_COMPLEX: { zh: '复合属性', en: 'complex' },
  Q_LENGTH: { zh: '长度', en: 'length' },
  Q_AREA: { zh: '面积', en: 'area' },
  Q_VOLUME: { zh: '体积', en: 'volume' },
  Q_COUNT: { zh: '个数', en: 'count' },
  Q_WEIGHT: { zh: '重量', en: 'weight' },
  Q_TIME: { zh: '时间', en: 'time' },
  Q_NUMBER: { zh: '数值', en: 'number' },
  PSET_TYPEDRIVENONLY: { zh: '只用于类型对象', en: 'On type objects only' },
  PSET_TYPEDRIVENOVERRIDE: { zh: '用于类型对象，实例可覆盖', en: 'On types; occurrences may override' },
  PSET_OCCURRENCEDRIVEN: { zh: '只用于实例对象', en: 'On occurrences only' },
  PSET_PERFORMANCEDRIVEN: { zh: '用于性能记录', en: 'On performance histories' },
  PSET_MATERIALDRIVEN: { zh: '用于材料', en: 'On materials' },
  PSET_PROFILEDRIVEN: { zh: '用于截面', en: 'On profiles' },
  QTO_TYPEDRIVENONLY: { zh: '只用于类型对象', en: 'On type objects only' },
  QTO_TYPEDRIVENOVERRIDE: { zh: '用于类型对象，实例可覆盖', en: 'On types; occurrences may override' },
  QTO_OCCURRENCEDRIVEN: { zh: '只用于实例对象', en: 'On occurrences only' },
};

export const countWords = {
  alsoIn: (count: number): Bilingual => ({
    zh: `另见于 ${count} 处`,
    en: `Also in ${count} other ${count === 1 ? 'set' : 'sets'}`,
  }),
  pset: (count: number): Bilingual => ({
    zh: `${count} 个属性`,
    en: `${count} ${count === 1 ? 'property' : 'properties'}`,
  }),
  qto: (count: number): Bilingual => ({
    zh: `${count} 个数量`,
    en: `${count} ${count === 1 ? 'quantity' : 'quantities'}`,
  }),
};

export const coverageWords = {
  partial: {
    zh: '本站构建时没有官方模式文件，这个版本缺少官方定义，属性、规则和引用关系也可能不全。',
    en: 'This site was built without the official files. This edition has no official definitions, and may lack attributes, rules and references.',
  },
  none: {
    zh: '本站构建时没有官方模式文件，因此没有这个版本的实体、类型和规则。',
    en: 'This site was built without the official files, so it has no entities, types or rules of this edition.',
  },
  remedyBefore: { zh: '在本项目的源码目录中联网运行 ', en: ' To get them, run ' },
  remedyAfter: {
    zh: '，即可下载这些文件并重新构建。',
    en: ' in a clone of the project while online: it downloads them and builds again.',
  },
} satisfies Record<string, Bilingual>;
