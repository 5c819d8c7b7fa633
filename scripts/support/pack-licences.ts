// The package has no dependencies because it bundles them, so it must carry their licences.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../src/sources/project.ts';

/** What the site's files hold. With their dependencies, they are added to those that the command's chunks name. */
const inSite = /^(?:@codemirror\/|@lezer\/|@dagrejs\/|comlink$|pagefind$|katex$|pinyin-pro$|opencc-js$)/;

function manifestOf(folder: string): {
  version: string;
  license?: string;
  dependencies?: object;
  devDependencies?: object;
} {
  return JSON.parse(readFileSync(join(projectRoot, folder, 'package.json'), 'utf8'));
}

function bundledFolders(): string[] {
  const chunks = join(projectRoot, 'lib', 'command');
  const code = readdirSync(chunks).map((file) => readFileSync(join(chunks, file), 'utf8'));
  const inCommand = [...code.join('\n').matchAll(/^\/\/ (.*node_modules\/(?:@[^/]+\/)?[^/]+)\//gm)].map(
    ([, folder]) => folder,
  );
  const names = new Set(Object.keys(manifestOf('.').devDependencies ?? {}).filter((name) => inSite.test(name)));
  for (const name of names)
    for (const next of Object.keys(manifestOf(`node_modules/${name}`).dependencies ?? {}))
      if (existsSync(join(projectRoot, 'node_modules', next))) names.add(next);
  return [...new Set([...inCommand, ...[...names].map((name) => `node_modules/${name}`)])].sort();
}

export function buildLicences(): void {
  const notices = bundledFolders().map((folder) => {
    const { version, license = '' } = manifestOf(folder);
    const files = readdirSync(join(projectRoot, folder), { withFileTypes: true });
    const texts = files
      .filter((file) => file.isFile() && /^(?:licen[cs]e|notice)/i.test(file.name))
      .map(({ name }) => readFileSync(join(projectRoot, folder, name), 'utf8').trim());
    return [`${folder.replace(/.*node_modules\//, '')} ${version} ${license}`, ...texts].join('\n\n');
  });
  writeFileSync(join(projectRoot, 'lib', 'THIRD-PARTY-LICENSES.txt'), `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
}
