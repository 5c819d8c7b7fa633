// Reports for programs and spreadsheets, in pieces so that the page can breathe between them.
import { toCsv } from '../../export/delimited.ts';
import type { FileReport, Finding } from '../../validate/report.ts';

const findingsPerPiece = 1000;
const columns = [
  'severity',
  'kind',
  'rule',
  'instance',
  'entity',
  'attribute',
  'line',
  'column',
  'message',
  'href',
] as const;

function* slices(findings: Finding[]): Generator<Finding[]> {
  for (let from = 0; from < findings.length; from += findingsPerPiece)
    yield findings.slice(from, from + findingsPerPiece);
}

/** The same JSON as `biaoda validate --format json`, with one finding a line. */
export function* jsonReport(reports: FileReport[]): Generator<string> {
  yield '{"files":[';
  for (const [index, { findings, ...rest }] of reports.entries()) {
    yield `${index > 0 ? ',' : ''}\n${JSON.stringify(rest).slice(0, -1)},"findings":[`;
    let separator = '\n';
    for (const slice of slices(findings)) {
      yield separator + slice.map((finding) => JSON.stringify(finding)).join(',\n');
      separator = ',\n';
    }
    yield ']}';
  }
  yield '\n]}\n';
}

export function* csvReport(reports: FileReport[]): Generator<string> {
  yield toCsv([['file', ...columns]]);
  for (const { file, findings } of reports)
    for (const slice of slices(findings)) {
      const rows = slice.map((finding) => [file, ...columns.map((column) => finding[column])]);
      // Only the first piece keeps its byte-order mark.
      yield toCsv(rows).slice(1);
    }
}
