// Installs the dependencies when they are missing or the lockfile has changed.
// Plain JavaScript: it runs on the machine's Node 20, before the Node that runs TypeScript has been installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** @type {(path: string) => Record<string, { version: string, optional?: boolean }>} */
const packagesIn = (path) => JSON.parse(readFileSync(path, 'utf8')).packages;

/** @type {(folder: string, version: string) => boolean} */
const isInstalled = (folder, version) =>
  existsSync(`${folder}/package.json`) &&
  JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')).version === version;

const complete = Object.entries(packagesIn('package-lock.json')).every(
  ([folder, { version, optional }]) => folder === '' || optional || isInstalled(folder, version),
);

if (!complete) {
  console.error('Installing dependencies / 正在安装依赖');
  // The build runs on the Node in devDependencies, so warnings about the machine's Node would mislead.
  const { status } = spawnSync('npm install --no-save --include=dev --loglevel=error', {
    stdio: 'inherit',
    shell: true,
  });
  process.exitCode = status ?? 1;
}
