import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { afterAll, expect, test } from 'vitest';
import { toCsv } from '../../../src/export/delimited.ts';
import { toXlsx } from '../../../src/export/xlsx.ts';
import { biaoda } from '../../support/command.ts';

const folder = mkdtempSync(join(tmpdir(), 'biaoda-export-'));
afterAll(() => rmSync(folder, { recursive: true }));

const exportStep = (...args) => biaoda(['export', '--edition', 'step', ...args], { env: { XDG_CACHE_HOME: folder } });
const formulas = ['=1+1', '+A1', '-2+3', '@SUM(A1)', ' =1', '＝1'];

async function firstSheet(bytes) {
  const workbook = new ExcelJS.Workbook();
  await workbook.xlsx.load(bytes);
  return workbook.worksheets[0];
}

test('CSV has a byte-order mark and quotes what needs it', () => {
  expect(toCsv([['墙', 'a,"b"', 'c\nd', null, -1]])).toBe('\uFEFF墙,"a,""b""","c\nd",,-1\r\n');
});

test.each(formulas)('%j is no formula in CSV or xlsx', async (text) => {
  expect(toCsv([[text]])).toBe(`\uFEFF'${text}\r\n`);
  const cell = (await firstSheet(await toXlsx('step', [['id'], [text]]))).getCell('A2');
  expect([cell.type, cell.value]).toEqual([ExcelJS.ValueType.String, text]);
});

test('JSON, CSV and xlsx hold the same rows, as lookup gives them', async () => {
  const { terms } = JSON.parse((await exportStep('--format', 'json')).stdout);
  const lookup = await biaoda(['lookup', 'MPPITM', '--format', 'json'], { env: { XDG_CACHE_HOME: folder } });
  expect(terms).toContainEqual(JSON.parse(lookup.stdout).results[0]);

  const csv = (await exportStep('--format', 'csv')).stdout;
  expect(csv).toMatch(/^\uFEFFid,kind,edition,en,zh,zhSource,href,/);
  expect(csv).toContain('\r\nmapped_item,entity,step,mapped_item,映射项,gb,');
  expect(csv.trimEnd().split('\r\n')).toHaveLength(terms.length + 1);

  const path = join(folder, '数据 字典.xlsx');
  expect(await exportStep('--out', path)).toMatchObject({ code: 0, stdout: '' });
  const sheet = await firstSheet(readFileSync(path));
  expect(sheet.getColumn(1).values.slice(2)).toEqual(terms.map(({ id }) => id));
  expect(sheet.getColumn(5).values).toContain('映射项');
});

test.each([
  [['export'], '--edition'],
  [['export', '--edition', 'step', '--format', 'xls'], 'xlsx'],
  [['export', '--edition', 'ap242'], 'biaoda sources'],
  [['export', '--edition', 'step', '--out', join(folder, 'missing', 'a.csv')], 'its folder does not exist'],
])('%j is refused with its cause', async (args, cause) => {
  const { code, stdout, stderr } = await biaoda(args, { env: { BIAODA_SOURCES: 'none' } });
  expect([code, stdout, stderr]).toEqual([2, '', expect.stringContaining(cause)]);
});
