// The files of the download page.
import { type EditionDictionary, loadDictionary } from '../dictionary/load.ts';
import { termsOf } from '../dictionary/terms.ts';
import { exportWords } from '../i18n/export.ts';
import { type Bilingual, type Language, languages } from '../i18n/language.ts';
import type { ExportFormat } from './export.ts';

export interface Download {
  /** Its name under /data/export/. */
  file: string;
  label: Bilingual;
  format: ExportFormat;
  lang: Language;
}

export interface EditionDownloads {
  dictionary: EditionDictionary;
  terms: number;
  downloads: Download[];
}

function downloadsOf({ edition }: EditionDictionary): Download[] {
  const tables = (['xlsx', 'csv', 'json'] as const).map((format): Download => {
    const label = format === 'xlsx' ? format : format.toUpperCase();
    return { file: `biaoda-${edition}.${format}`, label: { zh: label, en: label }, format, lang: 'zh' };
  });
  const dictionaries = languages.map(
    (lang): Download => ({
      file: `biaoda-${edition}-bsdd-${lang}.json`,
      label: exportWords.bsddIn[lang],
      format: 'bsdd',
      lang,
    }),
  );
  return [...tables, ...dictionaries];
}

/** The editions that have something to export, and whether any lacks its official files. */
export async function loadDownloads(): Promise<{ editions: EditionDownloads[]; isPartial: boolean }> {
  const dictionaries = [...(await loadDictionary()).values()];
  return {
    editions: dictionaries
      .filter(({ definitions }) => definitions.size > 0)
      .map((dictionary) => ({ dictionary, terms: termsOf(dictionary).length, downloads: downloadsOf(dictionary) })),
    isPartial: dictionaries.some(({ coverage }) => coverage !== 'official'),
  };
}
