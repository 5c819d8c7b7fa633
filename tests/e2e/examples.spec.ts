import { expect, test } from '@playwright/test';

for (const [path, rule] of [
  ['zh/ifc2x3/IfcAxis2Placement3D/', 'WR4'],
  ['en/ifc4/IfcAxis2Placement3D/', 'AxisToRefDirPosition'],
  ['zh/step/mapped_item/', 'WR1'],
]) {
  test(`the example of ${path} is clean until the reader breaks ${rule}`, async ({ page }) => {
    await page.goto(path);
    const validator = page.locator('biaoda-validator');
    const faults = () =>
      validator.evaluate(({ report }) =>
        report.findings.filter(({ severity }) => severity !== 'unchecked').map(({ rule }) => rule),
      );
    await validator.scrollIntoViewIfNeeded();
    await validator.click();
    await expect(validator).toHaveAttribute('state', 'valid');
    expect(await faults()).toEqual([]);
    await page.getByRole('button', { name: rule, exact: true }).click();
    await expect(validator).toHaveAttribute('state', 'invalid');
    expect(await faults()).toEqual([`${path.split('/')[2]}.${rule}`]);
    await page.locator('.example-variants button').last().click();
    await expect(validator).toHaveAttribute('state', 'valid');
  });
}

test('an abstract entity shows a subtype, whose file downloads', async ({ page, request }) => {
  await page.goto('en/ifc4/IfcPlacement/');
  await expect(page.getByText('An abstract entity has no instances')).toContainText('IfcAxis2Placement3D');
  const href = await page.getByRole('link', { name: 'Download IfcAxis2Placement3D.ifc' }).getAttribute('href');
  expect(await (await request.get(href)).text()).toMatch(/^ISO-10303-21;.*'IFC4'.*=IFCAXIS2PLACEMENT3D\(/s);
});
