import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

const box = (page) => page.getByRole('banner').getByRole('combobox');
const field = (page) => page.getByRole('searchbox');
const results = (page) => page.locator('#lookup-results .hit-names');

for (const lang of ['zh', 'en']) {
  test(`the Chinese name, the name and the short name lead to one page (${lang})`, async ({ page }) => {
    for (const query of ['映射项', 'mapped_item', 'MPPITM']) {
      await page.goto(`${lang}/download/`);
      await page.keyboard.press('/');
      await expect(box(page)).toBeFocused();
      await page.keyboard.insertText(query);
      await page.keyboard.press('Enter');
      await expect(page).toHaveURL(new RegExp(`/${lang}/step/mapped_item/$`));
    }
  });
}

test('the box works from the keyboard, and loads its index only when used', async ({ page }) => {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto('en/download/');
  expect(requests.filter((url) => url.includes('lookup.json'))).toEqual([]);
  await page.keyboard.press('Control+k');
  await page.keyboard.type('wall');
  const selected = page.getByRole('option', { selected: true });
  await expect(selected).toHaveAttribute('href', '/en/ifc4/IfcWall/');
  await page.keyboard.press('Escape');
  await expect(box(page)).toHaveAttribute('aria-expanded', 'false');
  await page.keyboard.press('ArrowDown');
  await expect(selected).toContainText('IfcWall');
  await page.keyboard.press('ArrowUp');
  await expect(selected).toHaveText('All results and full text');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/\/en\/lookup\/\?q=wall$/);
  await expect(results(page).first()).toHaveAttribute('href', '/en/ifc4/IfcWall/');
});

test('an input method keeps the keyboard until it has composed', async ({ page, context }) => {
  await page.goto('zh/download/');
  await box(page).fill('wall');
  await expect(page.getByRole('option').first()).toContainText('IfcWall');
  await box(page).selectText();
  const session = await context.newCDPSession(page);
  await session.send('Input.imeSetComposition', { text: 'door', selectionStart: 4, selectionEnd: 4 });
  await expect(box(page)).toHaveValue('door');
  await box(page).dispatchEvent('keydown', { key: 'Enter', isComposing: true });
  await expect(page.getByRole('option').first()).toContainText('IfcWall');
  await session.send('Input.insertText', { text: '映射项' });
  await box(page).dispatchEvent('keydown', { key: 'Enter', keyCode: 229 });
  await expect(page.getByRole('option').first()).toContainText('mapped_item');
  await expect(page).toHaveURL(/\/zh\/download\/$/);
});

test('an index that arrives during a composition searches nothing', async ({ page, context }) => {
  const held = new Promise((resolve) => page.route('**/lookup.json', resolve));
  await page.goto('zh/lookup/?q=wall');
  await field(page).selectText();
  const session = await context.newCDPSession(page);
  await session.send('Input.imeSetComposition', { text: 'door', selectionStart: 4, selectionEnd: 4 });
  await (await held).continue();
  await expect(results(page).first()).toContainText('IfcWall');
  await expect(page).toHaveURL(/q=wall$/);
});

test('the page keeps its query and filters in the URL, and full text follows the names', async ({ page }) => {
  await page.goto('en/lookup/');
  await field(page).fill('mapped item');
  await expect(results(page).first()).toContainText('mapped_item 映射项');
  await expect(page.locator('#lookup-results > li').first()).toContainText('GB/T 16656.43—1999');
  await expect(page.locator('#lookup-full-text mark').first()).toBeVisible();
  await page.getByLabel('Edition').selectOption('ifc4');
  await expect(page).toHaveURL(/\?q=mapped\+item&edition=ifc4$/);
  await page.getByRole('link', { name: '中文', exact: true }).click();
  await expect(results(page).first()).toHaveAttribute('href', '/zh/ifc4/IfcMappedItem/');
  await field(page).press('ArrowDown');
  await expect(results(page).first()).toBeFocused();
});

test('the list fills up below the window, grows on request, and comes back with Back', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 500 });
  await page.goto('en/lookup/?q=door');
  await expect(results(page)).toHaveCount(12);
  await field(page).fill('wall');
  await expect(results(page).first()).toContainText('IfcWall');
  await expect(results(page)).toHaveCount(12);
  const firstNames = await results(page).allTextContents();
  await page.locator('#lookup-more').click();
  await expect(results(page).nth(12)).toBeFocused();
  expect((await results(page).allTextContents()).slice(0, 12)).toEqual(firstNames);

  await field(page).fill('mapped_item');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/step\/mapped_item\/$/);
  await page.goBack();
  await expect(page).toHaveURL(/\?q=mapped_item$/);
});

test('markup in a query stays text', async ({ page }) => {
  await page.goto(`en/lookup/?${new URLSearchParams({ q: '"><qq zz=1>' })}`);
  await expect(page.locator('#lookup-status')).toContainText('No name matches “"><qq zz=1>”');
});

test('the page says when the index cannot be loaded, and tries again', async ({ page }) => {
  await page.route('**/lookup.json', (route) => route.abort());
  await page.goto('en/lookup/?q=wal');
  await expect(page.locator('#lookup-status')).toContainText('could not be loaded');
  await page.unroute('**/lookup.json');
  await field(page).fill('wall');
  await expect(results(page).first()).toContainText('IfcWall');
});

test('a pasted list becomes a table to copy or download', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('en/download/');
  await page.evaluate(() => navigator.clipboard.writeText('映射项\r\nRPRITM\r\n=zzqq()'));
  await box(page).press('ControlOrMeta+v');
  await expect(page.locator('#lookup-list tbody tr')).toHaveText([/mapped_item.*exact/, /表达项/, /not found/]);
  await page.getByRole('button', { name: 'Copy table' }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('映射项\tmapped_item\t映射项');
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Download CSV').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(
    /^\uFEFFInput,.*RPRITM,representation_item,表达项.*\n'=zzqq/s,
  );
});

test('the download page gives the files', async ({ page }) => {
  await page.goto('zh/download/');
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByLabel('STEP 41–43 CSV').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('mapped_item,entity,step,mapped_item,映射项,gb');
});
