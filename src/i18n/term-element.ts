// The words of <biaoda-term>.
import type { Bilingual } from './language.ts';

export const termWords = {
  modelMark: { zh: '模', en: 'ML' },
  open: { zh: '查看完整定义', en: 'Open the definition' },
  summaryBy: (source: string): Bilingual => ({ zh: `简介：${source}`, en: `Summary: ${source}` }),
  unknown: (name: string, edition: string): Bilingual => ({
    zh: `在 ${edition} 中找不到“${name}”。`,
    en: `"${name}" was not found in ${edition}.`,
  }),
};
