import { readFileSync, statSync } from 'node:fs';
import { cliWords } from '../i18n/cli.ts';
import { InputError } from '../i18n/input-error.ts';

/** Users' text with its control and direction characters spelt out, so that it cannot drive the terminal. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

/** A result, on standard output. */
export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** A result as JSON. The escapes of `printable` are JSON's own, so the values are unchanged. */
export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** Progress or a warning, on standard error. */
export function warn(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** The bytes of a file that the user named; `-` is standard input. */
export function readUserFile(path: string, maxBytes: number): Uint8Array {
  try {
    if (path !== '-' && statSync(path).size > maxBytes) throw new InputError(cliWords.tooLarge(path, maxBytes));
    const bytes = readFileSync(path === '-' ? 0 : path);
    if (bytes.length > maxBytes) throw new InputError(cliWords.tooLarge(path, maxBytes));
    return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code ? new InputError(cliWords.unreadable(path, code)) : error;
  }
}
