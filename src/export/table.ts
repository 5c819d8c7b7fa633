// An edition as rows.
import type { EditionDictionary } from '../dictionary/load.ts';
import type { Described } from '../dictionary/model.ts';
import { ownMembers, type Term, termsOf } from '../dictionary/terms.ts';
import type { Language } from '../i18n/language.ts';
import { rootHref, type TermRow } from '../lookup/results.ts';
import type { Cell } from './delimited.ts';

const columns = [
  'id',
  'kind',
  'edition',
  'en',
  'zh',
  'zhSource',
  'href',
  'citation',
  'otherNames',
  'shortName',
  'type',
  'summaryEn',
  'summaryZh',
] as const;

function termRow({ id, kind, edition, en, zh, zhSource, path, citation }: Term, lang: Language): TermRow {
  return { id, kind, edition, en, zh, zhSource, href: rootHref(lang, edition, path), citation: citation ?? null };
}

export function termRows(dictionary: EditionDictionary, lang: Language): TermRow[] {
  return termsOf(dictionary).map((term) => termRow(term, lang));
}

type Detailed = Described & { type?: string; dataType?: string; underlying?: string; says?: Described['summary'] };

/** A heading, then the same rows with more columns. */
export function termTable(dictionary: EditionDictionary, lang: Language): Cell[][] {
  const definitions = [...dictionary.definitions.values()];
  const members = definitions.flatMap((definition) => ownMembers(definition).map(({ member }) => member));
  const details = new Map<string, Detailed>([...members, ...definitions].map((each) => [each.id, each]));
  const rows = termsOf(dictionary).map((term) => {
    const detail = term.kind === 'term' ? undefined : details.get(term.id);
    const summary = detail?.summary ?? detail?.says;
    const cells: Record<(typeof columns)[number], Cell> = {
      ...termRow(term, lang),
      otherNames: term.otherNames.join('；'),
      shortName: term.shortName,
      type: detail?.type ?? detail?.dataType ?? detail?.underlying,
      summaryEn: summary?.en,
      summaryZh: summary?.zh,
    };
    return columns.map((column) => cells[column]);
  });
  return [[...columns], ...rows];
}
