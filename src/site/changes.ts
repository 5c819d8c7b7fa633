// Differences between editions as HTML.
import type { Change } from '../dictionary/model.ts';
import { aspectWords, changeWords, historyWords, valueWords, verbWords } from '../i18n/changes.ts';
import { kindWords, templateWords } from '../i18n/definition.ts';
import type { Bilingual, Language } from '../i18n/language.ts';
import { groupBy } from '../dictionary/group.ts';
import { escapeHtml } from './html.ts';
import { breakable } from './markup.ts';

const kinds: Record<string, Bilingual> = { ...kindWords, ...templateWords };

function printValue(lang: Language, aspect: Change['aspect'], value: string | undefined): string {
  if (value === undefined) return changeWords.none[lang];
  const words = valueWords[`${aspect} ${value}`] ?? (aspect === 'kind' ? kinds[value] : undefined);
  return words?.[lang] ?? `<code>${escapeHtml(value)}</code>`;
}

function detailOf(lang: Language, { aspect, change, member, position, from, to }: Change): string {
  const subject = member && aspect !== 'label' ? `<code>${breakable(member)}</code>` : '';
  if (from === undefined && to === undefined) return subject + (position ? historyWords.atPosition(position)[lang] : '');
  const values = change === 'changed' ? [from, to] : [from ?? to];
  const text = values.map((value) => printValue(lang, aspect, value)).join(' → ');
  return subject ? `${subject}${lang === 'zh' ? '：' : ': '}${text}` : text;
}

/** List items, one for each sort of change, so that twenty new items take one line and not twenty. */
export function changeItems(lang: Language, changes: Change[]): string {
  return groupBy(changes, ({ change, aspect }) => `${change} ${aspect}`)
    .map(([, group]) => {
      const [{ change, aspect, from, to }] = group;
      const separator = (from ?? to) ? '<br>' : lang === 'zh' ? '、' : ', ';
      const details = group.map((each) => detailOf(lang, each)).join(separator);
      return `<li><span><b class="${change}">${verbWords[change][lang]}</b> ${aspectWords[aspect][lang]}</span> <span>${details}</span></li>`;
    })
    .join('');
}
