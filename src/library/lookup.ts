import { type EditionId, editionIds } from '../editions/editions.ts';
import { InputError } from '../i18n/input-error.ts';
import type { Language } from '../i18n/language.ts';
import { libraryWords } from '../i18n/library.ts';
import { type TermKind, termKinds, type ZhSource, zhSources } from '../lookup/model.ts';
import { rowOf, type TermRow } from '../lookup/results.ts';
import { languageOption, oneOf } from './arguments.ts';
import { searchInstalled } from './search-installed.ts';

export interface LookupOptions {
  edition?: EditionId;
  kind?: TermKind;
  zhSource?: ZhSource;
  /** Default: 10. */
  limit?: number;
  /** The language of the pages that `href` leads to. Default: `en`. */
  lang?: Language;
}

/** The rows that `biaoda lookup` gives, best first. */
export async function lookup(query: string, options: LookupOptions = {}): Promise<TermRow[]> {
  const { limit = 10 } = options;
  if (!(limit >= 1 && Math.floor(limit) === limit)) throw new InputError(libraryWords.badLimit(String(limit)));
  const lang = languageOption(options.lang);
  const filters = {
    edition: oneOf('edition', options.edition, editionIds),
    kind: oneOf('kind', options.kind, termKinds),
    source: oneOf('zhSource', options.zhSource, zhSources),
  };
  const { hits, edition } = await searchInstalled(String(query), filters, limit);
  return hits.map(({ place }) => rowOf(place, lang, edition));
}
