import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { serveSite } from '../../../src/serve/server.ts';
import { hasOfficialFiles } from '../../support/shared.ts';

const folder = mkdtempSync(join(tmpdir(), 'biaoda-'));
const site = join(folder, 'site');
for (const path of ['en', 'data/editions']) mkdirSync(join(site, path), { recursive: true });
const files = {
  '../site-private.txt': 'private',
  'site.json': '{"base":"/docs/"}',
  '404.html': 'missing',
  'en/index.html': 'home',
  'data/editions/ap203.json': '{"coverage":"none","listsAllEntities":false}',
};
for (const [path, text] of Object.entries(files)) writeFileSync(join(site, path), text);
const { server, url } = await serveSite(site, 0);
const { port } = server.address();
afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

/** Sends the path as it is; fetch would tidy it first. */
const statusOf = (path) =>
  new Promise((resolve) => get({ host: '127.0.0.1', port, path }, (response) => resolve(response.resume().statusCode)));

test('pages are served under the base path, to any origin', async () => {
  const response = await fetch(`${url}en?q=1`);
  expect([response.url, await response.text(), response.headers.get('access-control-allow-origin')]).toEqual([
    `${url}en/?q=1`,
    'home',
    '*',
  ]);
  expect(await (await fetch(`${url}absent/`)).text()).toBe('missing');
});

test.each([
  '/en/',
  '/docs/../site-private.txt',
  '/docs/..%2fsite-private.txt',
  '/docs/%2e%2e%5csite-private.txt',
  '/docs/%00',
  '/docs/%zz',
])('%s is not found', async (path) => {
  expect(await statusOf(path)).toBe(404);
});

test('a port that is taken, or a site that is not built, is named', async () => {
  await expect(serveSite(site, port)).rejects.toThrow(`Port ${port} is taken`);
  await expect(serveSite(folder, 0)).rejects.toThrow('npm run build');
});

test.skipIf(!hasOfficialFiles)('a schema installed after the build reaches the browser', async () => {
  expect(await (await fetch(`${url}data/editions/ap203.json`)).json()).toMatchObject({
    coverage: 'official',
    hasPages: false,
  });
});
