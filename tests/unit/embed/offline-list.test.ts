import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { writeOfflineList } from '../../../src/embed/build/offline-list.ts';

test('what the validator and the lookup need is kept in advance, and the downloads are not', () => {
  const site = mkdtempSync(join(tmpdir(), 'site-'));
  onTestFinished(() => rmSync(site, { recursive: true }));
  const needed = ['embed.js', 'favicon.svg', 'embed/worker.js', 'data/lookup.json', 'data/editions/ifc4.json'];
  const others = ['zh/validate/index.html', 'zh/ifc4/IfcWall/index.html', 'data/export/biaoda-ifc4.json'];
  for (const file of [...needed, ...others]) {
    mkdirSync(dirname(join(site, file)), { recursive: true });
    writeFileSync(join(site, file), '');
  }
  writeOfflineList(site);
  expect(JSON.parse(readFileSync(join(site, 'offline.json'), 'utf8')).sort()).toEqual(
    [...needed, 'zh/validate/'].sort(),
  );
});
