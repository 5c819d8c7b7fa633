import ExcelJS from 'exceljs';
import { exportWords } from '../i18n/export.ts';
import type { Cell } from './delimited.ts';

const columnWidths: Record<string, number> = { id: 48, en: 36, zh: 28, citation: 32, summaryEn: 60, summaryZh: 60 };

/** Every cell is stored as a string, which no spreadsheet evaluates. */
export async function toXlsx(sheetName: string, [heading, ...rows]: Cell[][]): Promise<Uint8Array> {
  const workbook = new ExcelJS.Workbook();
  workbook.creator = 'biaoda';
  const sheet = workbook.addWorksheet(sheetName, { views: [{ state: 'frozen', xSplit: 1, ySplit: 1 }] });
  sheet.columns = heading.map(String).map((header) => ({ header, width: columnWidths[header] ?? 16 }));
  sheet.getRow(1).font = { bold: true };
  sheet.autoFilter = { from: { row: 1, column: 1 }, to: { row: rows.length + 1, column: heading.length } };
  sheet.addRows(rows.map((row) => row.map((cell) => cell || null)));
  workbook.addWorksheet('about').addRows([[exportWords.credit.zh], [exportWords.credit.en]]);
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}
