import { type EditionId, editionIds } from '../editions/editions.ts';
import type { Language } from '../i18n/language.ts';
import { localValidator } from '../sources/local-validator.ts';
import type { FileReport } from '../validate/report.ts';
import { contents, languageOption, oneOf, textOf } from './arguments.ts';

export interface ValidateOptions {
  /** Overrides FILE_SCHEMA, and lets bare instance lines be checked. */
  edition?: EditionId;
  /** An EXPRESS schema of your own, to use instead of an edition. */
  express?: string | Uint8Array;
  /** Makes warnings errors. */
  strict?: boolean;
  /** Also checks the standard property and quantity sets. */
  propertySets?: boolean;
  /** The name to put in the report. */
  file?: string;
  /** The language of the messages. Default: `en`. */
  lang?: Language;
}

const validator = localValidator();

/** Checks the contents of a Part 21 file, or of a zip or gzip of one. */
export async function validate(input: string | Uint8Array, options: ValidateOptions = {}): Promise<FileReport> {
  const { strict, propertySets, file, express } = options;
  const { report } = await validator.check(contents(input), {
    edition: oneOf('edition', options.edition, editionIds),
    express: express === undefined ? undefined : textOf(express),
    lang: languageOption(options.lang),
    strict,
    propertySets,
    file,
  });
  return report;
}
