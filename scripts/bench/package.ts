// Packs the project, installs the tarball in an empty folder with no network, and tries it there.
import { execSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { projectRoot } from '../../src/sources/project.ts';

const folder = mkdtempSync(join(tmpdir(), 'biaoda-package-'));
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(?:npm_|BIAODA_)/i.test(name)));
const npm = (cwd: string, args: string): string =>
  execSync(`npm ${args} --silent`, { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 26 });

function runInstalled(...args: string[]): string {
  const command = join(folder, 'node_modules', 'biaoda', 'lib', 'biaoda.js');
  return spawnSync(process.execPath, [command, ...args], {
    cwd: folder,
    env: { ...env, XDG_CACHE_HOME: folder },
    encoding: 'utf8',
  }).stdout;
}

try {
  const [{ filename, size, unpackedSize, entryCount }] = JSON.parse(
    npm(projectRoot, `pack --json --pack-destination "${folder}"`),
  );
  writeFileSync(join(folder, 'package.json'), '{}');
  writeFileSync(join(folder, 'a.ifc'), '#1=IFCDIRECTION((0.,0.,0.));');
  npm(folder, `install --offline ./${filename}`);
  const works =
    runInstalled('lookup', '映射项').startsWith('mapped_item') &&
    runInstalled('validate', 'a.ifc', '--schema', 'ifc4').includes('MagnitudeGreaterZero');
  console.log('| Measure | Figure | Limit |\n|---|---|---|');
  console.log(`| Tarball | ${(size / 1e6).toFixed(1)} MB | 60 MB |`);
  console.log(`| Unpacked | ${Math.round(unpackedSize / 1e6)} MB in ${entryCount} files | |`);
  console.log(`| Installed offline, lookup and validate work | ${works ? 'yes' : 'no'} | |`);
  if (!works || size > 60e6) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
