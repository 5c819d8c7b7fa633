import { loadWords } from '../i18n/embed-loading.ts';
import { InputError } from '../i18n/input-error.ts';
import type { Bilingual } from '../i18n/language.ts';

/** What to tell the reader about anything that was thrown. */
export function failureText(error: unknown): Bilingual {
  if (error instanceof InputError) return error.text;
  return loadWords.unexpected(error instanceof Error ? error.message : String(error));
}
