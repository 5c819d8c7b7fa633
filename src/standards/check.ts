import { z } from 'zod';
import { extractWords } from '../i18n/extract.ts';
import { InputError } from '../i18n/input-error.ts';
import { loadCorrections, loadErrata, loadProvisionRecords, loadStandards } from './load.ts';
import { correctionSchema, erratumSchema, provisionSchema, standardSchema } from './model.ts';

/** Throws when a written file under content/standards does not fit its model. */
export function checkWrittenContent(): void {
  for (const standard of loadStandards()) {
    const { id, ...record } = standard;
    const results = {
      'standard.json': standardSchema.safeParse(record),
      'corrections.json': correctionSchema.array().safeParse(loadCorrections(standard)),
      'errata.json': erratumSchema.array().safeParse(loadErrata(standard)),
      'provisions.json': provisionSchema.array().safeParse(loadProvisionRecords(standard)),
    };
    for (const [file, { error }] of Object.entries(results)) {
      if (error)
        throw new InputError(extractWords.badContent(`content/standards/${id}/${file}`, z.prettifyError(error)));
    }
  }
}
