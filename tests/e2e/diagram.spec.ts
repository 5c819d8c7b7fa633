import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { pipeSchema, test } from '../support/host.ts';

const box = (page, name) => page.locator(`biaoda-diagram [data-box="${name}"]`);
const tool = (page, name) => page.locator('biaoda-diagram').getByRole('button', { name, exact: true });
const ready = (page) => expect(page.locator('biaoda-diagram')).toHaveAttribute('state', 'ready');
const widthOf = async (page) => (await page.locator('.diagram-frame > svg').boundingBox()).width;

test('with scripts off, the diagram is there and its boxes are links', async ({ browser, baseURL }) => {
  const page = await (await browser.newContext({ javaScriptEnabled: false, baseURL })).newPage();
  await page.goto('en/ifc4/IfcWall/');
  await page.getByText('As text').click();
  await expect(page.getByText('IfcWall is a subtype of IfcBuildingElement.')).toBeVisible();
  await box(page, 'IfcWallTypeEnum').click();
  await expect(page).toHaveURL(/\/en\/ifc4\/IfcWallTypeEnum\/$/);
  await page.context().close();
});

test('nothing loads before use, and the first click counts however slow the network', async ({ page }) => {
  let release = () => {};
  let requests = 0;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  await page.route('**/data/diagrams/*', async (route) => {
    requests++;
    await held;
    await route.continue();
  });
  await page.goto('en/ifc4/IfcWall/', { waitUntil: 'networkidle' });
  expect(requests).toBe(0);
  await tool(page, 'Expand IfcRoot').click();
  release();
  await expect(box(page, 'IfcOwnerHistory')).toBeVisible();
  await tool(page, 'Expand IfcRoot').click();
  await expect(box(page, 'IfcOwnerHistory')).toHaveCount(0);
});

test('the keyboard expands and zooms, and the URL brings the same view back', async ({ page }) => {
  await page.goto('en/step/mapped_item/');
  await tool(page, 'Expand representation_map').focus();
  await page.keyboard.press('Enter');
  await expect(box(page, 'representation')).toBeVisible();
  await expect(tool(page, 'Expand representation_map')).toBeFocused();
  await page.keyboard.press('+');
  await tool(page, 'Inverse').click();
  await tool(page, 'Chinese').click();
  await expect(page).toHaveURL(/zoom=/);
  const [text, width] = [await page.locator('.diagram-frame').textContent(), await widthOf(page)];
  expect(text).toContain('映射项');
  expect(text).toContain('(INV)');
  await page.reload();
  await ready(page);
  await expect(page.locator('.diagram-frame')).toHaveText(text);
  expect(await widthOf(page)).toBe(width);
  await tool(page, 'Reset').click();
  await expect(page).toHaveURL(/mapped_item\/$/);
});

test('dragging pans without following a link, and “n more” unfolds', async ({ page }) => {
  await page.goto('en/ifc4/IfcValue/?zoom=2');
  await ready(page);
  await box(page, 'IfcAppliedValueSelect').hover();
  const { x, y, width, height } = await box(page, 'IfcAppliedValueSelect').boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + width / 2 - 120, y + height / 2, { steps: 4 });
  await page.mouse.up();
  await expect(page).toHaveURL(/IfcValue\/\?zoom=2&at=120\+/);
  await expect(box(page, 'IfcTorqueMeasure')).toHaveCount(0);
  await page.locator('[data-name="IfcDerivedMeasureValue.rows"]').click();
  await expect(box(page, 'IfcTorqueMeasure')).toHaveCount(1);
});

test('the diagram downloads as SVG and PNG', async ({ page }) => {
  await page.goto('zh/step/mapped_item/');
  const download = async (name) => {
    const [file] = await Promise.all([page.waitForEvent('download'), tool(page, name).click()]);
    return [file.suggestedFilename(), readFileSync(await file.path())];
  };
  const [svgName, svg] = await download('下载 SVG');
  expect([svgName, svg.includes('映射项')]).toEqual(['mapped_item.svg', true]);
  const [pngName, png] = await download('下载 PNG');
  expect([pngName, png.toString('latin1', 1, 4)]).toEqual(['mapped_item.png', 'PNG']);
  expect(png.readUInt32BE(16)).toBe(2 * Number(/width="(\d+)"/.exec(svg.toString())[1]));
});

test('as the browser sets it, no text leaves its box or touches another box', async ({ page }) => {
  for (const path of ['ifc4/IfcValue', 'ifc4/IfcOwnerHistory', 'step/representation_schema']) {
    await page.goto(`zh/${path}/?show=inherited+inverse+derived+referrers`);
    await ready(page);
    const spills = await page.locator('.diagram-frame > svg').evaluate((svg) => {
      const frames = [...svg.querySelectorAll('[data-box] rect:first-child')];
      return [...svg.querySelectorAll('text')].flatMap((text) => {
        const { x, y, width, height } = text.getBBox();
        const spilt = frames.some((frame) => {
          const other = frame.getBBox();
          if (frame.parentNode === text.parentNode) return x < other.x + 2 || x + width > other.x + other.width - 2;
          return x < other.x + other.width && other.x < x + width && y < other.y + other.height && other.y < y + height;
        });
        return spilt ? text.textContent : [];
      });
    });
    expect(spills).toEqual([]);
  }
});

test('it works on another origin under a strict policy, with an own schema too', async ({
  page,
  openHost,
  baseURL,
}) => {
  const site = new URL(baseURL).origin;
  const violations = [];
  page.on('console', (message) => /Content Security Policy/.test(message.text()) && violations.push(message.text()));
  await openHost(
    `<biaoda-diagram edition="step" name="MAPPED_ITEM" show="inherited"></biaoda-diagram>
    <biaoda-diagram schema="pipes.exp"></biaoda-diagram>`,
    {
      policy: `default-src 'none'; script-src ${site}; connect-src 'self' ${site}`,
      files: { 'pipes.exp': pipeSchema },
    },
  );
  await expect(box(page, 'representation_map')).toHaveAttribute('href', `${baseURL}en/step/representation_map/`);
  await tool(page, 'Expand representation_map').click();
  await expect(box(page, 'representation')).toBeVisible();
  await page.locator('[schema]').scrollIntoViewIfNeeded();
  await expect(page.locator('[schema] .diagram-frame')).toContainText('*diameter');
  expect([new URL(page.url()).search, violations]).toEqual(['', []]);
});

test('it says what is wrong with a name or schema, and follows its attributes', async ({ page, openHost }) => {
  await openHost(
    '<biaoda-diagram id="a" edition="ifc4" name="IfcWal"></biaoda-diagram><biaoda-diagram id="b" schema="bad.exp"></biaoda-diagram>',
    { files: { 'bad.exp': 'SCHEMA s;\nENTITY e; a : ; END_ENTITY; END_SCHEMA;' } },
  );
  await expect(page.locator('#a').getByRole('alert')).toContainText('Did you mean IfcWall?');
  await expect(page.locator('#b').getByRole('alert')).toContainText('line 2');
  await page.locator('#a').evaluate((element) => element.setAttribute('name', 'IfcWall'));
  await expect(box(page, 'IfcWallTypeEnum')).toBeVisible();
});

test('the playground draws, marks faults, checks instances and survives a reload', async ({ page }) => {
  await page.goto('en/playground/');
  const instances = page.locator('biaoda-validator');
  const editor = page.getByRole('textbox', { name: 'EXPRESS schema text' });
  await expect(page.locator('[data-box=joint]')).toBeVisible();
  await expect(instances).toHaveAttribute('state', 'valid');
  await editor.fill('SCHEMA s;\nENTITY pipe; bore : ; END_ENTITY;\nEND_SCHEMA;');
  await expect(page.locator('#playground-faults')).toContainText('line 2, column 21');
  await expect(page.locator('#playground-editor .cm-lintRange-error')).toBeVisible();
  await expect(page.locator('[data-box=joint]')).toBeVisible();
  await editor.fill(pipeSchema);
  await expect(page.locator('[data-box=joint]')).toHaveCount(0);
  await instances.evaluate((element) => {
    element.value = '#1=PIPE(-1.);';
  });
  await expect(instances).toContainText('Positive');
  await page.reload();
  await expect(editor).toContainText('管道');
  await expect(instances).toContainText('Positive');
});
