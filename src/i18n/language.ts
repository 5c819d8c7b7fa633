export const languages = ['zh', 'en'] as const;
export type Language = (typeof languages)[number];

/** One text in both languages. */
export type Bilingual = Record<Language, string>;

/** For `lang` and `hreflang` attributes. */
export const languageTags: Record<Language, string> = { zh: 'zh-CN', en: 'en' };

export const otherLanguage = (lang: Language): Language => (lang === 'zh' ? 'en' : 'zh');

/** The language for a locale or `lang` attribute such as `zh_CN.UTF-8` or `en-GB`. */
export function languageOf(locale: string | null | undefined): Language {
  return /^zh/i.test(locale ?? '') ? 'zh' : 'en';
}
