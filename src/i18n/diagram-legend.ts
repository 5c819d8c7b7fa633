// What each symbol of EXPRESS-G means.

export const legendWords = {
  shapes: {
    entity: { zh: '实体', en: 'Entity' },
    type: { zh: '定义类型', en: 'Defined type' },
    enumeration: { zh: '枚举类型', en: 'Enumeration' },
    select: { zh: '选择类型', en: 'Select' },
    simple: { zh: '简单类型', en: 'Simple type' },
    reference: { zh: '已在别处画出', en: 'Drawn in full elsewhere' },
    referenced: { zh: '来自其他模式（实线框为 USE）', en: 'From another schema (solid for USE)' },
    schema: { zh: '模式', en: 'Schema' },
  },
  lines: {
    normal: { zh: '必填属性或类型的组成；圆圈一端是其类型', en: 'Required attribute or member; circle at its type' },
    dashed: { zh: '可选属性', en: 'Optional attribute' },
    thick: { zh: '继承；圆圈一端是子类型', en: 'Inheritance; circle at the subtype' },
  },
  marks: [
    { mark: '1, &', meaning: { zh: '子类型互斥、须同时具备', en: 'Subtypes exclude, or require, each other' } },
    {
      mark: 'S[1:?]',
      meaning: { zh: '集合及元素个数；L 列表，B 包，A 数组', en: 'Set and its bounds; L list, B bag, A array' },
    },
    { mark: '*', meaning: { zh: '受规则约束；*L 表示元素不重复', en: 'Under a rule; *L has no repeats' } },
    { mark: '(ABS)', meaning: { zh: '抽象，只能通过子类型实例化', en: 'Abstract: only subtypes have instances' } },
    { mark: '(DER)', meaning: { zh: '导出属性，由计算得出', en: 'Derived: computed, not stored' } },
    { mark: '(INV)', meaning: { zh: '逆向属性', en: 'Inverse attribute' } },
    { mark: '(RT)', meaning: { zh: '在子类型中重新声明', en: 'Redeclared in a subtype' } },
  ],
};
