// The EXPRESS declarations that a standard prints, as notes and a table of members.
import { standardPhrases, standardWords as words } from '../../i18n/standards.ts';
import type { PrintedDeclaration } from '../../standards/facts.ts';
import type { DocumentFacts } from '../../standards/load.ts';
import { escapeHtml } from '../../text/escape-html.ts';
import { type Citer, chinese, labelled, scanned } from './cite.ts';
import type { Grid } from './grid.ts';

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
