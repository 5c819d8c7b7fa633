import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { languages } from '../../i18n/language.ts';
import { offlineList } from '../offline/store.ts';

const pages = ['', 'lookup/', 'validate/', 'offline/'];
const folders = ['_astro', 'embed', 'data'];
/** The dictionary's downloads, which no script reads, and which outweigh all the rest. */
const exportsFolder = 'data/export/';

function filesUnder(site: string, folder: string): string[] {
  if (!existsSync(join(site, folder))) return [];
  return readdirSync(join(site, folder), { recursive: true, encoding: 'utf8' })
    .map((path) => `${folder}/${path.replaceAll('\\', '/')}`)
    .filter((path) => /\.(js|css|json)$/.test(path) && statSync(join(site, path)).isFile());
}

/** Lists what the validator and the lookup need, for the service worker to keep in advance. */
export function writeOfflineList(site: string): void {
  const pagePaths = ['', ...languages.flatMap((lang) => pages.map((page) => `${lang}/${page}`))];
  const paths = [
    ...pagePaths.filter((path) => existsSync(join(site, path, 'index.html'))),
    'embed.js',
    'favicon.svg',
    ...folders.flatMap((folder) => filesUnder(site, folder)).filter((path) => !path.startsWith(exportsFolder)),
  ];
  writeFileSync(join(site, offlineList), JSON.stringify(paths));
}
