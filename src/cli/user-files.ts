import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { cliWords } from '../i18n/cli.ts';
import { InputError } from '../i18n/input-error.ts';
import { namingFaults } from '../sources/file-faults.ts';

/** The bytes of a file that the user named; `-` is standard input. */
export function readUserFile(path: string, maxBytes: number): Uint8Array {
  return namingFaults('unreadable', path, () => {
    if (path !== '-' && statSync(path).size > maxBytes) throw new InputError(cliWords.tooLarge(path, maxBytes));
    const bytes = readFileSync(path === '-' ? 0 : path);
    if (bytes.length > maxBytes) throw new InputError(cliWords.tooLarge(path, maxBytes));
    return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  });
}

function fileNamesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((item) => (item.isDirectory() ? [] : [item.name]));
  } catch {
    return [];
  }
}

/** The files that `*.ifc` stands for, since Windows shells leave that to the program. Without any, the path itself. */
export function expandWildcards(path: string): string[] {
  if (!/[*?]/.test(basename(path)) || existsSync(path)) return [path];
  const escaped = basename(path).replace(/[.+^${}()|[\]\\]/g, '\\$&');
  const pattern = new RegExp(`^${escaped.replace(/\?/g, '.').replace(/\*+/g, '.*')}$`, 'isu');
  const names = fileNamesIn(dirname(path)).filter((name) => pattern.test(name));
  return names.length > 0 ? names.sort().map((name) => join(dirname(path), name)) : [path];
}
