import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { InputError } from '../../../src/i18n/input-error.ts';
import { loadErrata, standardsFolder } from '../../../src/standards/load.ts';

const root = await vi.hoisted(async () => {
  const [{ mkdtempSync }, { tmpdir }, { join }] = await Promise.all([
    import('node:fs'),
    import('node:os'),
    import('node:path'),
  ]);
  return mkdtempSync(join(tmpdir(), 'biaoda-standards-'));
});
vi.mock('../../../src/sources/project.ts', async (original) => ({ ...(await original()), projectRoot: root }));
afterAll(() => rmSync(root, { recursive: true }));

test('a file that is not JSON is refused by its name', () => {
  mkdirSync(join(standardsFolder, 'draft'), { recursive: true });
  writeFileSync(join(standardsFolder, 'draft', 'errata.json'), '[{ "line": 1 },]');
  expect(() => loadErrata({ id: 'draft' })).toThrow(InputError);
  expect(() => loadErrata({ id: 'draft' })).toThrow('content/standards/draft/errata.json');
});
