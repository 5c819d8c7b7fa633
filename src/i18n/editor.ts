// The words of the editor.
import type { Bilingual, Language } from './language.ts';
import { counted } from './phrases.ts';

export const editorWords = {
  hint: {
    zh: '把光标移到某个值上，即可看到它是哪个属性。',
    en: 'Put the cursor on a value to see which attribute it is.',
  },
  attributeCount: (count: number): Bilingual => ({
    zh: `共 ${count} 个属性`,
    en: counted(count, 'attribute'),
  }),
  derived: { zh: '导出属性，写作 *', en: 'derived, so written *' },
  jump: (instance: string): Bilingual => ({ zh: `转到 ${instance}（F12）`, en: `Go to ${instance} (F12)` }),
};

/** CodeMirror's own words, by their English. */
export const editorPhrases: Record<Language, Record<string, string>> = {
  zh: { Completions: '补全建议', 'Selection deleted': '已删除所选内容' },
  en: {},
};
