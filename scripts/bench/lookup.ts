// Lookup in the built site: bytes before the first result, time from a keystroke to its results, and first results.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from '@playwright/test';
import { pagedEditions } from '../../src/editions/editions.ts';
import { loadTermIndex } from '../../src/library/term-index.ts';
import { idOf } from '../../src/lookup/results.ts';
import { search } from '../../src/lookup/search.ts';
import { serveSite } from '../../src/serve/server.ts';
import { projectRoot } from '../../src/sources/project.ts';
import { browserArguments, findBrowser } from '../support/browser.ts';
import { buildSite } from '../support/build-site.ts';

const queries = `IfcCartesianPoint|mapped_item|MPPITM|Pset_WallCommon.FireRating|element|building story|wall fire rating
guanduan|ysx|naihuodengji|kongtiao jizu|映射项|墙的耐火等级|鋼筋網|B样条由线|管段 pipe|color rgb|IfcExtrudedAreaSoild
HeThermslTransmittaneeMeasure|cartesain point|#12=IFCWALL('a',#5,$);|next assembly usage|zzqqxxjj`.split(/[|\n]/);

/** Each starts with nothing cached and no code warmed up. */
const visitCount = 5;

const percentile = (times: number[], share: number): number =>
  times.toSorted((a, b) => a - b)[Math.floor(times.length * share)];

const report = (what: string, figure: string, limit: string, holds: boolean): void => {
  console.log(`| ${what} | ${figure} | ${limit} |`);
  if (!holds) process.exitCode = 1;
};

/** Everything from the page itself to the first result, gzipped, with nothing cached. */
async function bytesBeforeResult(page: Page, url: string, field: string): Promise<number> {
  const bodies: Promise<Buffer>[] = [];
  page.on('response', (response) => bodies.push(response.body()));
  await page.goto(url);
  await page.fill(field, 'wall');
  await page.waitForSelector('.hit-names', { state: 'attached' });
  return (await Promise.all([...bodies])).reduce((sum, body) => sum + gzipSync(body).length, 0);
}

/** Types each query a character at a time, and times the search, the new list and its layout. */
function keystrokeTimes(page: Page, field: string): Promise<number[]> {
  return page.locator(field).evaluate(async (input: HTMLInputElement, typed: string[]) => {
    const times: number[] = [];
    for (const query of typed) {
      for (let length = 1; length <= query.length; length++) {
        await new Promise(requestAnimationFrame);
        const changed = new Promise((resolve) => {
          new MutationObserver((_, observer) => resolve(observer.disconnect())).observe(document.body, {
            childList: true,
            subtree: true,
          });
        });
        input.value = query.slice(0, length);
        const start = performance.now();
        input.dispatchEvent(new InputEvent('input'));
        await changed;
        document.body.getBoundingClientRect();
        times.push(performance.now() - start);
      }
    }
    return times;
  }, queries);
}

await buildSite();
console.log('| Measure | Figure | Limit |\n|---|---|---|');
const { url, server } = await serveSite(join(projectRoot, 'dist'), 0);
const browser = await chromium.launch({ executablePath: await findBrowser(), args: browserArguments });
for (const [name, path, field] of [
  ['Search box', 'zh/ifc4/IfcWall/', 'header .search-box input'],
  ['Lookup page', 'zh/lookup/', '#lookup-query'],
]) {
  const visits: { bytes: number; times: number[] }[] = [];
  while (visits.length < visitCount) {
    const page = await browser.newPage();
    const bytes = await bytesBeforeResult(page, url + path, field);
    page.removeAllListeners('response');
    visits.push({ bytes, times: await keystrokeTimes(page, field) });
    await page.close();
  }
  const bytes = Math.max(...visits.map((visit) => visit.bytes));
  report(`${name}: loaded before the first result`, `${Math.round(bytes / 1000)} KB`, '400 KB', bytes <= 400_000);
  const all = visits.flatMap(({ times }) => times);
  const each = visits.map(({ times }) => percentile(times, 0.95).toFixed(1)).join(', ');
  const slow = percentile(all, 0.95);
  const figure = `${slow.toFixed(1)} ms (by visit ${each}; median ${percentile(all, 0.5).toFixed(1)} ms)`;
  report(`${name}: 95th percentile of ${all.length} keystrokes`, figure, '16 ms', slow <= 16);
}
await browser.close();
server.close();

const start = performance.now();
spawnSync(process.execPath, [join(projectRoot, 'lib', 'biaoda.js'), 'lookup', '管段']);
report('`biaoda lookup`, whole process', `${Math.round(performance.now() - start)} ms`, '', true);

const index = await loadTermIndex(pagedEditions);
const ids = [...new Set(index.places.map(idOf))];
const lost = ids.filter((id) => search(index, id, {}, 1).hits.map(({ place }) => idOf(place))[0] !== id);
report('Ids that are their own first result', `${ids.length - lost.length} of ${ids.length}`, 'all', lost.length === 0);
if (lost.length > 0) console.log(`\nNot first: ${lost.slice(0, 50).join(', ')}`);
