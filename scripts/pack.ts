// Builds what the package holds: the command, the library and its types, and a site made from no official file.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../src/sources/project.ts';
import { buildSite } from './support/build-site.ts';
import { buildLicences } from './support/pack-licences.ts';
import { buildTypes } from './support/pack-types.ts';

for (const name of ['BIAODA_BASE', 'BIAODA_SITE', 'BIAODA_ONLY', 'BIAODA_ALL_EDITIONS']) delete process.env[name];
Object.assign(process.env, { BIAODA_SOURCES: 'none', BIAODA_DOCUMENTS: 'none' });

await buildSite({ force: true });
await buildTypes();
buildLicences();
rmSync(join(projectRoot, 'dist', '.npmignore'));
