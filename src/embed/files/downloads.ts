import type { Language } from '../../i18n/language.ts';
import type { FileReport } from '../../validate/report.ts';
import { saveFile } from '../save-file.ts';
import { csvReport, jsonReport } from './report-data.ts';
import { htmlReport } from './report-html.ts';

const formats = {
  json: { type: 'application/json', write: jsonReport },
  csv: { type: 'text/csv', write: csvReport },
  html: { type: 'text/html', write: htmlReport },
};

export type ReportFormat = keyof typeof formats;

export async function downloadReport(reports: FileReport[], format: ReportFormat, lang: Language): Promise<void> {
  const { type, write } = formats[format];
  const parts: Blob[] = [];
  let rested = performance.now();
  for (const part of write(reports, lang)) {
    parts.push(new Blob([part]));
    if (performance.now() - rested < 20) continue;
    await new Promise((resolve) => setTimeout(resolve));
    rested = performance.now();
  }
  const stem = reports.length === 1 ? reports[0].file.replace(/\.\w+$/, '') : 'biaoda';
  saveFile(new Blob(parts, { type: `${type};charset=utf-8` }), `${stem}-report.${format}`);
}
