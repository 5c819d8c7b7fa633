// Builds the site four ways, and reports time, memory, dead links and the weight of definition pages.
import { execFile, spawn } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { serveSite } from '../../src/serve/server.ts';
import { findSources } from '../../src/sources/locate.ts';
import { projectRoot } from '../../src/sources/project.ts';
import { browserArguments, findBrowser } from '../support/browser.ts';
import { checkLinks, filesOf } from '../support/links.ts';

const out = join(projectRoot, '.cache', 'bench-site');
const sampleSize = 40;

/** The resident memory of a process and all below it, in MB. Windows has no `ps`, and gets 0. */
async function treeMemory(root: number): Promise<number> {
  if (process.platform === 'win32') return 0;
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  const tree = new Set([root]);
  for (const parent of tree) for (const [pid, ppid] of rows) if (ppid === parent) tree.add(pid);
  return rows.reduce((sum, [pid, , kilobytes]) => (tree.has(pid) ? sum + kilobytes / 1024 : sum), 0);
}

async function build(base: string, env: NodeJS.ProcessEnv): Promise<{ seconds: number; megabytes: number }> {
  rmSync(out, { recursive: true, force: true });
  const start = performance.now();
  const child = spawn(process.execPath, [join(projectRoot, 'scripts', 'build.ts'), '--out', out, '--base', base], {
    env: { ...process.env, BIAODA_ONLY: '', ...env },
    stdio: 'ignore',
  });
  let megabytes = 0;
  const sampler = setInterval(async () => {
    megabytes = Math.max(await treeMemory(child.pid ?? 0), megabytes);
  }, 500);
  const code = await new Promise((resolve) => child.on('close', resolve));
  clearInterval(sampler);
  if (code !== 0) throw new Error('The build failed. Run `npm run build` to see why.');
  return { seconds: (performance.now() - start) / 1000, megabytes };
}

function spread(bytes: number[]): string {
  const sorted = bytes.toSorted((a, b) => a - b);
  const at = (share: number): string => (sorted[Math.floor(share * (sorted.length - 1))] / 1000).toFixed(1);
  return `median ${at(0.5)} KB, 95th percentile ${at(0.95)} KB, largest ${at(1)} KB`;
}

/** All that a first visit fetches until the network is quiet, headers included. */
async function transferred(paths: string[]): Promise<number[]> {
  const { server, url } = await serveSite(out, 0);
  const browser = await chromium.launch({ executablePath: await findBrowser(), args: browserArguments });
  let sockets: { bytesWritten: number }[] = [];
  server.on('connection', (socket) => sockets.push(socket));
  const totals: number[] = [];
  for (const path of paths) {
    sockets = [];
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.goto(url + path, { waitUntil: 'networkidle' });
    totals.push(sockets.reduce((sum, { bytesWritten }) => sum + bytesWritten, 0));
    await page.close();
  }
  await browser.close();
  server.close();
  return totals;
}

async function weighPages(): Promise<string[]> {
  const paths = filesOf(join(out, 'api', 'v1'))
    .filter((file) => file.includes('/'))
    .sort()
    .map((file, index) => `${index % 2 ? 'en' : 'zh'}/${file.replace(/\.json$/, '/')}`);
  const html = paths.map((path) => gzipSync(readFileSync(join(out, path, 'index.html'))).length);
  const step = Math.ceil(paths.length / sampleSize);
  const sample = await transferred(paths.filter((_, index) => index % step === 0));
  const [wall] = await transferred(['zh/ifc4/IfcWall/']);
  return [
    `HTML of ${html.length} definition pages, gzipped: ${spread(html)}.`,
    `First visit to ${sample.length} evenly spaced ones, everything fetched: ${spread(sample)}.`,
    `First visit to /zh/ifc4/IfcWall/: ${(wall / 1000).toFixed(1)} KB.`,
  ];
}

const withoutFiles = { BIAODA_SOURCES: 'none', BIAODA_DOCUMENTS: 'none' };
const hasFiles = findSources('ifc4', 'schema') !== undefined;
if (!hasFiles) console.log('The official files are not installed, so the full build is skipped.\n');

let weights: string[] | undefined;
console.log('| Official files | Base | Pages | Build | Peak memory | Distinct links | Faults |');
console.log('|---|---|---|---|---|---|---|');
for (const official of hasFiles ? [true, false] : [false]) {
  for (const base of ['/', '/docs/']) {
    const { seconds, megabytes } = await build(base, official ? {} : withoutFiles);
    const { pages, links, faults } = checkLinks(out, base);
    const memory = megabytes > 0 ? `${megabytes.toFixed(0)} MB` : 'not measured';
    const cells = [official ? 'yes' : 'no', base, pages, `${seconds.toFixed(0)} s`, memory, links, faults.length];
    console.log(`| ${cells.join(' | ')} |`);
    for (const fault of faults.slice(0, 10)) console.error(fault);
    if (faults.length > 0) process.exitCode = 1;
    weights ??= await weighPages();
  }
}
console.log(`\n${weights?.join('\n')}`);
rmSync(out, { recursive: true, force: true });
