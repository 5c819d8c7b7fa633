import type { Language } from '../i18n/language.ts';
import { Part21File } from '../part21/file.ts';
import { type PlainInstance, type PlainValue, plainInstances } from '../part21/plain.ts';
import { unpackModel } from '../part21/unpack.ts';
import { finishFindings } from '../validate/findings.ts';
import { readFaults } from '../validate/read-faults.ts';
import type { Finding } from '../validate/report.ts';
import { contents, languageOption } from './arguments.ts';

export interface ParsedFile {
  /** FILE_DESCRIPTION, FILE_NAME, FILE_SCHEMA and any others, in the order of the file. */
  header: { name: string; values: PlainValue[] }[];
  instances: PlainInstance[];
  /** Faults of the text itself. No schema is consulted. */
  findings: Finding[];
}

/** Reads the contents of a Part 21 file, or of a zip or gzip of one, with its strings decoded. */
export function parsePart21(input: string | Uint8Array, options: { lang?: Language } = {}): ParsedFile {
  const lang = languageOption(options.lang);
  const given = contents(input);
  const isText = typeof given === 'string';
  const bytes = unpackModel(isText ? new TextEncoder().encode(given) : given);
  const file = new Part21File(bytes, undefined, isText ? 'utf-8' : undefined);
  return {
    header: plainInstances(file, file.header).flatMap(({ parts }) => parts),
    instances: plainInstances(file).slice(file.externalCount),
    findings: [...finishFindings(readFaults(file, undefined), file, { lang, strict: false }).keys()],
  };
}
