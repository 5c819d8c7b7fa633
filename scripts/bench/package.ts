// Installs the package in empty folders, from a tarball and from a git URL, and tries it there as a user would.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findSources } from '../../src/sources/locate.ts';
import { projectRoot } from '../../src/sources/project.ts';
import { borrowedSentences } from '../support/borrowed-text.ts';
import { InstalledPackage, userEnvironment } from '../support/installed-package.ts';

const scratch = mkdtempSync(join(tmpdir(), 'biaoda-package-'));
const npm = (cwd: string, args: string): string =>
  execSync(`npm ${args} --silent`, { cwd, env: userEnvironment(), encoding: 'utf8', maxBuffer: 2 ** 26 });

function report(what: string, figure: string | boolean, holds = figure === true): void {
  console.log(`| ${what} | ${figure === true ? 'yes' : figure || 'no'} |`);
  if (!holds) process.exitCode = 1;
}

async function tryInstall(name: string, args: string): Promise<void> {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  const start = performance.now();
  npm(folder, `install ${args}`);
  report(`${name}: installing`, `${Math.round((performance.now() - start) / 1000)} s`, true);
  const packages = readdirSync(join(folder, 'node_modules')).filter((each) => !each.startsWith('.'));
  const hasCommand = existsSync(join(folder, 'node_modules', '.bin', 'biaoda'));
  report(`${name}: gives the command, and no other package`, hasCommand && packages.join() === 'biaoda');
  const installed = new InstalledPackage(folder);
  report(`${name}: serve, lookup and validate work without the official files`, await installed.worksAlone());

  const [official] = findSources('ifc4', 'schema') ?? [];
  if (!official) return console.error('The official files are not installed, so the rest is skipped.');
  const borrowed = borrowedSentences(join(folder, 'node_modules', 'biaoda'));
  report(
    `${name}: sentences of the official texts in it`,
    `${borrowed.found.length} of ${borrowed.sought}`,
    !borrowed.found[0],
  );
  for (const sentence of borrowed.found.slice(0, 10)) console.error(sentence);
  installed.run('sources', '--from', dirname(official));
  const lacking = await installed.editionsThatDoNotValidate();
  report(`${name}: after \`sources\`, all editions validate, in the site too`, lacking.join(', ') || true);
}

try {
  const [{ filename, size, unpackedSize, entryCount }] = JSON.parse(
    npm(projectRoot, `pack --json --pack-destination "${scratch}"`),
  );
  console.log('| Measure | Figure |\n|---|---|');
  report('Size, of at most 60 MB', `${(size / 1e6).toFixed(1)} MB`, size <= 60e6);
  report('Unpacked', `${Math.round(unpackedSize / 1e6)} MB in ${entryCount} files`, true);
  await tryInstall('tarball', `--offline ../${filename}`);
  await tryInstall('git', `"git+${pathToFileURL(projectRoot)}"`);
} finally {
  rmSync(scratch, { recursive: true });
}
