import type { Bilingual, Language } from '../i18n/language.ts';
import { listOf, readTable } from './lines.ts';

const joiners = { zh: { comma: '、', or: ' 或 ' }, en: { comma: ', ', or: ' or ' } };

function alternatives(values: string[], lang: Language): string {
  const { comma, or } = joiners[lang];
  return [values.slice(0, -1).join(comma), values.at(-1)].filter(Boolean).join(or);
}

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
  const fill = (text: string, lang: Language): string =>
    text.replace(/\{(\d)(:zh|\+)?\}/g, (slot: string, number: string, form?: string): string => {
      const chosen = values.slice(Number(number) - 1, form === '+' ? undefined : Number(number));
      const filling =
        form === ':zh' ? listOf(readTable('definitions').get(chosen[0])?.fields[0])[0] : alternatives(chosen, lang);
      if (!filling) throw new Error(`${place}: nothing fills ${slot} of the template "${name}"`);
      return filling;
    });
  return { zh: spaced(fill(zh, 'zh')), en: fill(en, 'en') };
}
