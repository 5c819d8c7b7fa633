// npm's `prepack`, `prepare` and `postpack`. Plain JavaScript: it may run on the machine's Node 20.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, renameSync, rmSync } from 'node:fs';

const { npm_lifecycle_event: event, npm_config_local_prefix: project = '.', npm_config_dry_run, ...env } = process.env;

/** Where the clone's own site waits while the package's site is in dist/. */
const aside = '.cache/dist-aside';

/** @returns {void} */
function putBack() {
  rmSync('dist', { recursive: true, force: true });
  if (existsSync(aside)) renameSync(aside, 'dist');
}

/** Standard output is left to npm, which prints the tarball's name there. @returns {void} */
function build() {
  for (const command of ['node scripts/install.mjs', 'node scripts/pack.ts']) {
    if (spawnSync(command, { stdio: ['ignore', 2, 2], shell: true, env }).status === 0) continue;
    putBack();
    process.exit(1);
  }
}

if (event === 'prepack') {
  mkdirSync('.cache', { recursive: true });
  if (existsSync('dist')) {
    rmSync(aside, { recursive: true, force: true });
    renameSync('dist', aside);
  }
  build();
} else if (event === 'postpack') putBack();
// From a git URL npm runs only `prepare`, which it also runs on a plain install in a clone. That one builds nothing.
else if (realpathSync(project) !== realpathSync('.') && !existsSync('dist')) build();
