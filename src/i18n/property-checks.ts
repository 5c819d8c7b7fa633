// The words of findings about standard property and quantity sets.

import type { Bilingual } from './language.ts';
import { didYouMean } from './phrases.ts';

export const propertyFaults = {
  unknownSet: (name: string, near?: string): Bilingual => ({
    en: `${name} is not a standard set, but Pset_ and Qto_ are reserved for those.${didYouMean(near).en}`,
    zh: `${name} 不是标准属性集或数量集，而 Pset_ 和 Qto_ 前缀为标准集专用。${didYouMean(near).zh}`,
  }),
  unknownProperty: (set: string, name: string, near?: string): Bilingual => ({
    en: `${set} has no member ${name}.${didYouMean(near).en}`,
    zh: `${set} 中没有 ${name}。${didYouMean(near).zh}`,
  }),
  expected: (subject: string, wanted: string, found: string, near?: string): Bilingual => ({
    en: `${subject}: expected ${wanted}, found ${found}.${didYouMean(near).en}`,
    zh: `${subject}：应为 ${wanted}，实际为 ${found}。${didYouMean(near).zh}`,
  }),
  notApplicable: (set: string, wanted: string, found: string): Bilingual => ({
    en: `${set} applies to ${wanted}; found it on ${found}.`,
    zh: `${set} 适用于 ${wanted}，实际用在了 ${found} 上。`,
  }),
  notListed: (name: string): Bilingual => ({
    en: `${name} was not checked: the list of standard sets is incomplete without the official files.`,
    zh: `未检查 ${name}：未安装官方文件，标准属性集清单不完整。`,
  }),
};
