// Differences between editions as HTML.

import { groupBy } from '../collections/group.ts';
import type { Change } from '../dictionary/model.ts';
import { aspectWords, changeWords, historyWords, valueWords, verbWords } from '../i18n/changes.ts';
import { kindWords, templateWords } from '../i18n/definition.ts';
import type { Bilingual, Language } from '../i18n/language.ts';
import { escapeHtml } from '../text/escape-html.ts';
import { breakable } from './html.ts';

const kinds: Record<string, Bilingual> = { ...kindWords, ...templateWords };

function printValue(lang: Language, aspect: Change['aspect'], value: string | undefined): string {
  if (value === undefined) return changeWords.none[lang];
  const words = valueWords[`${aspect} ${value}`] ?? (aspect === 'kind' ? kinds[value] : undefined);
  return words?.[lang] ?? `<code>${escapeHtml(value)}</code>`;
}

/** The two versions of an expression are long, so they open on request. */
function isFolded(aspect: Change['aspect'], change: Change['change']): boolean {
  return change === 'changed' && (aspect === 'rule' || aspect === 'derivation');
}

function detailOf(lang: Language, { aspect, change, member, position, from, to, inherited }: Change): string {
  const subject = member && (aspect !== 'label' || inherited) ? `<code>${breakable(member)}</code>` : '';
  if (from === undefined && to === undefined)
    return subject + (position ? historyWords.atPosition(position)[lang] : '');
  if (isFolded(aspect, change)) {
    const [before, after] = [from, to].map((code) => printValue(lang, aspect, code));
    return `<details class="print-open"><summary>${subject}</summary><del>${before}</del><ins>${after}</ins></details>`;
  }
  const values = change === 'changed' ? [from, to] : [from ?? to];
  const text = values.map((value) => printValue(lang, aspect, value)).join(' → ');
  return subject ? `${subject}${lang === 'zh' ? '：' : ': '}${text}` : text;
}

/** List items, one for each sort of change, so that twenty new items take one line and not twenty. */
export function changeItems(lang: Language, changes: Change[]): string {
  return groupBy(changes, ({ change, aspect }) => `${change} ${aspect}`)
    .map(([, group]) => {
      const [{ change, aspect, from, to }] = group;
      const comma = lang === 'zh' ? '、' : ', ';
      const separator = isFolded(aspect, change) ? '' : (from ?? to) ? '<br>' : comma;
      const details = group.map((each) => detailOf(lang, each)).join(separator);
      return `<li><span><b class="${change}">${verbWords[change][lang]}</b>${lang === 'zh' ? '' : ' '}${aspectWords[aspect][lang]}</span> <div>${details}</div></li>`;
    })
    .join('');
}
