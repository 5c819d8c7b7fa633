// Every kind of page, in both languages and both themes, on a phone, a desktop and paper.
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { parallelAxes } from '../support/host.ts';
import { hasOfficialFiles } from '../support/shared.ts';

const plainPages = `reference/ coverage/ download/ offline/ not-found/ compare/ guides/
step/ step/by-inheritance/ step/by-pinyin/y/ step/by-letter/m/ step/by-kind/function/ step/representation_schema/
step/item_in_context/ ifc4/IfcPipeSegment/ ifc4/IfcWallTypeEnum/ ifc4/IfcLengthMeasure/ ifc4/Pset_WallCommon/
standards/ standards/gbt-16656.43-1999/ standards/gbt-51447-2021/ standards/index/pinyin/ standards/symbols/
standards/errata/ standards/units/ standards/short-names/ standards/terms/`.split(/\s+/);

const officialPages = [
  'compare/ifc4/ifc4x3/',
  'step/compatible_dimension/',
  'ifc4/Qto_WallBaseQuantities/',
  'ifc4/PEnum_ElementStatus/',
];

async function openDiagram(page) {
  await page.locator('.diagram').scrollIntoViewIfNeeded();
  await expect(
    page.locator('.diagram-tools [aria-pressed=true]').or(page.locator('[data-box=joint]')).first(),
  ).toBeVisible();
  for (const summary of await page.locator('.diagram summary').all()) await summary.click();
}

async function awaitVerdict(page) {
  await page.locator('biaoda-validator').first().scrollIntoViewIfNeeded();
  await expect(page.locator('biaoda-validator').first()).toHaveAttribute('state', /valid/);
}

async function checkFile(page) {
  await page.locator('#validate-schema').selectOption('ifc4');
  const file = { name: 'a.ifc', mimeType: '', buffer: Buffer.from(parallelAxes) };
  await page.locator('#validate-files').setInputFiles(file);
  await expect(page.locator('.file .reference').first()).toBeVisible();
}

/** A path, and what a reader does there to bring up more than the page itself. */
const livePages = [
  ['', awaitVerdict],
  ['ifc4/IfcAxis2Placement3D/', awaitVerdict],
  ['ifc4/IfcValue/?labels=zh', openDiagram],
  ['playground/', openDiagram],
  ['validate/', checkFile],
  [
    'validate/?inspecting',
    async (page) => {
      await checkFile(page);
      await page.locator('.file .reference').first().click();
      await expect(page.locator('.inspector table')).toBeVisible();
    },
  ],
  [
    'guides/placements/',
    async (page) => {
      await page.locator('.with-axes .cm-content').fill(parallelAxes);
      await page.locator('.with-axes .tools button').first().click();
      await expect(page.locator('.instance.error')).toBeVisible();
      await page.locator('biaoda-term button').first().click();
    },
  ],
  [
    'embed/',
    async (page) => {
      await page.locator('.tools button').nth(3).click();
      await expect(page.locator('.field')).toHaveCount(2);
    },
  ],
  [
    `lookup/?q=mapped#${new URLSearchParams({ list: 'wall\nIfcDor\nzzqq' })}`,
    (page) => expect(page.locator('#lookup-full-text')).toBeVisible(),
  ],
  [
    'download/?searching',
    async (page) => {
      await page.getByRole('banner').getByRole('combobox').fill('fire rating');
      await expect(page.getByRole('option').first()).toContainText('FireRating');
    },
  ],
];

/** Long lists repeat one kind of row up to a thousand times, on which axe would spend minutes. */
function thinLongLists() {
  for (const list of document.querySelectorAll('main :is(tbody, ul, ol, dl)'))
    if (list.childElementCount > 30) for (const row of [...list.children].slice(12)) row.remove();
  for (const table of [...document.querySelectorAll('main tbody')].slice(30))
    for (const row of [...table.children].slice(1)) row.remove();
}

test.describe.configure({ mode: 'parallel' });

const [phone, a4, desktop] = [360, 718, 1280];

for (const [path, prepare] of [...[...plainPages, ...officialPages].map((each) => [each]), ...livePages]) {
  for (const lang of ['zh', 'en']) {
    test(`/${lang}/${path} passes axe, fits a phone and paper, and asks no other host`, async ({ page, baseURL }) => {
      test.skip(officialPages.includes(path) && !hasOfficialFiles, 'needs the official files');
      const requests = [];
      page.on('request', (request) => requests.push(request.url()));
      expect((await page.goto(`${lang}/${path}`)).status()).toBe(200);
      await prepare?.(page);

      for (const [media, width] of [
        ['screen', phone],
        ['print', a4],
      ]) {
        await page.emulateMedia({ media });
        await page.setViewportSize({ width, height: 800 });
        expect(await page.evaluate(() => document.documentElement.scrollWidth), media).toBe(width);
      }

      await page.evaluate(thinLongLists);
      for (const colorScheme of ['light', 'dark']) {
        // Each theme meets each width in one of the languages.
        const width = (lang === 'zh') === (colorScheme === 'light') ? phone : desktop;
        await page.emulateMedia({ media: 'screen', colorScheme });
        await page.setViewportSize({ width, height: 800 });
        const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
        const { violations } = await axe.analyze();
        expect(violations.map(({ id, nodes }) => `${colorScheme}, ${width} px, ${id}: ${nodes[0].html}`)).toEqual([]);
      }
      expect(requests.filter((url) => /^http/.test(url) && !url.startsWith(baseURL))).toEqual([]);
    });
  }
}
