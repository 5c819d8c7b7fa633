// The words of <biaoda-validator>, and of verdicts wherever the browser shows them.
import type { Bilingual } from './language.ts';
import { counted, grouped } from './phrases.ts';

export const severityWords = {
  error: { zh: '错误', en: 'Error' },
  warning: { zh: '警告', en: 'Warning' },
  unchecked: { zh: '未检查', en: 'Unchecked' },
} satisfies Record<string, Bilingual>;

export const verdictWords = {
  checking: { zh: '正在校验…', en: 'Checking…' },
  failed: { zh: '无法校验', en: 'Could not check' },
  valid: { zh: '没有错误', en: 'No errors' },
  errors: (count: number): Bilingual => ({ zh: `${grouped(count)} 个错误`, en: counted(count, 'error') }),
  warnings: (count: number): Bilingual => ({ zh: `${grouped(count)} 个警告`, en: counted(count, 'warning') }),
  incomplete: { zh: '部分规则未检查', en: 'some rules unchecked' },
  separator: { zh: '，', en: ', ' },
  line: (line: number): Bilingual => ({ zh: `第 ${line} 行`, en: `Line ${line}` }),
};

export const validatorWords = {
  editor: { zh: '可编辑的 Part 21 实例', en: 'Editable Part 21 instances' },
  findings: { zh: '校验结果', en: 'Findings' },
  more: (count: number): Bilingual => ({ zh: `另有 ${grouped(count)} 条`, en: `${grouped(count)} more` }),
  retry: { zh: '重试', en: 'Try again' },
  graph: { zh: '实例图', en: 'Graph' },
  copy: { zh: '复制', en: 'Copy' },
  share: { zh: '分享', en: 'Share' },
  embed: { zh: '嵌入', en: 'Embed this' },
  reset: { zh: '重置', en: 'Reset' },
};
