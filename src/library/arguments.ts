// JavaScript callers have no type checker, so arguments are checked here.
import { InputError } from '../i18n/input-error.ts';
import { type Language, languages } from '../i18n/language.ts';
import { libraryWords } from '../i18n/library.ts';
import { decodeText } from '../text/decode.ts';

export function oneOf<Word extends string>(
  option: string,
  given: Word | undefined,
  allowed: readonly Word[],
): Word | undefined {
  if (given === undefined || allowed.includes(given)) return given;
  throw new InputError(libraryWords.badOption(option, String(given), allowed));
}

export function languageOption(given: Language | undefined): Language {
  return oneOf('lang', given, languages) ?? 'en';
}

export function contents(given: string | Uint8Array): string | Uint8Array {
  if (typeof given === 'string') return given;
  // A Buffer's `slice` does not copy, so the readers get a plain view.
  if (ArrayBuffer.isView(given)) return new Uint8Array(given.buffer, given.byteOffset, given.byteLength);
  throw new InputError(libraryWords.badContents);
}

export function textOf(given: string | Uint8Array): string {
  const checked = contents(given);
  return typeof checked === 'string' ? checked.replace(/^\uFEFF/, '') : decodeText(checked);
}
