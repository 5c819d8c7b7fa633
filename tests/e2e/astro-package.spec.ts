import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@playwright/test';
import { serveSite } from '../../src/serve/server.ts';
import { projectRoot } from '../../src/sources/project.ts';
import { parallelAxes } from '../support/host.ts';

const project = {
  'package.json': '{ "type": "module", "dependencies": { "biaoda": "*" } }',
  'astro.config.mjs': `import mdx from '@astrojs/mdx';\nexport default { base: '/docs', integrations: [mdx()] };`,
  'src/pages/index.mdx': `import Diagram from 'biaoda/astro/Diagram.astro';
import Term from 'biaoda/astro/Term.astro';
import Validator from 'biaoda/astro/Validator.astro';

A <Term edition="step" name="mapped_item" /> in a sentence.

<Validator edition="ifc4" lang="en" text={${JSON.stringify(`${parallelAxes} /* <b> */`)}} />

<Diagram edition="step" name="mapped_item" />`,
};

test('a separate Astro project uses the package, alone or with the data and pages of a site', async ({
  page,
  baseURL,
}) => {
  // Below the project, so that Astro itself is found without a download.
  mkdirSync(join(projectRoot, '.cache'), { recursive: true });
  const folder = mkdtempSync(join(projectRoot, '.cache', 'astro-host-'));
  try {
    for (const path of ['package.json', 'src/astro', 'dist/embed.js', 'dist/embed', 'dist/data'])
      cpSync(join(projectRoot, path), join(folder, 'node_modules', 'biaoda', path), { recursive: true });
    for (const [path, text] of Object.entries(project)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    const astro = join(projectRoot, 'node_modules', 'astro', 'bin', 'astro.mjs');
    execFileSync(process.execPath, [astro, 'build'], {
      cwd: folder,
      env: { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' },
    });
    writeFileSync(join(folder, 'dist', 'site.json'), '{ "base": "/docs/" }');
    const { server, url } = await serveSite(join(folder, 'dist'), 0);
    const strays = [];
    page.on('response', (response) => (response.ok() && response.url().startsWith(url)) || strays.push(response.url()));
    try {
      await page.goto(url);
      await expect(page.locator('biaoda-term').getByRole('button')).toHaveText('mapped_item 映射项');
      await expect(page.locator('.cm-line-error')).toHaveText('#4=IFCAXIS2PLACEMENT3D(#1,#2,#3); /* <b> */');
      await page.locator('biaoda-diagram').scrollIntoViewIfNeeded();
      await expect(page.locator('biaoda-diagram svg').first()).toContainText('representation_map');
      expect(page.workers()).toHaveLength(1);
      expect(strays.filter((address) => address.startsWith('http') && !address.endsWith('favicon.ico'))).toEqual([]);

      await page.evaluate((content) => {
        document.head.append(Object.assign(document.createElement('meta'), { name: 'biaoda-site', content }));
        document.querySelector('biaoda-validator').lang = 'zh';
      }, baseURL);
      await expect(page.locator('.findings a')).toHaveAttribute('href', new RegExp(`^${baseURL}zh/ifc4/`));
    } finally {
      server.close();
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
});
