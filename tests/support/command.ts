import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { projectRoot } from '../../src/sources/project.ts';

/** Runs the built command, in English and with no way to download unless `env` says otherwise. */
export function biaoda(args, { env = {}, input = '', cwd = projectRoot } = {}) {
  const child = spawn(process.execPath, [join(projectRoot, 'lib', 'biaoda.js'), ...args], {
    cwd,
    env: { ...process.env, LC_ALL: 'en_US.UTF-8', BIAODA_MIRROR: 'off:', ...env },
  });
  const result = { code: -1, stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      result[stream] += text;
    });
  }
  child.stdin.on('error', () => {}).end(input);
  return new Promise((resolve) => child.on('close', (code) => resolve({ ...result, code })));
}
