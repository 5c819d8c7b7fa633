import { expect, test } from '@playwright/test';
import { findDocuments } from '../../src/sources/locate.ts';

test('a standard tells what it is, and links its tables to the definitions', async ({ page }) => {
  await page.goto('en/standards/');
  await page.getByRole('link', { name: 'GB/T 16656.43—1999' }).click();
  await expect(page.locator('.gb-facts')).toContainText('GB/T 16656.43—2008');
  await page.locator('[id="table-A1"]').getByRole('link', { name: 'mapped_item' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('映射项');
});

test('what the scan printed shows on request, from the keyboard', async ({ page }) => {
  await page.goto('zh/standards/gbt-51447-2021/');
  const printed = page.getByText('HeThermslTransmittaneeMeasure');
  await expect(printed).toBeHidden();
  await page.getByLabel('显示扫描件原文').press('Space');
  await expect(printed).toBeVisible();
});

test('the index sorts by pinyin and by English', async ({ page }) => {
  const under = (initial) => page.locator('section', { has: page.locator(`#initial-${initial}`) });
  await page.goto('en/standards/index/pinyin/');
  await expect(under('Y')).toContainText('映射项');
  await page.getByRole('link', { name: 'By English' }).click();
  await expect(under('M')).toContainText('映射项');
});

test('symbols are typeset, and a misprinted factor is shown beside the true one', async ({ page }) => {
  await page.goto('en/standards/symbols/');
  await expect(page.locator('td:first-child .katex')).toHaveCount(47);
  await expect(page.locator('.katex-error')).toHaveCount(0);
  await page.goto('en/standards/units/');
  await expect(page.getByRole('row', { name: 'cubic inch' })).toContainText(/0\.000016387064.*printed as 0\.0001639/);
});

test('a definition shows its provisions, its errata and what the scan printed', async ({ page }) => {
  await page.goto('zh/ifc4/IfcFillAreaStyle/');
  const section = page.locator('section', { has: page.locator('#section-gb') });
  await expect(section.locator('.provisions > li', { hasText: 'MaxOneColour' })).toContainText('颜色至多应有一个');
  await expect(section).toContainText('至多一个');
  await expect(section.locator('.clause-text')).toHaveCount(findDocuments() ? 1 : 0);
  await section.getByText('扫描件原文').first().click();
  await expect(section.getByText('IfeFilAreaStyle')).toBeVisible();
});

// One page of each kind.
