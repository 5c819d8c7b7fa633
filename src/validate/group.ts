import { groupBy } from '../collections/group.ts';
import type { Finding, Severity } from './report.ts';

const severityOrder: Severity[] = ['error', 'warning', 'unchecked'];

/** What repeats of one fault share. Without a rule or attribute that is the message, less its numbers. */
function faultKey({ severity, kind, rule, attribute, message, href }: Finding): string {
  const wording = rule ? '' : kind === 'encoding' ? message.slice(0, 12) : message.replace(/#?\d+/g, '');
  return JSON.stringify([
    severity,
    kind,
    rule ?? (attribute && kind !== 'encoding' ? href : wording),
    kind !== 'encoding' && attribute,
  ]);
}

/** The findings gathered by fault: errors first, and otherwise in the order of the file. */
export function groupFindings(findings: readonly Finding[]): Finding[][] {
  return groupBy(findings, faultKey)
    .map(([, group]) => group)
    .sort(([one], [other]) => severityOrder.indexOf(one.severity) - severityOrder.indexOf(other.severity));
}
