// The words of the page that counts Chinese names by source.
import type { Bilingual } from './language.ts';

export const nameCoverageWords = {
  title: { zh: '中文名称的来源', en: 'Where the Chinese names come from' },
  lead: {
    zh: '每个中文名称都注明来源。同一事物有几个名称时，按下面的顺序取用，其余的仍可查询。',
    en: 'Every Chinese name records its source. Where there are several, they rank as below, and the others can still be looked up.',
  },
  gb: {
    zh: '：标准中印出的名称，附条文号。即使有误也照录，建议的名称列在旁边。',
    en: ': the name that a standard prints, with its clause. It stays even when wrong, with a suggested name beside it.',
  },
  buildingsmart: {
    zh: '：官方属性集文件中自带的中文名称。',
    en: ': the Chinese names that come in the official property set files.',
  },
  'model-labelled': {
    zh: '：由语言模型依据官方定义、EXPRESS 和取自国家标准的术语库写出，未经人工审定。所有摘要和规则说明也属此类。',
    en: ': written by a language model from the official definitions, the EXPRESS and a term base drawn from the GB standards, and checked by no person. So are all summaries and rule sentences.',
  },
  counting: {
    zh: '属性、枚举项和规则在声明它的定义下计一次，继承的不重复计。',
    en: 'An attribute, item or rule counts once under each definition that declares it, and not again where it is inherited.',
  },
  kind: { zh: '类别', en: 'Kind' },
  none: { zh: '暂无', en: 'None' },
  total: { zh: '合计', en: 'Total' },
} satisfies Record<string, Bilingual>;
