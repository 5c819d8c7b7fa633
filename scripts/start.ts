// npm start -- [--port N]: gets the official files if it can, builds what has changed, and serves the site.
import { localeLanguage } from '../src/cli/locale.ts';
import { warn } from '../src/cli/terminal.ts';
import { setupWords } from '../src/i18n/setup.ts';
import { installSources } from '../src/sources/install.ts';
import { sourcesTurnedOff } from '../src/sources/locate.ts';
import { buildSite } from './support/build-site.ts';

const lang = localeLanguage();
if (!sourcesTurnedOff()) {
  const failures = await installSources({ onProgress: (message) => warn(message[lang]) });
  if (failures.length > 0) warn(setupWords.goingOnWithout(failures.length)[lang]);
}
await buildSite();

process.argv.splice(2, 0, 'serve');
await import('../src/cli/main.ts');
