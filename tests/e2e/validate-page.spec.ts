import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { zipSync } from 'fflate';
import { parallelAxes, pipeSchema, placement } from '../support/host.ts';

const model = (data) => `ISO-10303-21;
HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','2025-01-01T00:00:00',(''),(''),'','','');FILE_SCHEMA(('IFC4'));ENDSEC;
DATA;\n${data}\nENDSEC;\nEND-ISO-10303-21;\n`;
const file = (name, content) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
const repeated = (count, record) =>
  Array.from({ length: count }, (_, index) => `#${index + 100}=${record};`).join('\n');
const wall = String.raw`#9=IFCWALL('2O2Fr$t4X7Zf8NOew3FLOH',$,'\X2\59165899\X0\<b>',$,$,#4,$,$,.SOLIDWAL.);`;

async function check(page, ...files) {
  await page.goto('en/validate/');
  await page.getByLabel('Choose files').setInputFiles(files);
}

async function download(page, name) {
  const [saved] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()]);
  return readFileSync(await saved.path(), 'utf8');
}

test('checks several files, names the wrong kind, and uploads nothing', async ({ page, baseURL }) => {
  const requests = [];
  page.context().on('request', (request) => requests.push(`${request.method()} ${request.url()}`));
  const zipped = zipSync({ 'a.ifc': Buffer.from(model(placement)) });
  await check(page, file('好 模型.ifczip', zipped), file('bad.ifc', model(parallelAxes)), file('a.pdf', '%PDF-1.7'));
  await expect(page.locator('.verdict')).toHaveText([/^No errors/, /^1 error/, 'Could not check']);
  await expect(page.locator('.file').last()).toContainText('PDF');
  await expect(page.locator('#validate-news')).toContainText(/a\.pdf: Could not check.*PDF/);
  expect(requests.filter((request) => !request.startsWith(`GET ${baseURL}`))).toEqual([]);
});

test('takes a dropped file, and a mended one replaces it', async ({ page }) => {
  await page.goto('en/validate/');
  for (const [text, verdict] of [
    [parallelAxes, /^1 error/],
    [placement, /^No errors/],
  ]) {
    const dataTransfer = await page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], 'a.ifc'));
      return transfer;
    }, model(text));
    await page.dispatchEvent('h1', 'drop', { dataTransfer });
    await expect(page.locator('.verdict')).toHaveText([verdict]);
  }
});

test("checks pasted instances against an edition, or against the reader's own schema", async ({ page }) => {
  await page.goto('en/validate/');
  await page.getByText('Paste text').click();
  await page.getByRole('textbox', { name: 'A whole file' }).fill('#1=PIPE(-1.);');
  await page.getByRole('button', { name: 'Check', exact: true }).click();
  await expect(page.locator('.verdict')).toContainText('choose a schema');
  await page.getByLabel('Schema', { exact: true }).selectOption('IFC4');
  await expect(page.locator('.faults')).toContainText('Unknown entity');
  await page.getByLabel('Choose files').setInputFiles(file('pipes.exp', pipeSchema));
  await expect(page.locator('.faults')).toContainText('pipe.Positive');
});

test('a finding opens on its instance, whose references lead on and back', async ({ page }) => {
  await check(page, file('a.ifc', model(`${placement}\n${wall}`)));
  await page.getByRole('listitem').filter({ hasText: 'Enumeration' }).getByRole('button', { name: 'Line 8' }).click();
  await expect(page.locator('.faults mark')).toHaveText('.SOLIDWAL.');
  await page.getByRole('button', { name: '#9 IfcWall' }).first().click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('row', { name: /^3 Name/ })).toContainText(/Name 名称.*'外墙<b>'/);
  await expect(dialog.locator('.faulty th > code')).toHaveText(['ObjectPlacement', 'PredefinedType']);
  await dialog.getByRole('button', { name: '#4' }).click();
  await expect(dialog.getByRole('heading', { level: 2 })).toContainText('#4 IfcAxis2Placement3D');
  await expect(dialog.locator('.referrers')).toHaveText('#9');
  await dialog.getByRole('button', { name: 'Back' }).click();
  await expect(dialog.getByRole('heading', { level: 2 })).toContainText('#9 IfcWall');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: '#9 IfcWall' }).first()).toBeFocused();
});

test('groups and filters thousands of findings, and downloads them all', async ({ page }) => {
  await check(page, file('=<i>.ifc', model(`${parallelAxes}\n${repeated(5000, 'IFCCARTESIANPOINT($)')}`)));
  await page.getByLabel('Severity').selectOption('error');
  await expect(page.locator('.matches')).toHaveText('5,001 findings in 2 groups');
  await page.getByText('4,999 more like this').click();
  await page.getByRole('button', { name: 'Show more (4,949 left)' }).click();
  await expect(page.locator('.repeats > li')).toHaveCount(100);
  await page.getByPlaceholder('Filter by').fill('＃104 cartesian');
  await expect(page.locator('.faults > li')).toHaveText([/#104 IfcCartesianPoint/]);
  await page.getByLabel('Kind', { exact: true }).selectOption('where');
  await expect(page.locator('.matches')).toHaveText('0 findings in 0 groups');

  const { files } = JSON.parse(await download(page, 'JSON'));
  expect(files).toMatchObject([{ file: '=<i>.ifc', edition: 'ifc4', instances: 5004, valid: false }]);
  expect(files[0].findings.filter(({ severity }) => severity === 'error')).toHaveLength(5001);
  const csv = await download(page, 'CSV');
  expect(csv.lastIndexOf('\uFEFF')).toBe(0);
  expect(csv.match(/^'=<i>\.ifc,error,/gm)).toHaveLength(5001);
  await page.setContent(await download(page, 'Printable HTML'));
  await expect(page.locator('h2')).toHaveText('=<i>.ifc');
  await expect(page.locator('h3.error', { hasText: 'Missing value' })).toContainText('5,000');
});

test('cancelling stops one file and loses no other', async ({ page }) => {
  await check(page, file('done.ifc', model(parallelAxes)));
  await expect(page.locator('.verdict')).toHaveText(/^1 error/);
  // A schema that does not arrive holds the check open for as long as the test needs.
  await page.route('**/editions/ifc2x3.json', () => {});
  await page.getByLabel('Choose files').setInputFiles(file('slow.ifc', model(placement).replace('IFC4', 'IFC2X3')));
  await expect(page.locator('.verdict').first()).toContainText('%');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.locator('.verdict')).toHaveText(['Cancelled', /^1 error/]);
  await expect.poll(() => page.workers().length).toBe(0);
  await page.getByRole('button', { name: '#4 IfcAxis2Placement3D' }).click();
  await expect(page.getByRole('dialog')).toContainText('RefDirection');
});
