// npm test: builds what has changed, runs the unit and browser tests, and ends with one count of both.
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../src/sources/project.ts';
import { findBrowser } from './support/browser.ts';
import { buildSite } from './support/build-site.ts';
import { runTool } from './support/run.ts';

const results = join(projectRoot, '.cache', 'results');
const unitResults = join(results, 'unit.json');
const browserResults = join(results, 'browser.json');
rmSync(results, { recursive: true, force: true });
mkdirSync(results, { recursive: true });

await buildSite();
if (!(await findBrowser())) await runTool('@playwright/test', ['install', 'chromium']);

const unitCode = await runTool('vitest', [
  'run',
  '--reporter=default',
  '--reporter=json',
  `--outputFile.json=${unitResults}`,
]);
const browserCode = await runTool('@playwright/test', ['test', '--reporter=list,json'], {
  env: { PLAYWRIGHT_JSON_OUTPUT_FILE: browserResults },
});

const read = (path: string): string => (existsSync(path) ? readFileSync(path, 'utf8') : '{}');
const { numPassedTests = 0, numFailedTests = 0, numPendingTests = 0 } = JSON.parse(read(unitResults));
const { expected = 0, unexpected = 0, skipped = 0 } = JSON.parse(read(browserResults)).stats ?? {};
// A runner that fails outside any test still counts as one failure.
const failed = Math.max(numFailedTests, Number(unitCode !== 0)) + Math.max(unexpected, Number(browserCode !== 0));

if (numPendingTests + skipped > 0)
  console.log(`${numPendingTests + skipped} tests were skipped: they need the official files or the sample files.`);
console.log(`${numPassedTests + expected} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
