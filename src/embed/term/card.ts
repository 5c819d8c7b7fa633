import type { ChineseName } from '../../dictionary/model.ts';
import { type EditionId, editionTitles } from '../../editions/editions.ts';
import { sourceWords } from '../../i18n/definition.ts';
import type { Language } from '../../i18n/language.ts';
import { termWords } from '../../i18n/term-element.ts';
import { chineseName } from '../chinese-name.ts';
import { type Child, h } from '../dom.ts';
import { siteUrl } from '../locations.ts';
import type { TermFacts } from './facts.ts';

/** The Chinese name in the host's sentence. Ours carries the mark that it has on the site's pages. */
export function inlineName({ text, source }: ChineseName, lang: Language): HTMLElement {
  const mark = source === 'model-labelled' && termWords.modelMark[lang];
  return h('span', { lang: 'zh-CN', 'data-mark': mark }, ` ${text}`);
}

export function cardContent({ id, zh, summary, path }: TermFacts, edition: EditionId, lang: Language): Child[] {
  const href = path && siteUrl(`${lang}/${path}`);
  const sentences = summary && [h('p', { lang: 'zh-CN' }, summary.zh), h('p', { lang: 'en' }, summary.en)];
  return [
    h('p', {}, h('b', {}, h('code', {}, id)), ' ', h('small', { class: 'badge' }, editionTitles[edition])),
    zh && h('p', {}, chineseName([zh.text, zh.source], lang)),
    zh?.standard && h('p', { class: 'soft' }, [zh.standard, zh.clause].filter(Boolean).join(' ')),
    ...((lang === 'zh' ? sentences : sentences?.reverse()) ?? []),
    summary && h('p', { class: 'soft' }, termWords.summaryBy(sourceWords['model-labelled'][lang])[lang]),
    href && h('p', {}, h('a', { href, target: '_blank' }, termWords.open[lang])),
  ];
}
