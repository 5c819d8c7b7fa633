import { test as base, expect } from '@playwright/test';
import { listen, parallelAxes } from '../support/host.ts';

const test = base.extend({
  /** The site behind a server that can go down or deploy a new build, which it stamps on pages and data. */
  site: async ({ baseURL, page }, use) => {
    const site = { build: 'one', isUp: true };
    const { url, close } = await listen(async (request, response) => {
      if (!site.isUp) return request.socket.destroy();
      const { build } = site;
      const original = await fetch(new URL(request.url, baseURL), { headers: { 'Accept-Encoding': 'identity' } });
      const type = original.headers.get('content-type');
      let body = Buffer.from(await original.arrayBuffer());
      if (request.url.endsWith('/site.json')) body = JSON.stringify({ fingerprint: build });
      else if (type.includes('html')) body = String(body).replace('<html', `<html data-build="${build}"`);
      else if (/\/(editions|api)\//.test(request.url)) body = String(body).replace('{', `{"build":"${build}",`);
      response.writeHead(original.status, { 'Content-Type': type }).end(body);
    });
    site.root = new URL(new URL(baseURL).pathname, url).href;
    await page.goto(`${site.root}en/offline/`);
    await page.getByRole('button', { name: 'Keep for offline use' }).click();
    await expect(page.locator('#offline-status')).toContainText('Kept.');
    await use(site);
    close();
  },
});

const buildOf = (page, url) =>
  page.evaluate((address) => fetch(address).then(async (got) => (got.ok ? (await got.json()).build : got.status)), url);

test('the validator, the lookup and visited pages work offline, until the copy is deleted', async ({ page, site }) => {
  await page.goto(`${site.root}zh/step/mapped_item/`);
  await page.goto(`${site.root}en/`);
  site.isUp = false;
  await page.goto(`${site.root}en/lookup/?q=MPPITM`);
  await expect(page.getByRole('main')).toContainText('映射项');
  await page.goto(`${site.root}zh/step/mapped_item/`);
  await expect(page.locator('h1')).toContainText('mapped_item');
  await page.goto(`${site.root}en/validate/`);
  await page.getByLabel('Schema', { exact: true }).selectOption('IFC4');
  await page
    .getByLabel('Choose files')
    .setInputFiles({ name: 'a.ifc', mimeType: '', buffer: Buffer.from(parallelAxes) });
  await expect(page.locator('.verdict')).toContainText('1 error');
  await page.goto(`${site.root}en/ifc4/IfcWall/`);
  await expect(page.getByText('has not been kept')).toBeVisible();
  await page.getByRole('button', { name: 'Delete the offline copy' }).click();
  await expect(page.locator('#offline-status')).toContainText('Nothing is kept');
  expect(await page.evaluate(() => caches.keys())).toEqual([]);
});

test('the kept copy does not hide a site that no longer names its build', async ({ page, site }) => {
  site.build = undefined;
  await page.goto(`${site.root}en/validate/`);
  await expect(page.locator('html')).toHaveAttribute('data-build', 'undefined');
});

test('a page gets the data of its own build or none, and a new build replaces the old whole', async ({
  page,
  context,
  site,
}) => {
  const schema = `${site.root}data/editions/step.json`;
  await page.goto(`${site.root}en/guides/`);
  await page.goto(`${site.root}en/validate/`);
  site.build = 'two';
  const newer = await context.newPage();
  await newer.goto(`${site.root}en/validate/`);
  await expect(newer.locator('html')).toHaveAttribute('data-build', 'two');
  expect(await buildOf(newer, schema)).toBe('two');
  const kept = () => newer.evaluate(async (url) => (await caches.match(url)).text(), `${site.root}kept`);
  await expect.poll(kept).toBe('two');
  expect(await buildOf(page, schema)).toBe('one');
  expect(await buildOf(page, `${site.root}api/v1/step/mapped_item.json`)).toBe(409);
  site.isUp = false;
  await page.goto(`${site.root}en/guides/`);
  await expect(page.locator('h1')).toHaveText('Guides');
  await expect(page.locator('html')).toHaveAttribute('data-build', 'two');
  expect(await buildOf(page, schema)).toBe('two');
});
