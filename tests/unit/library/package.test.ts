// The hooks and `files`, tried with npm on a small stand-in for the project. The benchmark packs the real one.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { projectRoot } from '../../../src/sources/project.ts';

const manifest = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'));
const folder = mkdtempSync(join(tmpdir(), 'biaoda-package-'));
afterAll(() => rmSync(folder, { recursive: true }));

function clone(name, extraFiles = {}) {
  const files = {
    'package.json': JSON.stringify({ ...manifest, devDependencies: {} }),
    'scripts/install.mjs': '',
    'scripts/pack.ts': "import fs from 'node:fs'; fs.mkdirSync('dist'); fs.writeFileSync('dist/clean.html', '');",
    ...extraFiles,
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name, path)), { recursive: true });
    writeFileSync(join(folder, name, path), text);
  }
  cpSync(join(projectRoot, 'scripts', 'pack-hook.mjs'), join(folder, name, 'scripts', 'pack-hook.mjs'));
  return join(folder, name);
}

const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name)));
const npm = (cwd, args) => execSync(`npm ${args} --offline --silent`, { cwd, env, encoding: 'utf8' });
const packedSite = (cwd, flags = '') =>
  JSON.parse(npm(cwd, `pack --dry-run --json ${flags}`))[0]
    .files.map(({ path }) => path)
    .filter((path) => path.startsWith('dist/'));
const ownSite = { 'dist/official.html': '', 'dist/.npmignore': readFileSync(join(projectRoot, 'dist', '.npmignore')) };

test('installing the package pulls in nothing', () => {
  expect(Object.keys(manifest).filter((key) => /dependencies$/i.test(key))).toEqual(['devDependencies']);
});

test('an install in a clone builds no site', () => {
  const cwd = clone('installed');
  npm(cwd, 'install');
  expect(existsSync(join(cwd, 'dist'))).toBe(false);
});

test("packing takes a site built for it, and puts the clone's own back", () => {
  const cwd = clone('packed', ownSite);
  expect(packedSite(cwd)).toEqual(['dist/clean.html']);
  expect(existsSync(join(cwd, 'dist', 'official.html'))).toBe(true);
});

test('a site that was not built for the package is never packed', () => {
  expect(packedSite(clone('unbuilt', ownSite), '--ignore-scripts')).toEqual([]);
});
