import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../src/sources/project.ts';
import { runTool } from './run.ts';

/** Writes the library's declarations to lib/types. */
export async function buildTypes(): Promise<void> {
  rmSync(join(projectRoot, 'lib', 'types'), { recursive: true, force: true });
  if ((await runTool('typescript', ['--project', 'tsconfig.library.json'])) !== 0) throw new Error('tsc failed.');
}
