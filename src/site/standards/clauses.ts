// What the page of a standard shows under each clause.
import { termSummary } from '../../glossary/entries.ts';
import { unresolvedReasons } from '../../i18n/extract.ts';
import { standardPhrases, standardWords as words } from '../../i18n/standards.ts';
import type { Clause, PrintedDeclaration, Table } from '../../standards/facts.ts';
import { type DocumentFacts, loadFacts, loadProvisionRecords, type Standard } from '../../standards/load.ts';
import type { ProvisionRecord } from '../../standards/model.ts';
import { gbNames } from '../../standards/names.ts';
import { clauseAnchor } from '../../standards/paths.ts';
import { escapeHtml } from '../html.ts';
import { modelLabelled } from '../markup.ts';
import { type Citer, chinese, scanned } from './cite.ts';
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

function labelled(label: string, items: string[]): string[] {
  return items.length > 0 ? [`<span class="soft">${label}</span> ${items.join('<span class="soft"> · </span>')}`] : [];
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

export function declarationGrid(
  cite: Citer,
  facts: DocumentFacts,
  { id, attributes = [], items = [], type }: PrintedDeclaration,
): Grid {
  const { lang } = cite;
  const row = (name: string, detail: string): { cells: string[] } => {
    const member = type === 'SELECT' ? name : `${id}.${name}`;
    const terms = facts.terms.filter((term) => term.id === member);
    const term = terms.find(({ role }) => role === 'definition') ?? terms[0];
    return {
      cells: [
        cite.memberLink(member),
        chinese(term?.zh),
        detail,
        term ? `${scanned(term.idPrinted)} ${scanned(term.zhPrinted)}` : '',
      ],
    };
  };
  const keywords = { explicit: '', parameter: '', derived: 'DERIVE ', inverse: 'INVERSE ' };
  return {
    columns: [
      { title: words.identifier[lang] },
      { title: words.chinese[lang] },
      { title: words.detail[lang] },
      { title: words.scan[lang], scan: true },
    ],
    rows: [
      ...attributes.map(({ name, kind, type, optional }) =>
        row(name, cite.type(`${keywords[kind]}${optional ? 'OPTIONAL ' : ''}${type}`)),
      ),
      ...items.map((name) => row(name, '')),
    ],
  };
}

export function declarationNotes(
  cite: Citer,
  { id, kind, type, supertypes = [], references = [], rules = [], incomplete, differences }: PrintedDeclaration,
): string[] {
  const { lang } = cite;
  const comparison =
    differences && (differences.length > 0 ? standardPhrases.differs(differences) : words.sameAsOfficial);
  const remark = incomplete ? words.incomplete : comparison;
  const outline = [
    `<code>${kind.toUpperCase()}</code> ${cite.link(id)}${type ? ` : ${cite.type(type)}` : ''}`,
    ...labelled(
      words.supertypes[lang],
      supertypes.map((name) => cite.link(name)),
    ),
    ...labelled(
      words.rules[lang],
      rules.map((label) => cite.memberLink(`${id}.${label}`)),
    ),
  ];
  return [
    outline.join('&emsp;'),
    ...references.flatMap(({ schema, names }) =>
      labelled(
        `${words.references[lang]} ${cite.link(schema)}`,
        names.map((name) => cite.link(name)),
      ),
    ),
    ...(remark ? [`<span class="soft">${escapeHtml(remark[lang])}</span>`] : []),
  ];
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
