import { editionIds } from '../../editions/editions.ts';
import { sourceWords } from '../../i18n/definition.ts';
import { InputError } from '../../i18n/input-error.ts';
import type { Language } from '../../i18n/language.ts';
import { lookupWords, termKindWords } from '../../i18n/lookup.ts';
import { searchInstalled } from '../../library/search-installed.ts';
import { editionsOf, idOf, otherPlaces, rowOf } from '../../lookup/results.ts';
import { admits, type Found } from '../../lookup/search.ts';
import { alignColumns } from '../columns.ts';
import { type Command, choice, type Invocation, requireArguments, wholeNumber } from '../command.ts';
import { print, printJson, warn } from '../terminal.ts';

function table({ hits, edition }: Found, lang: Language): string {
  const rows = hits.map(({ place }) => {
    const others = otherPlaces(place, admits({ edition })).length;
    return [
      idOf(place),
      place.zh ?? '',
      termKindWords[place.kind][lang],
      edition ?? editionsOf(place).join(' '),
      place.citation ?? (place.zhSource ? sourceWords[place.zhSource][lang] : ''),
      others > 0 ? `(${lookupWords.alsoIn(others)[lang]})` : '',
    ];
  });
  return alignColumns(rows).join('\n');
}

export const command: Command = {
  usage: 'biaoda lookup QUERY [--edition E] [--limit N] [--format text|json]',
  help: {
    en: `Finds a name in either language: by the whole or a part of it, by pinyin, by short name, or through a typo.

  --edition E   only this edition: ${editionIds.join(', ')}
  --limit N     at most N results (default: 10)
  --format F    text (default) or json`,
    zh: `查询中英文名称：可输入完整名称或其一部分、拼音、简名，拼写有误也能找到。

  --edition E   只查该版本：${editionIds.join('、')}
  --limit N     最多显示 N 个结果（默认 10）
  --format F    text（默认）或 json`,
  },
  options: { edition: { type: 'string' }, limit: { type: 'string' }, format: { type: 'string' } },
  async run(invocation: Invocation): Promise<number> {
    const { lang } = invocation;
    const query = requireArguments(invocation, 'QUERY...').join(' ');
    if (!query.trim()) throw new InputError(lookupWords.emptyQuery);
    const format = choice(invocation, 'format', ['text', 'json']);
    const limit = wholeNumber(invocation, 'limit', 1, 1_000_000) ?? 10;
    const found = await searchInstalled(query, { edition: choice(invocation, 'edition', editionIds) }, limit);
    const { hits, total, edition } = found;
    if (format === 'json') printJson({ results: hits.map(({ place }) => rowOf(place, lang, edition)) });
    else if (total === 0) warn(lookupWords.nothing(query.slice(0, 200))[lang]);
    else {
      print(table(found, lang));
      if (total > hits.length) warn(lookupWords.shown(hits.length, total)[lang]);
    }
    return 0;
  },
};
