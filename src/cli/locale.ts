import { type Language, languageOf } from '../i18n/language.ts';

/** Windows sets no locale variable, so there Intl tells. */
export function localeLanguage(): Language {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  return languageOf(LC_ALL || LC_MESSAGES || LANG || Intl.DateTimeFormat().resolvedOptions().locale);
}
