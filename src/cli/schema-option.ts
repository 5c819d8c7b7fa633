import { existsSync } from 'node:fs';
import { editionIds, isEditionId } from '../editions/editions.ts';
import { InputError } from '../i18n/input-error.ts';
import { reportWords } from '../i18n/report.ts';
import { decodeText } from '../text/decode.ts';
import { nearestName } from '../text/nearest.ts';
import { inspectSchema } from '../validate/schema-faults.ts';
import type { CheckOptions } from '../validate/validator.ts';
import type { Invocation } from './command.ts';
import { warn } from './terminal.ts';
import { caretLines } from './text-report.ts';
import { readUserFile } from './user-files.ts';

const maxSchemaBytes = 64 * 2 ** 20;

/** What `--schema` names: an edition, or an EXPRESS file that is sound enough to check against. */
export function schemaOption({ values, lang }: Invocation): Pick<CheckOptions, 'edition' | 'express'> {
  if (values.schema === undefined) return {};
  const given = String(values.schema);
  const edition = given.toLowerCase();
  if (isEditionId(edition)) return { edition };
  if (!/[./\\]/.test(given) && !existsSync(given))
    throw new InputError(reportWords.unknownSchema(given, editionIds, nearestName(given, editionIds)));
  const express = decodeText(readUserFile(given, maxSchemaBytes));
  const { faults, isReadable } = inspectSchema(express);
  const described = faults.slice(0, 20).map(({ line, column, reason, lineText }) => {
    const excerpt = caretLines(
      line,
      lineText.slice(Math.max(0, column - 70), column - 1),
      lineText.slice(column - 1, column + 60),
    );
    return [`${given}:${line}:${column}: ${reason[lang]}`, ...excerpt].join('\n');
  });
  if (!isReadable) throw new InputError({ en: described[0], zh: described[0] });
  // A faulty rule spoils only itself, and is reported as unchecked where a file needs it.
  for (const text of described) warn(text);
  return { express };
}
