import { parseArgs } from 'node:util';
import { cliWords } from '../i18n/cli.ts';
import { InputError } from '../i18n/input-error.ts';
import { type Language, languages } from '../i18n/language.ts';
import { packageVersion } from '../sources/project.ts';
import { nearestName } from '../text/nearest.ts';
import { type Command, choice, type Invocation } from './command.ts';
import { commands } from './commands.ts';
import { localeLanguage } from './locale.ts';
import { print, warn } from './terminal.ts';

const commonOptions: Command['options'] = { lang: { type: 'string' }, help: { type: 'boolean', short: 'h' } };

/** Node's strict mode would do these checks, but only in English. */
function parseOptions(args: string[], options: Command['options'], lang: Language): Invocation {
  const { values, positionals, tokens } = parseArgs({
    args,
    options,
    strict: false,
    allowPositionals: true,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(options, token.name)) {
      const near = nearestName(token.name, Object.keys(options));
      throw new InputError(cliWords.unknownOption(token.rawName, near && `--${near}`));
    }
    const takesValue = options[token.name].type === 'string';
    const hasValue = token.value !== undefined && (token.inlineValue || !token.value.startsWith('--'));
    if (takesValue !== hasValue) throw new InputError(cliWords.optionValue(token.rawName, takesValue));
  }
  return { lang, positionals, values: values as Invocation['values'] };
}

function overview(lang: Language): string {
  const rows = Object.entries(commands).map(([name, { summary }]) => `  ${name.padEnd(10)}${summary[lang]}`);
  return [cliWords.about[lang], '', ...rows, '', cliWords.moreHelp[lang]].join('\n');
}

async function run(args: string[]): Promise<number> {
  const general = parseArgs({ args, options: commonOptions, strict: false, allowPositionals: true, tokens: true });
  let lang = localeLanguage();
  try {
    lang = choice({ lang, positionals: [], values: general.values }, 'lang', languages) ?? lang;
    const named = general.tokens.find((token) => token.kind === 'positional');
    if (!named) {
      const { version, help } = general.values;
      (version || help ? print : warn)(version ? packageVersion() : overview(lang));
      return version || help ? 0 : 2;
    }
    if (!Object.hasOwn(commands, named.value)) {
      throw new InputError(cliWords.unknownCommand(named.value, nearestName(named.value, Object.keys(commands))));
    }
    const { command } = await commands[named.value].load();
    const invocation = parseOptions(args.toSpliced(named.index, 1), { ...command.options, ...commonOptions }, lang);
    if (!invocation.values.help) return await command.run(invocation);
    print(`${command.usage}\n\n${command.help[lang]}\n\n${cliWords.commonOptions[lang]}`);
    return 0;
  } catch (error) {
    // Exit code 1 is a verdict on the user's file, so a fault of ours must not end with it.
    warn(`biaoda: ${error instanceof InputError ? error.text[lang] : ((error as Error).stack ?? error)}`);
    return 2;
  }
}

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
process.exitCode = await run(process.argv.slice(2));
