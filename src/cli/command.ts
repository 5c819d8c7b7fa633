import type { ParseArgsConfig } from 'node:util';
import { cliWords } from '../i18n/cli.ts';
import { InputError } from '../i18n/input-error.ts';
import type { Bilingual, Language } from '../i18n/language.ts';
import { nearestName } from '../text/nearest.ts';

export interface Invocation {
  lang: Language;
  positionals: string[];
  values: Record<string, string | boolean | undefined>;
}

/** One subcommand. `--lang` and `--help` are added to its options; an `InputError` ends it with exit code 2. */
export interface Command {
  usage: string;
  /** What it does and what its options mean, shown under the usage line. */
  help: Bilingual;
  options: NonNullable<ParseArgsConfig['options']>;
  /** Returns the exit code. */
  run(invocation: Invocation): Promise<number>;
}

/** The value of an option that takes one of a few words, or undefined when it was not given. */
export function choice<Word extends string>(
  { values }: Invocation,
  option: string,
  allowed: readonly Word[],
): Word | undefined {
  const given = values[option];
  if (given === undefined) return undefined;
  const word = allowed.find((candidate) => candidate === String(given).toLowerCase());
  if (!word)
    throw new InputError(cliWords.badChoice(option, String(given), allowed, nearestName(String(given), allowed)));
  return word;
}

/** The value of an option that takes a whole number, or undefined when it was not given. */
export function wholeNumber({ values }: Invocation, option: string, least: number, most: number): number | undefined {
  const given = values[option];
  if (given === undefined) return undefined;
  const number = /^\d+$/.test(String(given)) ? Number(given) : Number.NaN;
  if (!(number >= least && number <= most))
    throw new InputError(cliWords.badNumber(option, String(given), least, most));
  return number;
}

/** The positional arguments, which must be as many as `names`; a last name ending in `...` takes the rest. */
export function requireArguments({ positionals }: Invocation, ...names: string[]): string[] {
  if (positionals.length < names.length)
    throw new InputError(cliWords.missingArgument(names[positionals.length].replace('...', '')));
  if (positionals.length > names.length && !names.at(-1)?.endsWith('...')) {
    throw new InputError(cliWords.extraArgument(positionals[names.length]));
  }
  return positionals;
}
