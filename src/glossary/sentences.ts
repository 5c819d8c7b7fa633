import type { Bilingual } from '../i18n/language.ts';
import { listOf, readTable } from './lines.ts';

// Han characters take a space beside Latin letters and digits, and a template cannot know what will fill it.
const spaced = (text: string): string =>
  text.replace(/(?<=\p{sc=Han})(?=[A-Za-z\d])|(?<=[A-Za-z\d])(?=\p{sc=Han})/gu, ' ');

/** Reads `中文 | English`, or `=template argument argument`, which templates.txt spells out. */
export function sentenceOf([first, second]: string[], place: string): Bilingual | undefined {
  if (!first) return undefined;
  if (!first.startsWith('=')) {
    if (!second) throw new Error(`${place}: the English sentence is missing`);
    return { zh: first, en: second };
  }
  const [name, ...values] = first.slice(1).split(/\s+/);
  const [zh, en] = readTable('templates.txt').get(name)?.fields ?? [];
  if (!zh || !en) throw new Error(`${place}: templates.txt has no template "${name}"`);
  const fill = (text: string): string =>
    text.replace(/\{(\d)(:zh)?\}/g, (slot: string, number: string, translated?: string): string => {
      const value = values[Number(number) - 1];
      const filling = translated ? listOf(readTable('definitions').get(value)?.fields[0])[0] : value;
      if (!filling) throw new Error(`${place}: nothing fills ${slot} of the template "${name}"`);
      return filling;
    });
  return { zh: spaced(fill(zh)), en: fill(en) };
}
