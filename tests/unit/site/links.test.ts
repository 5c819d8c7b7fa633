import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { checkLinks } from '../../../scripts/support/links.ts';
import { runTool } from '../../../scripts/support/run.ts';
import { loadTerms } from '../../../src/dictionary/terms.ts';
import { projectRoot } from '../../../src/sources/project.ts';

function temporaryFolder(parent) {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'site-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test('the check finds each kind of fault', () => {
  const folder = temporaryFolder(tmpdir());
  const files = {
    'zh/index.html': '<p id="a"><p id="a"><script src="https://cdn.example/x.js"></script>',
    'en/index.html': '<a href="/b/zh/#a"></a><a href="/b/zh/#b"></a><a href="/zh/"></a><a href="ONLY/"></a>',
    'en/only/index.html': '<a href="https://example.org/"></a><a href="../"></a>',
  };
  for (const [file, html] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), html);
  }
  expect(checkLinks(folder, '/b/').faults.sort()).toEqual([
    'en/index.html links to /b/en/ONLY/, which is missing',
    'en/index.html links to /b/zh/#b, which has no such anchor',
    'en/index.html links to /zh/, which is missing',
    'en/only/index.html has no twin in the other language',
    'zh/index.html loads https://cdn.example/x.js',
    'zh/index.html#a is the id of two elements',
  ]);
});

test('the built site has no dead link or anchor, and every term leads to its place', async () => {
  const folder = join(projectRoot, 'dist');
  const { base } = JSON.parse(readFileSync(join(folder, 'site.json'), 'utf8'));
  const terms = (await loadTerms()).map(({ path }) => `${base}zh/${path}`);
  const { pages, faults } = checkLinks(folder, base, terms);
  expect(faults.slice(0, 20)).toEqual([]);
  expect(pages).toBeGreaterThan(2000);
});

test('built without the official files, for an address with a base path, the site is whole', async () => {
  // Astro moves files into its output, which fails across drives.
  const folder = temporaryFolder(join(projectRoot, '.cache'));
  const env = {
    BIAODA_SOURCES: 'none',
    BIAODA_DOCUMENTS: 'none',
    BIAODA_SITE: 'https://example.org',
    BIAODA_BASE: '/docs/',
    BIAODA_ONLY: '',
    ASTRO_TELEMETRY_DISABLED: '1',
    NODE_ENV: 'production',
    BASE_URL: undefined,
  };
  expect(await runTool('astro', ['build', '--silent', '--outDir', folder], { env })).toBe(0);
  expect(checkLinks(folder, '/docs/').faults.slice(0, 20)).toEqual([]);

  const read = (path) => readFileSync(join(folder, path), 'utf8');
  const wall = read('en/ifc4/IfcWall/index.html');
  expect(wall).toContain('<link rel="canonical" href="https://example.org/docs/en/ifc4/IfcWall/">');
  expect(wall).toContain('hreflang="zh-CN" href="https://example.org/docs/zh/ifc4/IfcWall/"');
  expect(wall).toContain('built without the official files');
  expect(read('en/ap242/index.html')).toContain('npm start');
  expect(read('sitemap-0.xml')).toContain('<loc>https://example.org/docs/zh/step/mapped_item/</loc>');
}, 900_000);
