import { sourceWords } from '../i18n/definition.ts';
import type { Language } from '../i18n/language.ts';
import type { Names } from './data.ts';
import { h } from './dom.ts';

/** A Chinese name, always with where it comes from. */
export function chineseName(name: Names[string], lang: Language): HTMLElement | undefined {
  if (!Array.isArray(name)) return undefined;
  const [text, source] = name;
  return h(
    'span',
    { class: 'chinese-name' },
    h('span', { lang: 'zh-CN' }, text),
    ' ',
    h('small', { class: 'badge' }, sourceWords[source][lang]),
  );
}
