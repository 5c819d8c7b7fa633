// What the library says about the arguments that it is given.

import type { Bilingual } from './language.ts';
import { didYouMean } from './phrases.ts';

export const libraryWords = {
  badOption: (option: string, given: string, allowed: readonly string[]): Bilingual => ({
    en: `The option ${option} takes ${allowed.join(', ')}; found "${given}".`,
    zh: `选项 ${option} 的取值应为 ${allowed.join('、')} 之一，实际为“${given}”。`,
  }),
  badLimit: (given: string): Bilingual => ({
    en: `The option limit takes a whole number of at least 1; found ${given}.`,
    zh: `选项 limit 应为不小于 1 的整数，实际为 ${given}。`,
  }),
  badContents: {
    en: 'Expected the contents of a file, as a string or a Uint8Array.',
    zh: '应传入文件的内容（字符串或 Uint8Array）。',
  },
  nothingToDraw: (name: string, near?: string): Bilingual => ({
    en: `There is no entity, type or subschema ${name}.${didYouMean(near).en}`,
    zh: `没有名为 ${name} 的实体、类型或子模式。${didYouMean(near).zh}`,
  }),
};
