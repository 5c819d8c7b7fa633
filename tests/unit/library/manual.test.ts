import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import { projectRoot } from '../../../src/sources/project.ts';

const cache = mkdtempSync(join(tmpdir(), 'biaoda-library-'));
afterAll(() => rmSync(cache, { recursive: true }));

const manual = readFileSync(join(projectRoot, 'docs', 'library.md'), 'utf8');
const samples = [...manual.matchAll(/```js\n(import .*)\n([\s\S]*?)\/\/ (.*)\n```/g)];

test('every sample of the manual says what it prints', () => {
  expect(samples).toHaveLength(manual.split('```js').length - 1);
});

// Run from the project, `biaoda` is the built library, reached through `exports`.
test.each(samples.map(([, head, body, printed]) => [head, body, printed]))('%s', async (head, body, printed) => {
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', `${head}\n${body}`], {
    cwd: projectRoot,
    env: { ...process.env, XDG_CACHE_HOME: cache, FORCE_COLOR: '0' },
  });
  expect(stdout.trim()).toBe(printed);
});
