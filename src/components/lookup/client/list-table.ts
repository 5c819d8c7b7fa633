// The two-language table for a pasted list.
import { editionTitles } from '../../../editions/editions.ts';
import { copyText } from '../../../embed/clipboard.ts';
import { h } from '../../../embed/dom.ts';
import { saveFile } from '../../../embed/save-file.ts';
import { toCsv, toTabbed } from '../../../export/delimited.ts';
import { InputError } from '../../../i18n/input-error.ts';
import type { Bilingual, Language } from '../../../i18n/language.ts';
import { listWords, lookupWords, termKindWords } from '../../../i18n/lookup.ts';
import { type ListRow, lookUpTerm, readList, splitList } from '../../../lookup/list.ts';
import type { Filters } from '../../../lookup/model.ts';
import { editionOf, idOf } from '../../../lookup/results.ts';
import { fetchIndex } from './fetch-index.ts';
import { chinese, hrefOf, sourceOf } from './hit.ts';
import { watchTyping } from './typing.ts';

function cellsOf({ input, place, edition, match }: ListRow, lang: Language): string[] {
  const found = place && [
    idOf(place),
    place.zh ?? '',
    termKindWords[place.kind][lang],
    editionTitles[editionOf(place, edition)],
    sourceOf(place, lang),
  ];
  return [input, ...(found ?? ['', '', '', '', '']), listWords.match[match][lang]];
}

function tableRow(row: ListRow, lang: Language): HTMLElement {
  const [input, id, zh, ...rest] = cellsOf(row, lang);
  const link = row.place && h('a', { href: hrefOf(row.place, lang, row.edition), lang: 'en' }, id);
  const cells = [input.slice(0, 200), link, chinese(zh), ...rest].map((cell) => h('td', {}, cell));
  return h('tr', { 'data-match': row.match }, ...cells);
}

export interface ListTable {
  refresh(): Promise<void>;
  open(text: string): void;
}

export function listTableIn(section: HTMLDetailsElement, lang: Language, filters: () => Filters): ListTable {
  const part = <Part extends HTMLElement>(selector: string): Part => section.querySelector(selector) as Part;
  const field = part<HTMLTextAreaElement>('textarea');
  const say = (text?: Bilingual): void => part('[role=status]').replaceChildren(text?.[lang] ?? '');
  const sayFault = (error: unknown): void => {
    if (!(error instanceof InputError)) throw error;
    say(error.text);
  };
  let rows: ListRow[] = [];
  let latest = 0;
  const allCells = (): string[][] => [listWords.columns[lang], ...rows.map((row) => cellsOf(row, lang))];

  async function fill(): Promise<void> {
    const turn = ++latest;
    part('.list-output').hidden = true;
    const terms = splitList(field.value);
    if (terms.length === 0) return say();
    const index = await fetchIndex();
    if (!index) return say(lookupWords.failed);
    const found: ListRow[] = [];
    const wanted = filters();
    for (const term of terms) {
      if (turn !== latest) return;
      if (found.push(lookUpTerm(index, term, wanted)) % 50 !== 0) continue;
      say(listWords.progress(found.length, terms.length));
      await new Promise((resolve) => setTimeout(resolve));
    }
    if (turn !== latest) return;
    rows = found;
    part('tbody').replaceChildren(...rows.map((row) => tableRow(row, lang)));
    part('.list-output').hidden = false;
    const count = (match: ListRow['match']): number => rows.filter((row) => row.match === match).length;
    say(listWords.summary(count('exact'), count('near'), count('none')));
  }

  const refresh = (): Promise<void> => fill().catch(sayFault);
  const open = (text: string): void => {
    field.value = text;
    section.open = true;
    field.focus();
    void refresh();
  };
  watchTyping(field, refresh);
  const picker = part<HTMLInputElement>('[type=file]');
  picker.addEventListener('change', () => picker.files?.[0] && readList(picker.files[0]).then(open, sayFault));
  part('.copy').addEventListener('click', async () =>
    say((await copyText(toTabbed(allCells()), part('.copy'))) ? listWords.copied : listWords.notCopied),
  );
  part('.download').addEventListener('click', () =>
    saveFile(new Blob([toCsv(allCells())], { type: 'text/csv' }), 'biaoda-terms.csv'),
  );
  return { refresh, open };
}
