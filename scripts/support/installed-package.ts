// The package as a user has it: in a folder of their own, on their Node, with an empty cache and no download.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';
import { type EditionId, editionIds, isIfc } from '../../src/editions/editions.ts';
import type { FileReport } from '../../src/validate/report.ts';
import { browserArguments, findBrowser } from './browser.ts';

const node = process.env.npm_node_execpath ?? process.execPath;

/** Without what npm and this project add, the newer Node on the path included. */
export function userEnvironment(): NodeJS.ProcessEnv {
  const own = Object.entries(process.env).filter(([name]) => !/^(?:npm_|BIAODA_|PATH$)/i.test(name));
  const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => !folder.includes('node_modules'));
  return { ...Object.fromEntries(own), PATH: folders.join(delimiter) };
}

/** A line that breaks a WHERE rule in every edition of its family. */
const zeroDirection = (edition: EditionId): string =>
  isIfc(edition) ? '#1=IFCDIRECTION((0.,0.,0.));' : "#1=DIRECTION('',(0.,0.,0.));";

export class InstalledPackage {
  readonly #command: string;
  readonly #options: { cwd: string; env: NodeJS.ProcessEnv };

  constructor(folder: string) {
    this.#command = join(folder, 'node_modules', 'biaoda', 'lib', 'biaoda.js');
    const env = { ...userEnvironment(), XDG_CACHE_HOME: join(folder, 'cache'), BIAODA_MIRROR: 'off:' };
    this.#options = { cwd: folder, env };
  }

  run(...args: string[]): string {
    return spawnSync(node, [this.#command, ...args], { ...this.#options, encoding: 'utf8' }).stdout;
  }

  async worksAlone(): Promise<boolean> {
    const [served] = await this.#checkInSite(['ifc4']);
    return (
      this.run('lookup', '映射项').startsWith('mapped_item') &&
      [served, this.#checkByCommand('ifc4')].every(({ findings }) =>
        findings.some(({ rule }) => rule === 'IfcDirection.MagnitudeGreaterZero'),
      )
    );
  }

  /** Those in which the command leaves a rule unchecked, or the site's validator gives other findings than it. */
  async editionsThatDoNotValidate(): Promise<EditionId[]> {
    const served = await this.#checkInSite(editionIds);
    const verdict = ({ complete, findings }: FileReport): string => [complete, findings.map(({ rule }) => rule)].join();
    return editionIds.filter((edition, at) => {
      const report = this.#checkByCommand(edition);
      return !report.complete || verdict(report) !== verdict(served[at]);
    });
  }

  #checkByCommand(edition: EditionId): FileReport {
    writeFileSync(join(this.#options.cwd, 'line.txt'), zeroDirection(edition));
    return JSON.parse(this.run('validate', 'line.txt', '--schema', edition, '--format', 'json')).files[0];
  }

  async #checkInSite(editions: readonly EditionId[]): Promise<FileReport[]> {
    const server = spawn(node, [this.#command, 'serve', '--port', '0'], this.#options);
    const [url] = /http:\S+/.exec(String(await once(server.stdout, 'data'))) ?? [];
    const browser = await chromium.launch({ executablePath: await findBrowser(), args: browserArguments });
    try {
      const reports: FileReport[] = [];
      for (const edition of editions) {
        const page = await browser.newPage();
        await page.goto(`${url}en/embed/#edition=${edition}&text=${encodeURIComponent(zeroDirection(edition))}`);
        const validator = page.locator('biaoda-validator[state$=valid]');
        reports.push(await validator.evaluate((element: HTMLElement & { report: FileReport }) => element.report));
        await page.close();
      }
      return reports;
    } finally {
      await browser.close();
      server.kill();
    }
  }
}
