// What the elements download, and how the validate page bears a large model and a great many findings.
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { serveSite } from '../../src/serve/server.ts';
import { projectRoot } from '../../src/sources/project.ts';
import { browserArguments, findBrowser } from '../support/browser.ts';
import { buildSite } from '../support/build-site.ts';
import { renumberedCopies } from '../support/copies.ts';

const models = process.env.BIAODA_MODELS ?? join(projectRoot, '..', 'shared', 'models');
const house = join(models, 'archicad20-fzk-haus.ifc');

async function transferred(urls: Iterable<string>): Promise<string> {
  const responses = await Promise.all([...urls].map((url) => fetch(url)));
  const bytes = responses.reduce((sum, { headers }) => sum + Number(headers.get('content-length')), 0);
  return `${(bytes / 1000).toFixed(1)} KB in ${responses.length} files`;
}

async function weighElements(page: Page, site: string): Promise<void> {
  const urls = new Set<string>();
  await page.goto(`${site}site.json`);
  page.context().on('request', (request) => urls.add(request.url()));
  await page.evaluate((script) => import(script), `${site}embed.js`);
  console.log(`/embed.js with all that it loads at once: ${await transferred(urls)}`);
  await page.evaluate(() => {
    document.body.innerHTML = '<biaoda-validator edition="ifc4">#1=IFCDIRECTION((0.,0.,0.));</biaoda-validator>';
  });
  await page.locator('.cm-line-error').waitFor();
  console.log(`The first IFC4 verdict, editor included: ${await transferred(urls)}\n`);
}

/** Prints how long a step took, and the longest that the page's thread was kept from a 5 ms timer meanwhile. */
async function step(page: Page, title: string, work: () => Promise<unknown>): Promise<void> {
  const watch = await page.evaluateHandle(() => {
    const state = { last: performance.now(), longest: 0, timer: 0 };
    state.timer = window.setInterval(() => {
      state.longest = Math.max(state.longest, performance.now() - state.last);
      state.last = performance.now();
    }, 5);
    return state;
  });
  const start = performance.now();
  await work();
  const seconds = ((performance.now() - start) / 1000).toFixed(2);
  const pause = await watch.evaluate(({ timer, longest, last }) => {
    clearInterval(timer);
    return Math.round(Math.max(longest, performance.now() - last));
  });
  console.log(`| ${title} | ${seconds} s | ${pause} ms |`);
}

async function useValidatePage(page: Page, site: string, file: string): Promise<void> {
  const click = (name: string | RegExp): Promise<void> => page.getByRole('button', { name }).first().click();
  await page.goto(`${site}en/validate/`);
  console.log('| Step | Time | Longest pause of the page |\n|---|---|---|');
  await step(page, `check ${(statSync(file).size / 1e6).toFixed(0)} MB`, async () => {
    await page.getByLabel('Choose files').setInputFiles(file);
    await page.locator('.matches').waitFor();
  });
  const summary = `${await page.locator('.matches').innerText()}; ${await page.locator('.summary .soft').innerText()}`;
  await step(page, 'open an instance', () => click(/^#\d/).then(() => page.locator('.inspector pre').waitFor()));
  await click('Close');
  await step(page, 'filter', async () => {
    await page.getByPlaceholder('Filter by').fill('nothing-has-this');
    await page.getByText('0 findings in 0 groups').waitFor();
  });
  for (const format of ['JSON', 'CSV', 'Printable HTML'])
    await step(page, `download ${format}`, () => Promise.all([page.waitForEvent('download'), click(format)]));
  await click('Check again');
  await page.locator('.verdict', { hasText: /[1-9]\d?%/ }).waitFor();
  await step(page, 'cancel', () => click('Cancel').then(() => page.locator('[data-state=cancelled]').waitFor()));
  console.log(`\n${summary}\n`);
}

function manyFaults(count: number): string {
  const header = "FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('IFC4'));";
  const records = Array.from({ length: count }, (_, index) => `#${index + 1}=IFCDIRECTION((0.,0.,0.));`);
  return ['ISO-10303-21;HEADER;', header, 'ENDSEC;DATA;', ...records, 'ENDSEC;END-ISO-10303-21;'].join('\n');
}

await buildSite();
const { server, url } = await serveSite(join(projectRoot, 'dist'), 0);
const browser = await chromium.launch({ executablePath: await findBrowser(), args: browserArguments });
const folder = mkdtempSync(join(tmpdir(), 'biaoda-bench-'));
try {
  await weighElements(await browser.newPage(), url);
  const page = await browser.newPage();
  page.setDefaultTimeout(600_000);
  const file = join(folder, 'model.ifc');
  writeFileSync(file, manyFaults(100_000));
  await useValidatePage(page, url, file);
  if (existsSync(house)) {
    writeFileSync(file, renumberedCopies(readFileSync(house), 72));
    await useValidatePage(page, url, file);
  } else console.log(`The large model was skipped: ${house} is missing.`);
} finally {
  await browser.close();
  server.close();
  rmSync(folder, { recursive: true });
}
