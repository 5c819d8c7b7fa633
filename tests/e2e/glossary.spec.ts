import { expect, test } from '@playwright/test';

test('the coverage page counts names by source, and its figures add up', async ({ page }) => {
  await page.goto('/en/');
  await page.getByRole('contentinfo').getByRole('link', { name: 'Name sources' }).click();
  const table = page.getByRole('region', { name: 'IFC4', exact: true });
  await expect(table.getByRole('columnheader')).toHaveText([
    'Kind',
    'GB standard',
    'buildingSMART',
    'model-labelled',
    'Total',
  ]);
  const cells = await table
    .getByRole('row', { name: /^entity/ })
    .getByRole('cell')
    .allTextContents();
  const [gb, buildingSmart, ours, total] = cells.map((cell) => Number(cell.replace(/\D/g, '')));
  expect(total).toBe(776);
  expect(gb).toBeGreaterThan(0);
  expect(gb + buildingSmart + ours).toBe(total);
});

test('a page that no standard translates is in Chinese all the same', async ({ page }) => {
  await page.goto('/zh/ifc4/IfcWall/');
  await expect(page.getByRole('heading', { level: 1 })).toContainText('墙');
  await expect(page.getByRole('main')).toContainText('模型标注');
});

test('a rule is said in plain words', async ({ page }) => {
  await page.goto('/zh/ifc4/IfcAxis2Placement3D/');
  await expect(page.getByRole('main')).toContainText('同时给出 Axis 和 RefDirection 时，两者不得平行');
});
