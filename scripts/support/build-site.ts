import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { localeLanguage } from '../../src/cli/locale.ts';
import { warn } from '../../src/cli/terminal.ts';
import { setupWords } from '../../src/i18n/setup.ts';
import { siteManifest } from '../../src/serve/server.ts';
import { projectRoot } from '../../src/sources/project.ts';
import { buildCommand } from './build-command.ts';
import { buildFingerprint } from './fingerprint.ts';
import { runTool } from './run.ts';

export interface BuildOptions {
  /** The origin that the site will be served from, for canonical links and the sitemap. */
  site?: string;
  base?: string;
  allEditions?: boolean;
  out?: string;
  /** Build even when nothing has changed. */
  force?: boolean;
}

/** The options as astro.config.mjs and the pages read them. */
function buildSettings({
  site = process.env.BIAODA_SITE,
  base = process.env.BIAODA_BASE,
  allEditions,
}: BuildOptions): Record<string, string | undefined> {
  const url = site ? new URL(site) : undefined;
  return {
    BIAODA_SITE: url?.origin,
    BIAODA_BASE: `/${base ?? url?.pathname ?? ''}/`.replace(/\/+/g, '/'),
    BIAODA_ALL_EDITIONS: allEditions ? '1' : process.env.BIAODA_ALL_EDITIONS,
    BIAODA_ONLY: process.env.BIAODA_ONLY,
  };
}

/** Astro prints a line for each of thousands of pages; show a count instead, and its last words if it fails. */
async function buildPages(out: string, settings: NodeJS.ProcessEnv): Promise<void> {
  let tail = '';
  let written = 0;
  const ticker = setInterval(() => written > 0 && warn(setupWords.pagesBuilt(written)[localeLanguage()]), 10_000);
  const onOutput = (text: string): void => {
    tail = (tail + text).slice(-3000);
    written += text.match(/├─|└─/g)?.length ?? 0;
  };
  const code = await runTool('astro', ['build', '--outDir', out], {
    env: { ...settings, ASTRO_TELEMETRY_DISABLED: '1' },
    onOutput,
  });
  clearInterval(ticker);
  if (code !== 0) throw new Error(`Astro failed:\n${tail}`);
}

/** Builds the command and the site, unless the site in place was built from the same inputs. */
export async function buildSite(options: BuildOptions = {}): Promise<void> {
  const lang = localeLanguage();
  const out = resolve(projectRoot, options.out ?? 'dist');
  const manifest = join(out, siteManifest);
  const settings = buildSettings(options);
  const fingerprint = buildFingerprint(settings);
  const isCurrent = existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).fingerprint === fingerprint;
  if (isCurrent && !options.force && existsSync(join(projectRoot, 'lib', 'biaoda.js')))
    return warn(setupWords.upToDate[lang]);
  rmSync(manifest, { force: true });
  warn(setupWords.buildingCommand[lang]);
  await buildCommand();
  warn(setupWords.buildingPages[lang]);
  await buildPages(out, settings);
  warn(setupWords.buildingSearch[lang]);
  if ((await runTool('pagefind', ['--site', out, '--silent'])) !== 0) throw new Error('Pagefind failed.');
  writeFileSync(manifest, JSON.stringify({ base: settings.BIAODA_BASE, fingerprint }));
}
