// The words of a report in the terminal.
import type { Bilingual } from './language.ts';
import { didYouMean } from './phrases.ts';

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

export const reportWords = {
  error: { en: 'error', zh: '错误' },
  warning: { en: 'warning', zh: '警告' },
  unchecked: { en: 'unchecked', zh: '未检查' },
  valid: { en: 'valid', zh: '通过' },
  validSoFar: { en: 'no error in what could be checked', zh: '已检查的部分没有错误' },
  invalid: { en: 'invalid', zh: '未通过' },
  notChecked: { en: 'could not be checked', zh: '无法校验' },
  more: (more: number, places: string[]): Bilingual => ({
    en: `${more} more of this kind: ${places.join(', ')}${more > places.length ? ', …' : ''}`,
    zh: `同类问题还有 ${more} 处：${places.join('、')}${more > places.length ? ' 等' : ''}`,
  }),
  line: (line: number): Bilingual => ({ en: `line ${line}`, zh: `第 ${line} 行` }),
  totals: (instances: number, errors: number, warnings: number, unchecked: number): Bilingual => ({
    en: `${count(instances, 'instance')}, ${count(errors, 'error')}, ${count(warnings, 'warning')}${unchecked ? `, ${unchecked} unchecked` : ''}`,
    zh: `${instances} 个实例，${errors} 个错误，${warnings} 个警告${unchecked ? `，${unchecked} 项未检查` : ''}`,
  }),
  unknownSchema: (given: string, editions: readonly string[], near?: string): Bilingual => ({
    en: `--schema takes an edition (${editions.join(', ')}) or an EXPRESS file; found "${given}".${didYouMean(near).en}`,
    zh: `--schema 的取值应为版本（${editions.join('、')}）或 EXPRESS 文件，实际为“${given}”。${didYouMean(near).zh}`,
  }),
  badId: (given: string): Bilingual => ({
    en: `Expected an instance number such as 12 or "#12"; found "${given}".`,
    zh: `应为实例编号，如 12 或 "#12"；实际为“${given}”。`,
  }),
  noInstance: (file: string, id: number): Bilingual => ({
    en: `${file} has no instance #${id}.`,
    zh: `${file} 中没有实例 #${id}。`,
  }),
  usedBy: { en: 'Referred to by', zh: '引用本实例的有' },
  modelLabelled: { en: '* The Chinese name is model-labelled.', zh: '* 中文名称由模型标注。' },
};
