import type { Language } from '../../i18n/language.ts';
import { severityWords, validatorWords, verdictWords } from '../../i18n/validator-element.ts';
import type { Finding } from '../../validate/report.ts';
import { button, h } from '../dom.ts';
import { ruleLink } from '../verdict.ts';

const maxListed = 50;

export function listFindings(findings: Finding[], lang: Language, onPick: (finding: Finding) => void): HTMLElement[] {
  const item = (finding: Finding): HTMLElement =>
    h(
      'li',
      { class: finding.severity },
      h(
        'div',
        { class: 'about' },
        h('b', {}, severityWords[finding.severity][lang]),
        button(verdictWords.line(finding.line)[lang], () => onPick(finding)),
        ruleLink(finding),
      ),
      h('div', { class: 'message' }, finding.message),
    );
  const items = findings.slice(0, maxListed).map(item);
  const rest = findings.length - maxListed;
  return rest > 0 ? [...items, h('li', { class: 'soft' }, validatorWords.more(rest)[lang])] : items;
}

/** A finding as a screen reader should say it. */
export function speakFinding({ line, message }: Finding, lang: Language): string {
  return `${verdictWords.line(line)[lang]}${verdictWords.separator[lang]}${message}`;
}
