// A file's findings under their filter.
import type { Bilingual, Language } from '../../i18n/language.ts';
import { findingKindWords, findingWords } from '../../i18n/validate-page.ts';
import { number, severityWords } from '../../i18n/validator-element.ts';
import { groupFindings } from '../../validate/group.ts';
import type { Finding } from '../../validate/report.ts';
import { h } from '../dom.ts';
import { drawFault, type FindingContext } from './fault-view.ts';
import { findingTest } from './filter.ts';
import { pagedList } from './paged.ts';

function choiceOf(
  values: string[],
  words: Record<string, Bilingual>,
  label: string,
  all: string,
  lang: Language,
): HTMLSelectElement {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const options = Object.keys(words)
    .filter((value) => counts.has(value))
    .map((value) => h('option', { value }, `${words[value][lang]} (${number(counts.get(value) ?? 0)})`));
  return h('select', { 'aria-label': label }, h('option', { value: '' }, all), ...options);
}

export function findingsView(findings: Finding[], context: FindingContext): HTMLElement {
  const { lang } = context;
  const say = findingWords;
  const severities = findings.map(({ severity }) => severity);
  const kinds = findings.map(({ kind }) => kind);
  const severity = choiceOf(severities, severityWords, say.severity[lang], say.allSeverities[lang], lang);
  const kind = choiceOf(kinds, findingKindWords, say.kind[lang], say.allKinds[lang], lang);
  const words = h('input', { type: 'search', placeholder: say.filter[lang], 'aria-label': say.filter[lang] });
  const count = h('p', { class: 'soft matches', role: 'status' });
  const list = h('div');
  const faults = groupFindings(findings);
  const update = (): void => {
    const passes = findingTest({ severity: severity.value, kind: kind.value, words: words.value });
    const groups = faults.map((group) => group.filter(passes)).filter(({ length }) => length > 0);
    const matches = groups.reduce((sum, { length }) => sum + length, 0);
    count.textContent = say.matches(matches, groups.length)[lang];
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
