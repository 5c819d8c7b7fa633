import { createHash } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { installSources } from '../../../src/sources/install.ts';
import { installedSourcesFolder } from '../../../src/sources/locate.ts';
import { biaoda } from '../../support/command.ts';

const folder = mkdtempSync(join(tmpdir(), 'biaoda-'));
const pin = (file) => ({ file, sha256: createHash('sha256').update('right').digest('hex') });
const mirror = createServer(({ url }, response) => {
  if (url === '/cut.exp') response.writeHead(200, { 'Content-Length': 5 }).write('ri', () => response.destroy());
  else if (url === '/absent.exp') response.writeHead(404).end();
  else response.end(url === '/good.exp' ? 'right' : 'wrong');
});
await new Promise((resolve) => mirror.listen(0, '127.0.0.1', resolve));
vi.stubEnv('BIAODA_MIRROR', `http://127.0.0.1:${mirror.address().port}/`);
vi.stubEnv('BIAODA_SOURCES', '');
vi.stubEnv('XDG_CACHE_HOME', folder);
afterAll(() => {
  mirror.close();
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true });
});

test('only a whole download with the pinned hash is installed', async () => {
  expect(await installSources({ sources: [pin('good.exp')] })).toEqual([]);
  writeFileSync(join(installedSourcesFolder(), 'cut.exp'), 'older');
  const failures = await installSources({ sources: ['good.exp', 'cut.exp', 'other.exp', 'absent.exp'].map(pin) });
  expect(failures.map(({ en }) => en)).toEqual(
    [/cut.exp.*cut off/, /other.exp.*SHA-256/, /absent.exp.*404/].map((pattern) => expect.stringMatching(pattern)),
  );
  const installed = readdirSync(installedSourcesFolder()).sort();
  expect(installed.map((file) => [file, readFileSync(join(installedSourcesFolder(), file), 'utf8')])).toEqual([
    ['cut.exp', 'older'],
    ['good.exp', 'right'],
  ]);
});

test('a folder can stand in for the network', async () => {
  writeFileSync(join(folder, 'local.exp'), 'right');
  expect(await installSources({ from: folder, sources: [pin('local.exp')] })).toEqual([]);
  expect(readFileSync(join(installedSourcesFolder(), 'local.exp'), 'utf8')).toBe('right');
});

test('a cache that cannot be written is named', async () => {
  writeFileSync(join(folder, 'late.exp'), 'right');
  vi.stubEnv('XDG_CACHE_HOME', join(folder, 'late.exp'));
  const [failure] = await installSources({ from: folder, sources: [pin('late.exp')] });
  vi.stubEnv('XDG_CACHE_HOME', folder);
  expect(failure.en).toMatch(/Cannot write .*late\.exp: [^.]*\.$/);
});

test('BIAODA_SOURCES=none turns downloads off', async () => {
  expect(await biaoda(['sources'], { env: { BIAODA_SOURCES: 'none' } })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('BIAODA_SOURCES=none'),
  });
});
