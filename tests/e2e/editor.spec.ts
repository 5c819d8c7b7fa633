import { expect, test } from '@playwright/test';
import { parallelAxes, placement } from '../support/host.ts';

async function openEditor(page, text, edition = 'ifc4') {
  await page.goto(`en/embed/#edition=${edition}&text=${encodeURIComponent(text)}`);
  await expect(page.locator('biaoda-validator')).toHaveAttribute('state', /valid/);
  await page.getByRole('textbox').click();
  await page.keyboard.press('ControlOrMeta+End');
  return page.locator('biaoda-validator');
}

async function press(page, key, times) {
  for (let done = 0; done < times; done++) await page.keyboard.press(key);
}

test('marks the faulty line as the reader types, announces it, and resets', async ({ page }) => {
  const validator = await openEditor(page, placement);
  await expect(page.locator('.cm-name').first()).toHaveText('IFCCARTESIANPOINT');
  await expect(page.getByRole('status')).toBeEmpty();
  await press(page, 'ArrowLeft', 2);
  await page.keyboard.press('Backspace');
  await page.keyboard.type('2');
  await expect(page.locator('.cm-line-error')).toHaveText('#4=IFCAXIS2PLACEMENT3D(#1,#2,#2);');
  await expect(page.getByRole('status')).toContainText(/^1 error.*Line 4/);
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect(validator).toHaveAttribute('state', 'valid');
  await expect(page.locator('.cm-line-error')).toHaveCount(0);
  await expect(validator).toHaveJSProperty('value', placement);
});

test('a fault below the fold of the editor is brought into view', async ({ page }) => {
  await page.goto(
    `en/embed/#edition=ifc4&text=${encodeURIComponent(`/* far down */${'\n'.repeat(80)}${parallelAxes}`)}`,
  );
  await expect(page.locator('.cm-line-error')).toBeInViewport();
});

test('completes entity names and enumeration items', async ({ page }) => {
  const validator = await openEditor(page, placement);
  await page.keyboard.type('\n#5=ifcsiu');
  await page.getByRole('option', { name: 'IFCSIUNIT' }).click();
  await page.keyboard.type('(*,.len');
  await page.getByRole('option', { name: '.LENGTHUNIT.' }).click();
  await page.keyboard.type(',$,.');
  await expect(page.getByRole('option', { name: '.AMPERE.' })).toBeVisible();
  await expect(page.getByRole('option', { name: '.LENGTHUNIT.' })).toHaveCount(0);
  await page.keyboard.type('METRE.);');
  await expect(validator).toHaveJSProperty('value', `${placement}\n#5=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);`);
});

test('names the attribute under the cursor in both languages, and follows a reference', async ({ page }) => {
  await openEditor(page, "#1=REPRESENTATION_ITEM('');\n#2=MPPITM('',#3,#1);", 'step');
  await press(page, 'ArrowLeft', 2);
  await expect(page.locator('.hint')).toContainText(/3\/3mapping_target\p{Script=Han}+/u);
  await page.keyboard.press('F12');
  await page.keyboard.type('/**/');
  await expect(page.locator('.cm-line').first()).toHaveText("/**/#1=REPRESENTATION_ITEM('');");
});

test('draws the instances with the faulty one marked', async ({ page }) => {
  await openEditor(page, parallelAxes);
  await page.getByRole('button', { name: 'Graph' }).click();
  await expect(page.locator('.instance')).toHaveCount(4);
  await expect(page.locator('.graph polyline')).toHaveCount(3);
  await expect(page.locator('.instance.error')).toHaveAccessibleName(
    '#4 IfcAxis2Placement3D, Error, refers to #1 #2 #3',
  );
  await page.getByRole('textbox').fill(placement);
  await expect(page.locator('.instance.error')).toHaveCount(0);
});

test('copies the text, and shares it in a fragment', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openEditor(page, placement);
  const edited = `${parallelAxes} /* 墙 */`;
  await page.getByRole('textbox').fill(edited);
  await page.getByRole('button', { name: 'Copy' }).click();
  await expect(page.getByRole('button', { name: 'Copied' })).toBeVisible();
  expect((await page.evaluate(() => navigator.clipboard.readText())).replaceAll('\r', '')).toBe(edited);
  await page.getByRole('button', { name: 'Share' }).click();
  const link = await page.getByLabel('Share link').inputValue();
  expect(link).toMatch(/\/en\/embed\/#z=[\w-]+$/);
  await page.goto(link.slice(0, -9));
  await expect(page.getByRole('alert')).toContainText('cut short');
  await page.goto(link);
  await expect(page.locator('[state=invalid]')).toHaveJSProperty('value', edited);
});
