// One fault: its first finding, with the repeats folded under it.
import type { Language } from '../../i18n/language.ts';
import { findingKindWords, findingWords, instanceWords } from '../../i18n/validate-page.ts';
import { severityWords, verdictWords } from '../../i18n/validator-element.ts';
import type { Finding } from '../../validate/report.ts';
import { button, type Child, h } from '../dom.ts';
import { failureText } from '../failure.ts';
import { ruleLink } from '../verdict.ts';
import type { Excerpt } from '../worker/checker.ts';
import { pagedList } from './paged.ts';

export interface FindingContext {
  lang: Language;
  open: (instance: number) => void;
  excerpt: (finding: Finding) => Promise<Excerpt | undefined>;
}

/** Unfolds the line of the file, marked where the fault begins. */
function lineButton(finding: Finding, { lang, excerpt }: FindingContext): HTMLElement {
  const source = h('pre', {}, instanceWords.loading[lang]);
  const toggle = async (): Promise<void> => {
    line.ariaExpanded = String(!source.isConnected);
    if (source.isConnected) return source.remove();
    line.parentElement?.after(source);
    try {
      const { before = '', from = '' } = (await excerpt(finding)) ?? {};
      const [first = ' '] = /^(?:[#\w.+-]+|.)/u.exec(from) ?? [];
      source.replaceChildren(before, h('mark', {}, first), from.slice(first.length));
    } catch (error) {
      source.textContent = failureText(error)[lang];
    }
  };
  const line = button(verdictWords.line(finding.line)[lang], toggle, 'reference');
  line.ariaExpanded = 'false';
  return line;
}

function placeOf(finding: Finding, context: FindingContext): Child[] {
  const { instance, entity } = finding;
  return [
    instance !== null && button(`#${instance} ${entity ?? ''}`.trim(), () => context.open(instance), 'reference'),
    lineButton(finding, context),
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

export function drawFault(group: Finding[], context: FindingContext): HTMLElement {
  const { lang } = context;
  const entry = h('li', {}, ...describeFinding(group[0], lang, placeOf(group[0], context)));
  if (group.length === 1) return entry;
  const drawRepeat = (finding: Finding): HTMLElement => {
    const place = h('div', { class: 'about' }, ...placeOf(finding, context));
    return h('li', {}, place, h('p', { class: 'message' }, finding.message));
  };
  const repeats = h('details', {}, h('summary', {}, findingWords.repeats(group.length - 1)[lang]));
  const fillIn = (): void => repeats.append(pagedList('repeats', group.slice(1), 50, drawRepeat, lang));
  repeats.addEventListener('toggle', fillIn, { once: true });
  entry.append(repeats);
  return entry;
}
