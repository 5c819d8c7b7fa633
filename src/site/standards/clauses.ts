// What the page of a standard shows under each clause.
import { termSummary } from '../../glossary/entries.ts';
import { unresolvedReasons } from '../../i18n/extract.ts';
import { standardWords as words } from '../../i18n/standards.ts';
import type { Clause, PrintedDeclaration, Table } from '../../standards/facts.ts';
import { type DocumentFacts, loadFacts, loadProvisionRecords, type Standard } from '../../standards/load.ts';
import type { ProvisionRecord } from '../../standards/model.ts';
import { gbNames } from '../../standards/names.ts';
import { clauseAnchor } from '../../standards/paths.ts';
import { escapeHtml } from '../../text/escape-html.ts';
import { modelLabelled } from '../markup.ts';
import { type Citer, chinese, labelled, scanned } from './cite.ts';
import type { Grid } from './grid.ts';

export interface ClauseView {
  facts: DocumentFacts;
  /** Missing for a text without numbered clauses. */
  clause?: Clause;
  level: 2 | 3 | 4;
  heading: string;
  /** Paragraphs of HTML. */
  notes: string[];
  declarations: PrintedDeclaration[];
  provisions: ProvisionRecord[];
  tables: Table[];
}

export function clauseOfLabel(label: string): string | undefined {
  return /^\d[\d.]*/.exec(label)?.[0];
}

function notesOf(cite: Citer, facts: DocumentFacts, clause: Clause | undefined): string[] {
  const { lang } = cite;
  const here = <Fact extends { clause: string | null }>(list: Fact[]): Fact[] =>
    list.filter((fact) => fact.clause === (clause?.number ?? null));
  const tableLines = new Set(facts.tables.flatMap(({ entries }) => entries.map(({ line }) => line)));
  const named = here(facts.terms).filter(
    ({ table, id, line }) => !table && id.split('.')[0] !== clause?.subject && !tableLines.has(line),
  );
  const names = named.map(
    ({ id, kind, zh, abbreviation }) =>
      `${cite.link(id, kind)}${abbreviation ? ` (${escapeHtml(abbreviation)})` : ''} ${chinese(zh)}`,
  );
  const summary =
    clause?.subject &&
    facts.terms.some(({ id, kind }) => id === clause.subject && kind === 'term') &&
    termSummary(clause.subject);
  return [
    ...(summary && here(facts.declarations).length === 0 ? [modelLabelled(lang, summary[lang])] : []),
    ...labelled(words.namesInProse[lang], [...new Set(names)]),
    ...labelled(
      words.objectIdentifier[lang],
      here(facts.objectIdentifiers).map(({ value }) => `<code>${escapeHtml(value)}</code>`),
    ),
    ...labelled(words.referrers[lang], clause ? [] : facts.referrers.map(({ id }) => cite.link(id))),
  ];
}

/** A clause without a heading is mostly there for its table. */
function tableTitle({ tables }: DocumentFacts, number: string): string | undefined {
  return tables.find(({ clause }) => clause === number)?.title;
}

function headingOf(cite: Citer, facts: DocumentFacts, { number, title, subject, line }: Clause): string {
  const term = facts.terms.find((each) => each.id === subject && each.line === line);
  const name = title ?? (subject ? gbNames(cite.standard.edition, subject)[0]?.zh : tableTitle(facts, number));
  return [cite.placeLabel({ clause: number }), chinese(name), subject && cite.link(subject, term?.kind)]
    .filter(Boolean)
    .join(' ');
}

export function clauseViews(cite: Citer): ClauseView[] {
  const provisions = loadProvisionRecords(cite.standard);
  const documents = loadFacts(cite.standard);
  // Where texts overlap, a clause is shown from the fullest, so that its anchor stays unique.
  const fullestLast = documents.toSorted((a, b) => a.clauses.length - b.clauses.length);
  const shown = new Map(fullestLast.flatMap(({ clauses }) => clauses.map((clause) => [clause.number, clause])));
  return documents.flatMap((facts) => {
    const views: ClauseView[] = [];
    const unnumbered = [...facts.declarations, ...facts.tables].some(({ clause }) => clause === null);
    for (const clause of [
      ...(unnumbered ? [undefined] : []),
      ...facts.clauses.filter((each) => shown.get(each.number) === each),
    ]) {
      const number = clause?.number ?? null;
      // A fragment lacks the headings above it, so the level follows those that are there.
      const depth = facts.clauses.filter(
        (above) => number?.startsWith(`${above.number}.`) || number?.match(/^[A-Z](?=\d)/)?.[0] === above.number,
      ).length;
      views.push({
        facts,
        clause,
        level: Math.min(4, 2 + depth) as ClauseView['level'],
        heading: clause ? headingOf(cite, facts, clause) : cite.link(facts.declarations[0]?.id ?? facts.document),
        notes: notesOf(cite, facts, clause),
        declarations: facts.declarations.filter((each) => each.clause === number),
        provisions: provisions.filter(({ label }) => clauseOfLabel(label) === clause?.number),
        tables: facts.tables.filter((each) => each.clause === number),
      });
    }
    return views;
  });
}

export function unresolvedGrid(cite: Citer): Grid {
  const { lang } = cite;
  return {
    shape: 'prose',
    columns: [words.source, words.scan, words.why, words.candidates].map((title) => ({ title: title[lang] })),
    rows: loadFacts(cite.standard)
      .flatMap(({ unresolved }) => unresolved)
      .map((row) => ({
        cells: [
          cite.place(row),
          `${scanned(row.zhPrinted)} ${scanned(row.idPrinted)}`,
          unresolvedReasons[row.reason][lang],
          row.candidates.map((id) => cite.memberLink(id)).join(', '),
        ],
      })),
  };
}

/** The numbers of named things, tables and provisions. */
export function tallyOf(standard: Standard): [number, number, number] {
  const facts = loadFacts(standard);
  const ids = facts.flatMap(({ terms }) => terms.map(({ id, kind }) => `${kind} ${id}`));
  return [new Set(ids).size, facts.flatMap(({ tables }) => tables).length, loadProvisionRecords(standard).length];
}

export function contentsOf(cite: Citer, views: ClauseView[]): { anchor: string; number: string; title?: string }[] {
  return views.flatMap(({ facts, clause, level }) => {
    if (!clause || level > 2) return [];
    return [
      {
        anchor: clauseAnchor(clause.number),
        number: cite.placeLabel({ clause: clause.number }),
        title: clause.title ?? tableTitle(facts, clause.number),
      },
    ];
  });
}
