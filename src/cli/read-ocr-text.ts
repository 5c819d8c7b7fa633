import { extractWords } from '../i18n/extract.ts';
import { InputError } from '../i18n/input-error.ts';
import { decodeText } from '../text/decode.ts';
import { kindUnlessText } from '../text/file-kind.ts';
import { readUserFile } from './user-files.ts';

/** A page of a standard is about 3 KB. */
const maxTextBytes = 8 * 1024 * 1024;

export function readOcrText(path: string): string {
  const text = decodeText(readUserFile(path, maxTextBytes));
  const kind = kindUnlessText(text);
  if (kind) throw new InputError(extractWords.notText(path, kind));
  return text;
}
