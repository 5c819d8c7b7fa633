import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const commandNames = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Keeps the browser from calling its maker's servers. */
export const browserArguments = [
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function installedBrowsers(): string[] {
  const { PATH = '', PROGRAMFILES = '', 'PROGRAMFILES(X86)': programFiles32 = '' } = process.env;
  return [
    ...PATH.split(delimiter).flatMap((folder) => commandNames.map((name) => join(folder, name))),
    join(PROGRAMFILES, 'Google/Chrome/Application/chrome.exe'),
    join(programFiles32, 'Microsoft/Edge/Application/msedge.exe'),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  ];
}

/** A Chromium to drive: $BIAODA_BROWSER, an installed one, or on Linux the one that comes as an npm package. */
export async function findBrowser(): Promise<string | undefined> {
  const found = process.env.BIAODA_BROWSER || installedBrowsers().find((path) => existsSync(path));
  if (found || process.platform !== 'linux') return found;
  // The package unpacks its own shared libraries, which a slim Linux lacks, only when this is set.
  process.env.AWS_LAMBDA_JS_RUNTIME ??= 'nodejs20.x';
  const { default: packaged } = await import('@sparticuz/chromium');
  return packaged.executablePath();
}
