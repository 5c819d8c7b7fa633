// A file's findings: the filter, and one entry for each fault with its repeats folded.
import type { Bilingual, Language } from '../../i18n/language.ts';
import { findingKindWords, findingWords } from '../../i18n/validate-page.ts';
import { number, severityWords, verdictWords } from '../../i18n/validator-element.ts';
import { groupFindings } from '../../validate/group.ts';
import type { Finding } from '../../validate/report.ts';
import { button, type Child, h } from '../dom.ts';
import { ruleLink } from '../verdict.ts';
import { filterFindings } from './filter.ts';
import { pagedList } from './paged.ts';

type OpenInstance = (id: number) => void;

function placeOf({ line, instance, entity }: Finding, lang: Language, open: OpenInstance): Child[] {
  return [
    instance !== null && button(`#${instance} ${entity ?? ''}`.trim(), () => open(instance), 'reference'),
    h('span', { class: 'soft' }, verdictWords.line(line)[lang]),
  ];
}

export function describeFinding(finding: Finding, lang: Language, place: Child[] = []): HTMLElement[] {
  const { severity, kind, message } = finding;
  const badge = h('b', { class: `severity ${severity}` }, severityWords[severity][lang]);
  return [
    h('div', { class: 'about' }, badge, h('span', {}, findingKindWords[kind][lang]), ruleLink(finding), ...place),
    h('p', { class: 'message' }, message),
  ];
}

function drawGroup(group: Finding[], lang: Language, open: OpenInstance): HTMLElement {
  const entry = h('li', {}, ...describeFinding(group[0], lang, placeOf(group[0], lang, open)));
  if (group.length === 1) return entry;
  const drawRepeat = (finding: Finding): HTMLElement =>
    h(
      'li',
      {},
      h('div', { class: 'about' }, ...placeOf(finding, lang, open)),
      h('p', { class: 'message' }, finding.message),
    );
  const repeats = h('details', {}, h('summary', {}, findingWords.repeats(group.length - 1)[lang]));
  const fillIn = (): void => repeats.append(pagedList('repeats', group.slice(1), 50, drawRepeat, lang));
  repeats.addEventListener('toggle', fillIn, { once: true });
  entry.append(repeats);
  return entry;
}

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

export function findingsView(findings: Finding[], lang: Language, open: OpenInstance): HTMLElement {
  const say = findingWords;
  const severities = findings.map(({ severity }) => severity);
  const kinds = findings.map(({ kind }) => kind);
  const severity = choiceOf(severities, severityWords, say.severity[lang], say.allSeverities[lang], lang);
  const kind = choiceOf(kinds, findingKindWords, say.kind[lang], say.allKinds[lang], lang);
  const words = h('input', { type: 'search', placeholder: say.filter[lang], 'aria-label': say.filter[lang] });
  const count = h('p', { class: 'soft matches', role: 'status' });
  const list = h('div');
  const update = (): void => {
    const matches = filterFindings(findings, { severity: severity.value, kind: kind.value, words: words.value });
    const groups = groupFindings(matches);
    count.textContent = say.matches(matches.length, groups.length)[lang];
    list.replaceChildren(pagedList('faults', groups, 50, (group) => drawGroup(group, lang, open), lang));
  };
  let timer: number | undefined;
  const updateSoon = (event: Event): void => {
    clearTimeout(timer);
    if (!(event as InputEvent).isComposing) timer = window.setTimeout(update, 120);
  };
  update();
  const filter = h(
    'div',
    { class: 'filter', oninput: updateSoon, oncompositionend: updateSoon },
    words,
    severity,
    kind,
  );
  return h('div', {}, filter, count, list);
}
