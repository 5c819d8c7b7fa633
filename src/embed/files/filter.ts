import type { Finding } from '../../validate/report.ts';

/** An empty field lets everything through. */
export interface Filter {
  severity: string;
  kind: string;
  words: string;
}

function wordTest(word: string): (finding: Finding) => boolean {
  const id = /^#(\d+)$/.exec(word)?.[1];
  if (id) return ({ instance }) => instance === Number(id);
  const pattern = new RegExp(word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'i');
  return ({ entity, rule, attribute, message }) =>
    [entity, rule, attribute, message].some((text) => text !== null && pattern.test(text));
}

export function findingTest({ severity, kind, words }: Filter): (finding: Finding) => boolean {
  // A Chinese keyboard gives ＃１２, which is #12. Messages keep their full-width punctuation.
  const narrow = words.replace(/[＃０-９Ａ-Ｚａ-ｚ]/g, (character) => character.normalize('NFKC'));
  const tests = (narrow.match(/\S+/g) ?? []).map(wordTest);
  return (finding) =>
    (!severity || finding.severity === severity) &&
    (!kind || finding.kind === kind) &&
    tests.every((test) => test(finding));
}
