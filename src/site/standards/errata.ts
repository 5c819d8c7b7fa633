// A standard's errata as a table, for their own page and for those of the definitions that they concern.
import { standardWords as words } from '../../i18n/standards.ts';
import { loadFacts } from '../../standards/load.ts';
import type { Erratum } from '../../standards/model.ts';
import { gbTerms } from '../../standards/names.ts';
import { escapeHtml } from '../../text/escape-html.ts';
import { type Citer, type Place, scanned } from './cite.ts';
import type { Grid } from './grid.ts';

/** The table or clause that a line of a document is in. */
function placeOf(cite: Citer, { document, line }: Erratum): Place {
  const facts = loadFacts(cite.standard).find((each) => each.document === document);
  const table = facts?.tables.find(({ entries }) =>
    entries.some((entry) => [entry, ...(entry.members ?? [])].some((row) => row.line === line)),
  );
  return table
    ? { table: table.number, clause: table.clause }
    : { clause: facts?.clauses.findLast((clause) => clause.line <= line)?.number };
}

/** `subject` is the definition whose page it is on, which needs no link. */
export function errataGrid(cite: Citer, errata: Erratum[], subject?: string): Grid {
  const { lang } = cite;
  const isTerm = (id: string): boolean => gbTerms().some((term) => term.id === id);
  return {
    shape: 'prose',
    columns: [words.source, words.printedAs, words.fault].map((title) => ({ title: title[lang] })),
    rows: errata.map((erratum) => {
      const { ids, printed, note, cause, suggested } = erratum;
      const doubt = cause === 'cannot-tell' ? ` <span class="badge">${words.maybeScan[lang]}</span>` : '';
      const concerns = ids
        .filter((id) => id !== subject)
        .map((id) => cite.link(id, isTerm(id) ? 'term' : undefined))
        .join(', ');
      const fault = `${escapeHtml(note[lang])}${cite.suggestion(suggested)}${doubt}${concerns && `<div class="concerns">${concerns}</div>`}`;
      return { cells: [cite.place(placeOf(cite, erratum)), ids[0] === printed ? '' : scanned(printed), fault] };
    }),
  };
}
