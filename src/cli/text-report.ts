import stringWidth from 'string-width';
import type { Language } from '../i18n/language.ts';
import { reportWords } from '../i18n/report.ts';
import { groupFindings } from '../validate/group.ts';
import type { Finding, Severity } from '../validate/report.ts';
import type { CheckResult } from '../validate/validator.ts';
import { printable } from './terminal.ts';

const placesShown = 8;

/** A line of a file with a caret under the place, however wide the characters before it are. */
export function caretLines(line: number, before: string, from: string): string[] {
  const [head, tail] = [before, from].map((text) => printable(text.replaceAll('\t', ' ')));
  return [`  ${line} | ${head}${tail}`, `  ${' '.repeat(String(line).length)} | ${' '.repeat(stringWidth(head))}^`];
}

function describeGroup([first, ...rest]: Finding[], { report, excerpt }: CheckResult, lang: Language): string[] {
  const { line, column, severity, kind, instance, entity, message, href } = first;
  const subject = [instance !== null && `#${instance}`, entity].filter(Boolean).join(' ');
  const { before, from } = excerpt(first);
  const isPlaced = instance !== null || (kind !== 'rule' && (line > 1 || column > 1 || kind === 'syntax'));
  const places = rest
    .slice(0, placesShown)
    .map((other) => (other.instance === null ? reportWords.line(other.line)[lang] : `#${other.instance}`));
  return [
    `${report.file}:${line}:${column}: ${reportWords[severity][lang]} [${kind}] ${subject}`.trimEnd(),
    ...message.split('\n').map((text) => `  ${text}`),
    ...(isPlaced ? caretLines(line, before, from) : []),
    ...(href ? [`  → ${href}`] : []),
    ...(rest.length > 0 ? [`  ${reportWords.more(rest.length, places)[lang]}`] : []),
    '',
  ];
}

export function describeFindings(findings: readonly Finding[], result: CheckResult, lang: Language): string[] {
  return groupFindings(findings).flatMap((group) => describeGroup(group, result, lang));
}

export function textReport(result: CheckResult, lang: Language): string {
  const { file, edition, instances, valid, complete, findings } = result.report;
  const count = (severity: Severity): number => findings.filter((finding) => finding.severity === severity).length;
  const verdict = !valid ? 'invalid' : !result.checked ? 'notChecked' : complete ? 'valid' : 'validSoFar';
  const totals = reportWords.totals(instances, count('error'), count('warning'), count('unchecked'))[lang];
  return [
    ...describeFindings(findings, result, lang),
    `${file}: ${reportWords[verdict][lang]} (${edition ? `${edition}; ` : ''}${totals})`,
  ].join('\n');
}
