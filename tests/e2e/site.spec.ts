import { expect, test } from '@playwright/test';
import { z } from 'zod';
import { hasOfficialFiles } from '../support/shared.ts';

test.describe('the root leads to the reader’s language', () => {
  test.use({ locale: 'zh-CN' });

  test('by the browser, then by their last choice', async ({ page }) => {
    await page.goto('./');
    await expect(page).toHaveURL(/\/zh\/$/);
    await page.getByRole('link', { name: 'English' }).click();
    await expect(page).toHaveURL(/\/en\/$/);
    await page.goto('./');
    await expect(page).toHaveURL(/\/en\/$/);
  });
});

test('the language switch stays on the page and its anchor', async ({ page }) => {
  await page.goto('en/ifc4/IfcAxis2Placement3D/#Axis');
  await page.getByRole('link', { name: '中文', exact: true }).press('Enter');
  await expect(page).toHaveURL(/zh\/ifc4\/IfcAxis2Placement3D\/#Axis$/);
  await expect(page.locator('html')).toHaveAttribute('lang', 'zh-CN');
});

test('the theme that a reader picks lasts', async ({ page }) => {
  await page.goto('en/reference/');
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await page.goto('en/ifc4/');
  await expect(page.getByRole('button', { name: 'Dark theme' })).toHaveAttribute('aria-pressed', 'true');
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(21, 24, 30)');
});

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });

  test('a reader goes from the home page to an entity, and on through its code', async ({ page }) => {
    await page.goto('zh/');
    await page.getByRole('link', { name: 'STEP 41–43' }).click();
    await page.getByRole('link', { name: 'representation_schema', exact: true }).click();
    await page.getByRole('table').getByRole('link', { name: 'mapped_item', exact: true }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('mapped_item 映射项');
    await expect(page.locator('.meta')).toContainText(/MPPITM.*GB\/T 16656.43—1999 4.4.11/s);
    await expect(page.locator('td.position + th > code')).toHaveText(['name', 'mapping_source', 'mapping_target']);
    await page.locator('pre.express').getByRole('link', { name: 'acyclic_mapped_representation' }).click();
    await page.getByRole('link', { name: 'mapped_item.WR1' }).first().click();
    await expect(page.locator(':target')).toContainText('using_representations');
  });
});

test('a page switches to another edition and to its counterpart', async ({ page }) => {
  await page.goto('en/ifc4/IfcAxis2Placement3D/');
  const editions = page.getByRole('navigation', { name: 'Editions' });
  await editions.getByRole('link', { name: 'IFC2x3' }).click();
  await expect(page.locator('#WR4')).toContainText('IfcCrossProduct');
  await page.goto('en/ifc4/IfcMappedItem/');
  await expect(page.locator('.pairs').getByRole('row').nth(2)).toContainText(/1 MappingSource.*2 mapping_source/s);
  await editions.getByRole('link', { name: 'STEP' }).click();
  await expect(page).toHaveURL(/step\/mapped_item\/$/);
});

test('the compare page lists changes, and narrows them', async ({ page }) => {
  test.skip(!hasOfficialFiles, 'needs the official files');
  await page.goto('en/compare/');
  await page.getByRole('link', { name: 'IFC4 → IFC4.3' }).click();
  await page.getByLabel('Filter by name').fill('ifcwall');
  await expect(page.locator('.changed-list > li:visible').first()).toContainText(
    'IfcBuildingElement → IfcBuiltElement',
  );
  await expect(page.getByRole('link', { name: 'IfcAlignment', exact: true })).toBeHidden();
});

test('a wrong address leads to the page it means, or suggests near names', async ({ page }) => {
  await page.goto('en/ifc4/ifcwall/#Name', { waitUntil: 'commit' });
  await expect(page).toHaveURL(/en\/ifc4\/IfcWall\/#Name$/);
  await page.goto('zh/ifc4/IfcWal/', { waitUntil: 'commit' });
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('找不到这个页面');
  await page.getByRole('link', { name: 'IfcWall', exact: true }).click();
  await expect(page).toHaveURL(/zh\/ifc4\/IfcWall\/$/);
});

test('the API meets its own JSON Schema', async ({ request }) => {
  const get = async (path) => (await request.get(`api/v1/${path}.json`)).json();
  const schema = z.fromJSONSchema(await get('schema'));
  for (const path of ['ifc4/IfcWall', 'ifc4/IfcWallTypeEnum', 'ifc4/Pset_WallCommon', 'step/item_in_context'])
    expect(schema.safeParse(await get(path)).error).toBeUndefined();
  expect(schema.safeParse({ ...(await get('ifc4/IfcWall')), attributes: 1 }).success).toBe(false);
});

test('print leaves out the frame, and is dark on white', async ({ page }) => {
  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
  await page.goto('en/ifc4/IfcWall/');
  await expect(page.getByRole('banner')).toBeHidden();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});
