// The line format of content/glossary: `key | field | field # note`.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot, readContent } from '../sources/project.ts';

export interface Line {
  key: string;
  fields: string[];
  note?: string;
  /** Such as `content/glossary/terms.txt:12`. */
  place: string;
}

export function parseLines(text: string, file: string): Line[] {
  return text.split(/\r?\n/).flatMap((line, index) => {
    if (line.trim() === '' || line.startsWith('#')) return [];
    const [data, note] = line.split(/ # (.*)/);
    const [key, ...fields] = data.split('|').map((field) => field.trim());
    return [{ key, fields, note, place: `content/glossary/${file}:${index + 1}` }];
  });
}

/** The lines of one `.txt` file of the glossary, or of all the files in one of its folders. */
export function readLines(name: string): Line[] {
  const files = name.endsWith('.txt')
    ? [name]
    : readdirSync(join(projectRoot, 'content', 'glossary', name))
        .filter((file) => file.endsWith('.txt'))
        .sort()
        .map((file) => `${name}/${file}`);
  return files.flatMap((file) => parseLines(readContent('glossary', file), file));
}

const tables = new Map<string, Map<string, Line>>();

/** The same by key, read once in a process. */
export function readTable(name: string): Map<string, Line> {
  const table = tables.get(name) ?? new Map(readLines(name).map((line) => [line.key, line]));
  tables.set(name, table);
  return table;
}

/** The items of a field such as `墙; 墙体; 隔墙`. */
export function listOf(field = ''): string[] {
  return field
    .split(/[;；]/)
    .map((item) => item.trim())
    .filter(Boolean);
}
