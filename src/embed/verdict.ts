// A report in words, for the element and the validate page alike.
import { editionTitles, isEditionId } from '../editions/editions.ts';
import type { Language } from '../i18n/language.ts';
import { verdictWords } from '../i18n/validator-element.ts';
import type { FileReport, Finding, Severity } from '../validate/report.ts';
import { h } from './dom.ts';
import { siteUrl } from './locations.ts';

function countSeverities(findings: readonly Finding[]): Record<Severity, number> {
  const counts = { error: 0, warning: 0, unchecked: 0 };
  for (const { severity } of findings) counts[severity]++;
  return counts;
}

export function summarise({ findings, complete }: FileReport, lang: Language): string {
  const { error, warning } = countSeverities(findings);
  return [
    error > 0 ? verdictWords.errors(error) : verdictWords.valid,
    ...(warning > 0 ? [verdictWords.warnings(warning)] : []),
    ...(complete ? [] : [verdictWords.incomplete]),
  ]
    .map((words) => words[lang])
    .join(verdictWords.separator[lang]);
}

export function editionTitle({ edition }: FileReport): string {
  return edition && isEditionId(edition) ? editionTitles[edition] : (edition ?? '');
}

/** The finding's rule, or else its attribute or entity, linked to its page. That opens apart, so that the reader's text or file stays. */
export function ruleLink({ rule, entity, attribute, href }: Finding): HTMLElement | undefined {
  const url = href ? siteUrl(href) : undefined;
  const label = rule ?? (url && [entity, attribute].filter(Boolean).join('.'));
  if (!label) return undefined;
  const name = h('code', {}, label);
  if (!url) return name;
  const isHere = url.split('#')[0] === location.href.split(/[?#]/)[0];
  return h('a', { href: url, target: isHere ? undefined : '_blank' }, name);
}
