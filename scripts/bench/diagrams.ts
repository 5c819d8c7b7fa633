// What a static diagram costs the build and the page, and how long the live one takes to expand a box.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from '@playwright/test';
import { loadOutline } from '../../src/dictionary/outlines.ts';
import { type EditionId, pagedEditions } from '../../src/editions/editions.ts';
import { serveSite } from '../../src/serve/server.ts';
import { diagramHtml } from '../../src/site/diagram.ts';
import { projectRoot } from '../../src/sources/project.ts';
import { browserArguments, findBrowser } from '../support/browser.ts';
import { buildSite } from '../support/build-site.ts';

const hardOnes = ['ifc4/IfcRoot', 'ifc4/IfcValue', 'ifc4/IfcWall', 'ifc4/IfcOwnerHistory', 'ap242/representation_item'];
const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} KB`;

async function drawAll(edition: EditionId): Promise<void> {
  const { items } = await loadOutline(edition);
  if (items.length === 0) return;
  const figures: string[] = [];
  const start = performance.now();
  for (const { name } of items) figures.push((await diagramHtml('zh', edition, name)) ?? '');
  const each = ((performance.now() - start) / items.length).toFixed(2);
  const sizes = figures.map((figure) => gzipSync(figure).length).sort((a, b) => a - b);
  const weights = [sizes[sizes.length >> 1], sizes[sizes.length - 1], gzipSync(JSON.stringify(items)).length];
  console.log(`| ${edition} | ${items.length} | ${each} ms | ${weights.map(kilobytes).join(' | ')} |`);
}

/** Opens one closed box after another, and times each from the click to the next painted frame. */
async function expandBoxes(page: Page, site: string, path: string): Promise<void> {
  if (!(await page.goto(`${site}zh/${path}/?show=inverse+derived`))?.ok()) return;
  await page.locator('biaoda-diagram[state=ready]').scrollIntoViewIfNeeded();
  const { slowest, boxes } = await page.evaluate(async () => {
    let slowest = 0;
    for (let turn = 0; turn < 20; turn++) {
      const control = document.querySelector('.diagram-frame [aria-expanded=false]');
      const start = performance.now();
      control?.dispatchEvent(new MouseEvent('click', { bubbles: true }));
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      slowest = Math.max(slowest, performance.now() - start);
    }
    return { slowest, boxes: document.querySelectorAll('[data-box]').length };
  });
  console.log(`| ${path} | ${Math.round(slowest)} ms | ${boxes} |`);
}

console.log(
  '| Edition | Diagrams | Time each | Median, gzip | Largest, gzip | Live data, gzip |\n|---|---|---|---|---|---|',
);
for (const edition of pagedEditions) await drawAll(edition);

await buildSite();
const { server, url } = await serveSite(join(projectRoot, 'dist'), 0);
const browser = await chromium.launch({ executablePath: await findBrowser(), args: browserArguments });
try {
  const page = await browser.newPage();
  console.log('\n| Page | Slowest of 20 expansions | Boxes at the end |\n|---|---|---|');
  for (const path of hardOnes) await expandBoxes(page, url, path);
} finally {
  await browser.close();
  server.close();
}
