// The words of findings about instances: what was expected, and what was found.

import type { Bilingual } from './language.ts';
import { didYouMean } from './phrases.ts';

export function joinTexts(separator: string, ...parts: (Bilingual | string | undefined | false)[]): Bilingual {
  const present = parts.flatMap((part) => (part ? [typeof part === 'string' ? { en: part, zh: part } : part] : []));
  return { en: present.map(({ en }) => en).join(separator), zh: present.map(({ zh }) => zh).join(separator) };
}

const orList = (names: readonly string[]): Bilingual => {
  const more = names.length > 8 ? ', …' : '';
  return { en: names.slice(0, 8).join(', ') + more, zh: names.slice(0, 8).join('、') + (more && ' 等') };
};

export function countRange(least: number, most: number): Bilingual {
  if (least === most) return { en: `exactly ${least}`, zh: `恰好 ${least}` };
  if (!Number.isFinite(most)) return { en: `at least ${least}`, zh: `至少 ${least}` };
  return least === 0
    ? { en: `at most ${most}`, zh: `至多 ${most}` }
    : { en: `${least} to ${most}`, zh: `介于 ${least}～${most}` };
}

export const entityFaults = {
  unknown: (name: string, schema: string, near?: string): Bilingual => ({
    en: `${schema} has no entity ${name}.${didYouMean(near).en}`,
    zh: `${schema} 中没有实体 ${name}。${didYouMean(near).zh}`,
  }),
  notInPartialSchema: (name: string): Bilingual => ({
    en: `${name} was not checked: without the official schema it is not known here.`,
    zh: `未检查 ${name}：未安装官方模式，无法识别该实体。`,
  }),
  ofOtherSchema: (name: string): Bilingual => ({
    en: `${name} was not checked: it is user-defined or belongs to another schema that the file names.`,
    zh: `未检查 ${name}：它是用户自定义实体，或属于文件声明的其他模式。`,
  }),
  external: {
    en: 'Not checked: this stands for something outside the file.',
    zh: '未检查：此处指向本文件之外的内容。',
  },
  abstract: (name: string, subtypes: string[]): Bilingual => ({
    en: `${name} is abstract, so it has no instances of its own.${subtypes.length > 0 ? ` Expected a subtype: ${orList(subtypes).en}.` : ''}`,
    zh: `${name} 是抽象实体，不能直接实例化。${subtypes.length > 0 ? `应使用其子类型：${orList(subtypes).zh}。` : ''}`,
  }),
  attributeCount: (name: string, attributes: string[], found: number): Bilingual => ({
    en: `${name} takes ${attributes.length} attribute(s) (${attributes.join(', ')}); found ${found}.`,
    zh: `${name} 应有 ${attributes.length} 个属性（${attributes.join('、')}），实际为 ${found} 个。`,
  }),
  partOrder: (sorted: string[]): Bilingual => ({
    en: `The parts of a complex instance are out of order. Expected the order of their names: ${sorted.join(', ')}.`,
    zh: `复杂实例的各部分顺序不对，应按名称升序排列：${sorted.join('、')}。`,
  }),
  partTwice: (name: string): Bilingual => ({
    en: `The complex instance lists ${name} twice.`,
    zh: `复杂实例中 ${name} 出现了两次。`,
  }),
  partMissing: (name: string, subtype: string): Bilingual => ({
    en: `The complex instance lacks the part ${name}, a supertype of ${subtype}.`,
    zh: `复杂实例缺少 ${subtype} 的超类型 ${name} 这一部分。`,
  }),
  unrelated: (one: string, other: string): Bilingual => ({
    en: `${one} and ${other} are not related by inheritance, so no instance can be both.`,
    zh: `${one} 与 ${other} 之间没有继承关系，一个实例不能同时属于两者。`,
  }),
  combination: (supertype: string, present: string[], constraint: string): Bilingual => ({
    en: `${supertype} does not allow an instance whose subtypes are exactly ${present.join(' and ')}. Expected ${constraint}.`,
    zh: `${supertype} 不允许子类型恰为 ${present.join('、')} 的实例，应满足 ${constraint}。`,
  }),
  totalOver: (supertype: string, subtypes: string[]): Bilingual => ({
    en: `Every ${supertype} must also be one of ${orList(subtypes).en}; this one is none.`,
    zh: `${supertype} 的实例必须同时属于 ${orList(subtypes).zh} 之一，而此实例不属于其中任何一个。`,
  }),
};

/** Each follows the attribute's name. */
export const valueFaults = {
  at: (attribute: string, fault: Bilingual): Bilingual => ({
    en: `${attribute}: ${fault.en}`,
    zh: `${attribute}：${fault.zh}`,
  }),
  missing: (type: string): Bilingual => ({
    en: `a value of ${type} is required; found $.`,
    zh: `必须给出 ${type} 类型的值，实际为 $。`,
  }),
  type: (type: string, found: string): Bilingual => ({
    en: `expected ${type}, found ${found}.`,
    zh: `应为 ${type}，实际为 ${found}。`,
  }),
  integerForReal: (found: string): Bilingual => ({
    en: `expected a real, found the integer ${found}. A real needs a decimal point: ${found}.`,
    zh: `应为实数，实际为整数 ${found}。实数必须带小数点：${found}.`,
  }),
  unwrapped: (select: string, found: string, example: string): Bilingual => ({
    en: `a value in the select ${select} is wrapped in its type, such as ${example}; found ${found}.`,
    zh: `选择类型 ${select} 的值应写在类型名中，例如 ${example}；实际为 ${found}。`,
  }),
  wrapped: (type: string, found: string): Bilingual => ({
    en: `expected ${type} without a type name around it, since it is not a select; found ${found}.`,
    zh: `应为 ${type}，它不是选择类型，值的外面不应写类型名；实际为 ${found}。`,
  }),
  notInSelect: (select: string, found: string, near?: string): Bilingual => ({
    en: `expected a member of the select ${select}, found ${found}.${didYouMean(near).en}`,
    zh: `应为选择类型 ${select} 的成员，实际为 ${found}。${didYouMean(near).zh}`,
  }),
  mustBeDerived: (declarer: string, found: string): Bilingual => ({
    en: `${declarer} derives this attribute, so expected *; found ${found}.`,
    zh: `该属性在 ${declarer} 中是导出属性，应写作 *；实际为 ${found}。`,
  }),
  enumeration: (type: string, items: string[], found: string, near?: string): Bilingual => ({
    en: `expected an item of ${type} (${orList(items).en}), found ${found}.${didYouMean(near).en}`,
    zh: `应为 ${type} 的枚举项（${orList(items).zh}），实际为 ${found}。${didYouMean(near).zh}`,
  }),
  size: (range: Bilingual, found: number): Bilingual => ({
    en: `expected ${range.en} member(s), found ${found}.`,
    zh: `成员数应${range.zh} 个，实际为 ${found} 个。`,
  }),
  width: (type: string, range: Bilingual, found: number, bits: boolean): Bilingual => ({
    en: `${type} has ${range.en} ${bits ? 'bits' : 'characters'}; found ${found}.`,
    zh: `${type} 的长度应${range.zh} ${bits ? '位' : '个字符'}，实际为 ${found}。`,
  }),
  repeated: (found: string): Bilingual => ({
    en: `the members must all differ, but ${found} occurs more than once.`,
    zh: `成员不得重复，但 ${found} 出现了不止一次。`,
  }),
  dangling: (type: string, id: number): Bilingual => ({
    en: `expected ${type}, but #${id} is not in the file.`,
    zh: `应引用 ${type}，但文件中没有 #${id}。`,
  }),
  inverse: (range: Bilingual, role: string, found: number, users: string): Bilingual => ({
    en: `expected ${range.en} instance(s) to refer to this one through ${role}; found ${found}${users && ` (${users})`}.`,
    zh: `通过 ${role} 引用本实例的实例应${range.zh} 个，实际为 ${found} 个${users && `（${users}）`}。`,
  }),
};

export const ruleFaults = {
  broken: (rule: string): Bilingual => ({ en: `${rule} is false.`, zh: `不满足规则 ${rule}。` }),
  provision: (clause: string): Bilingual => ({
    en: `The provision ${clause} is not met.`,
    zh: `不符合 ${clause} 的规定。`,
  }),
  requires: (express: string): Bilingual => ({ en: `Expected: ${express}`, zh: `要求：${express}` }),
  found: (values: string[]): Bilingual => ({ en: `Found: ${values.join('; ')}`, zh: `实际：${values.join('；')}` }),
  cites: (clause: string): Bilingual => ({ en: `See ${clause}.`, zh: `见 ${clause}。` }),
  caseSlip: {
    en: 'It holds if letter case is ignored: a string differs from an allowed one only in case.',
    zh: '忽略大小写时该规则成立：有字符串与允许值仅大小写不同。',
  },
  defect: (reason: Bilingual): Bilingual => ({
    en: `This is a known defect of the published schema, so only a warning. ${reason.en}`,
    zh: `这是已发布模式的已知缺陷，故仅作警告。${reason.zh}`,
  }),
  unique: (rule: string, values: string, first: number): Bilingual => ({
    en: `${rule} requires a unique value, but #${first} already has ${values}.`,
    zh: `${rule} 要求取值唯一，但 #${first} 已有 ${values}。`,
  }),
  unchecked: (rule: string, reason: Bilingual): Bilingual => ({
    en: `${rule} could not be evaluated. ${reason.en}`,
    zh: `无法对 ${rule} 求值。${reason.zh}`,
  }),
};

export const evaluationLimits = {
  steps: { en: 'It went past the limit of steps for one rule.', zh: '求值步数超过了单条规则的上限。' },
  memory: { en: 'It went past the limit of memory or nesting.', zh: '求值所需的内存或嵌套深度超过了上限。' },
  depth: { en: 'Its calls are nested past the limit.', zh: '函数调用的嵌套深度超过了上限。' },
  cycle: {
    en: 'It would never end: the instances refer to each other in a cycle.',
    zh: '实例之间循环引用，求值无法结束。',
  },
  notSupplied: (name: string): Bilingual => ({
    en: `It needs ${name}, from a schema that was not supplied.`,
    zh: `它用到了 ${name}，但未提供声明该名称的模式。`,
  }),
};
