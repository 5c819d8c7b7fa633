// A file's findings under their filter.
import type { Bilingual, Language } from '../../i18n/language.ts';
import { grouped } from '../../i18n/phrases.ts';
import { findingKindWords, findingWords } from '../../i18n/validate-page.ts';
import { severityWords } from '../../i18n/validator-element.ts';
import type { Finding } from '../../validate/report.ts';
import { h } from '../dom.ts';
import { drawFault, type FindingContext } from './fault-view.ts';
import { findingTest } from './filter.ts';
import { pagedList } from './paged.ts';

/** A list of the severities or kinds that occur, with their counts. All findings of a fault share both. */
function choiceOf(faults: Finding[][], field: 'severity' | 'kind', lang: Language): HTMLSelectElement {
  const words: Record<string, Bilingual> = field === 'kind' ? findingKindWords : severityWords;
  const all = field === 'kind' ? findingWords.allKinds : findingWords.allSeverities;
  const options = Object.entries(words).map(([value, name]) => {
    const count = faults.reduce((sum, group) => sum + (group[0][field] === value ? group.length : 0), 0);
    return count > 0 && h('option', { value }, `${name[lang]} (${grouped(count)})`);
  });
  return h('select', { 'aria-label': findingWords[field][lang] }, h('option', { value: '' }, all[lang]), ...options);
}

export function findingsView(faults: Finding[][], context: FindingContext): HTMLElement {
  const { lang } = context;
  const severity = choiceOf(faults, 'severity', lang);
  const kind = choiceOf(faults, 'kind', lang);
  const words = h('input', {
    type: 'search',
    placeholder: findingWords.filter[lang],
    'aria-label': findingWords.filter[lang],
  });
  const count = h('p', { class: 'soft matches', role: 'status' });
  const list = h('div');
  const update = (): void => {
    const passes = findingTest({ severity: severity.value, kind: kind.value, words: words.value });
    const groups = faults.map((group) => group.filter(passes)).filter(({ length }) => length > 0);
    const matches = groups.reduce((sum, { length }) => sum + length, 0);
    count.textContent = findingWords.matches(matches, groups.length)[lang];
    list.replaceChildren(pagedList('faults', groups, 50, (group) => drawFault(group, context), lang));
  };
  let timer: number | undefined;
  const updateSoon = (event: Event): void => {
    clearTimeout(timer);
    if (!(event as InputEvent).isComposing) timer = window.setTimeout(update, 120);
  };
  for (const type of ['input', 'compositionend']) words.addEventListener(type, updateSoon);
  for (const choice of [severity, kind]) choice.addEventListener('change', update);
  update();
  return h('div', {}, h('div', { class: 'filter' }, words, severity, kind), count, list);
}
