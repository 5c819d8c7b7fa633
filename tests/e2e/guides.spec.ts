import { expect, test } from '@playwright/test';
import { parallelAxes } from '../support/host.ts';

test('every guide is live at phone width', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('zh/guides/');
  const links = await page.locator('main ol a').evaluateAll((all) => all.map(({ href }) => href));
  expect(links).toHaveLength(6);
  for (const link of links) {
    await page.goto(link);
    for (const element of await page.locator('biaoda-validator, biaoda-term').all()) {
      await element.scrollIntoViewIfNeeded();
      await expect(element.locator('.verdict.valid, .card .chinese-name')).toBeAttached();
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  }
});

test('the axes follow the example', async ({ page }) => {
  await page.goto('en/guides/placements/');
  await page.locator('.with-axes').scrollIntoViewIfNeeded();
  const [caption, xAxis] = [page.locator('.axes figcaption'), page.locator('.axes .x polyline')];
  await expect(caption).toContainText('x = (1, 0, 0)');
  const before = await xAxis.getAttribute('points');
  const editor = page.locator('.with-axes').getByRole('textbox');
  await editor.fill(parallelAxes.replace('(0.,0.,2.)', '(1.,1.,5.)'));
  await expect(caption).toContainText('x = (0.707, 0.707, 0)y = (-0.707, 0.707, 0)');
  await expect(xAxis).not.toHaveAttribute('points', before);
  await editor.fill(parallelAxes);
  await expect(caption).toContainText('parallel');
  await expect(xAxis).toHaveCount(0);
});
