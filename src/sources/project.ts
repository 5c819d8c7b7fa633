import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decodeText } from '../text/decode.ts';

function findRoot(start: string): string | undefined {
  if (existsSync(join(start, 'content', 'sources.json'))) return start;
  return dirname(start) === start ? undefined : findRoot(dirname(start));
}

/** The folder that holds `content/`. Searched for, because this module also runs from inside bundles. */
export const projectRoot: string = findRoot(dirname(fileURLToPath(import.meta.url))) ?? process.cwd();

export function readTextFile(path: string): string {
  return decodeText(readFileSync(path));
}

/** A text file under `content/`. */
export function readContent(...path: string[]): string {
  return readTextFile(join(projectRoot, 'content', ...path));
}

export function packageVersion(): string {
  return JSON.parse(readTextFile(join(projectRoot, 'package.json'))).version;
}
