import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { biaoda } from '../../support/command.ts';
import { hasOfficialFiles } from '../../support/shared.ts';

const cache = mkdtempSync(join(tmpdir(), 'biaoda-lookup-'));
afterAll(() => rmSync(cache, { recursive: true }));

const lookup = (args, env = {}) => biaoda(['lookup', ...args], { env: { XDG_CACHE_HOME: cache, ...env } });
const results = async (args, env) => JSON.parse((await lookup([...args, '--format', 'json'], env)).stdout).results;
const noSources = { BIAODA_SOURCES: 'none' };

test('gives rows as JSON, best first', async () => {
  expect(await results(['MPPITM', '--limit', '1', '--lang', 'zh'])).toEqual([
    {
      id: 'mapped_item',
      kind: 'entity',
      edition: 'step',
      en: 'mapped_item',
      zh: '映射项',
      zhSource: 'gb',
      href: '/zh/step/mapped_item/',
      citation: expect.stringMatching(/^GB\/T 16656\.43—1999 /),
    },
  ]);
});

test('takes several words, and shows both languages and the source', async () => {
  const { stdout } = await lookup(['mapped', 'item', '--edition', 'step']);
  expect(stdout).toMatch(/^mapped_item +映射项 +entity +step +GB\/T 16656\.43/);
});

test('says so when nothing matches', async () => {
  expect(await lookup(['zzqqxxjj'])).toEqual({ code: 0, stdout: '', stderr: 'No name matches “zzqqxxjj”.\n' });
  expect(await results(['zzqqxxjj'])).toEqual([]);
});

test.skipIf(!hasOfficialFiles)('follows the sources at hand when it runs, and mends a damaged cache', async () => {
  expect((await results(['IfcAlignment']))[0].id).toBe('IfcAlignment');
  expect((await results(['IfcAlignment'], noSources))[0]?.id).not.toBe('IfcAlignment');
  for (const file of readdirSync(join(cache, 'biaoda', 'lookup')))
    writeFileSync(join(cache, 'biaoda', 'lookup', file), '{');
  expect((await results(['yingshexiang'], noSources))[0].id).toBe('mapped_item');
});

test.skipIf(!hasOfficialFiles)('gives no link into an edition without pages', async () => {
  expect((await results(['product', '--edition', 'ap203']))[0]).toMatchObject({
    id: 'product',
    edition: 'ap203',
    href: null,
  });
});

test('names an edition that needs the official files', async () => {
  const { code, stderr } = await lookup(['product', '--edition', 'ap214'], noSources);
  expect([code, stderr]).toEqual([2, expect.stringContaining('biaoda sources')]);
});
