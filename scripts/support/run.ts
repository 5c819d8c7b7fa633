import { type StdioOptions, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../src/sources/project.ts';

export interface ToolOptions {
  env?: NodeJS.ProcessEnv;
  /** Takes the tool's standard output, which otherwise goes to ours. */
  onOutput?: (text: string) => void;
}

/** Runs a package's command with this Node and no shell, which works alike on Windows. Returns its exit code. */
export function runTool(packageName: string, args: string[], { env, onOutput }: ToolOptions = {}): Promise<number> {
  const folder = join(projectRoot, 'node_modules', packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const script = join(folder, typeof bin === 'string' ? bin : Object.values<string>(bin)[0]);
  const stdio: StdioOptions = ['ignore', onOutput ? 'pipe' : 'inherit', 'inherit'];
  const child = spawn(process.execPath, [script, ...args], {
    cwd: projectRoot,
    env: { ...process.env, ...env },
    stdio,
  });
  if (onOutput) child.stdout?.setEncoding('utf8').on('data', onOutput);
  return new Promise((resolve, reject) => child.on('error', reject).on('close', (code) => resolve(code ?? 1)));
}
