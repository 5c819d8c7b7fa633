import type { EditionDictionary } from '../dictionary/load.ts';
import type { Language } from '../i18n/language.ts';
import { packageVersion } from '../sources/project.ts';
import { toBsdd } from './bsdd.ts';
import { toCsv } from './delimited.ts';
import { termRows, termTable } from './table.ts';

export const exportFormats = ['xlsx', 'csv', 'json', 'bsdd'] as const;
export type ExportFormat = (typeof exportFormats)[number];

/** `lang` is the language of the pages that rows link to, and of a bSDD file's names. */
export async function exportEdition(
  dictionary: EditionDictionary,
  format: ExportFormat,
  lang: Language,
): Promise<Uint8Array> {
  const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
  switch (format) {
    case 'json': {
      const rows = termRows(dictionary, lang).map((row) => JSON.stringify(row));
      return encode(`{"terms": [\n${rows.join(',\n')}\n]}\n`);
    }
    case 'csv':
      return encode(toCsv(termTable(dictionary, lang)));
    case 'xlsx': {
      const { toXlsx } = await import('./xlsx.ts');
      return toXlsx(dictionary.edition, termTable(dictionary, lang));
    }
    case 'bsdd':
      return encode(`${JSON.stringify(toBsdd(dictionary, lang, packageVersion()))}\n`);
  }
}
