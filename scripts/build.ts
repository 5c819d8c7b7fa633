// npm run build -- [--site URL] [--base PATH] [--all-editions] [--out DIR] [--command-only]
import { parseArgs } from 'node:util';
import { buildCommand } from './support/build-command.ts';
import { buildSite } from './support/build-site.ts';

const { values } = parseArgs({
  options: {
    site: { type: 'string' },
    base: { type: 'string' },
    out: { type: 'string' },
    'all-editions': { type: 'boolean' },
    'command-only': { type: 'boolean' },
  },
});

if (values['command-only']) await buildCommand();
else await buildSite({ ...values, allEditions: values['all-editions'], force: true });
