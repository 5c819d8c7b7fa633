import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { projectRoot } from '../../src/sources/project.ts';
import { buildCharacters } from './build-characters.ts';

/** Bundles the command for Node 20, one chunk a subcommand. */
export async function buildCommand(): Promise<void> {
  const outdir = join(projectRoot, 'lib');
  rmSync(join(outdir, 'command'), { recursive: true, force: true });
  await build({
    absWorkingDir: projectRoot,
    entryPoints: { biaoda: 'src/cli/main.ts', index: 'src/library/index.ts' },
    outdir,
    chunkNames: 'command/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    // Bundled CommonJS packages still call require for Node's own modules.
    banner: {
      js: "#!/usr/bin/env node\nimport nodeModule$ from 'node:module';\nconst require = nodeModule$.createRequire(import.meta.url);",
    },
    // Only the schema is wanted from this package, whose entry point also pulls in WebAssembly.
    alias: { '@ifc-lite/parser': './node_modules/@ifc-lite/parser/dist/generated/schema-registry.js' },
    logLevel: 'error',
  });
  chmodSync(join(outdir, 'biaoda.js'), 0o755);
  buildCharacters();
}
