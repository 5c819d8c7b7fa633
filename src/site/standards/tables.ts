// A standard's tables, rebuilt from their facts.
import { hasHan } from '../../extract/text.ts';
import { standardPhrases, symbolMeanings, standardWords as words } from '../../i18n/standards.ts';
import type { Entry, Layout, Row, Table } from '../../standards/facts.ts';
import type { DocumentFacts } from '../../standards/load.ts';
import { gbNames, gbTerms } from '../../standards/names.ts';
import { escapeHtml } from '../../text/escape-html.ts';
import { modelLabelled } from '../markup.ts';
import { type Citer, chinese, scanned, symbolHtml, unitHtml } from './cite.ts';
import type { Grid, GridRow } from './grid.ts';

const detailTitles: Partial<Record<Layout, keyof typeof words>> = {
  'short-names': 'shortName',
  index: 'page',
  functions: 'result',
};

function valuesHtml({ symbol = '', values = [] }: Row, layout: Layout): string {
  if (layout === 'units') return `${values[0]} ${unitHtml(symbol)}`;
  if (values.length === 1) return `10<sup>${String(values[0]).replace('-', '−')}</sup>`;
  const colour = `rgb(${values.map((value) => value * 255).join(' ')})`;
  return `<svg class="swatch" viewBox="0 0 1 1" aria-hidden="true"><rect width="1" height="1" fill="${colour}"/></svg>${values.join(', ')}`;
}

function detailHtml(cite: Citer, row: Row, layout: Layout): string {
  const applies = row.applicableTo?.map(
    ({ entity, predefinedType }) => cite.link(entity) + (predefinedType ? `/<wbr>${escapeHtml(predefinedType)}` : ''),
  );
  return [
    row.dataTypes?.map((type) => cite.link(type)).join(' / '),
    applies?.join(', '),
    row.templateType && `<small class="soft">${row.templateType}</small>`,
    row.values ? valuesHtml(row, layout) : layout !== 'symbols' && row.symbol && unitHtml(row.symbol),
    row.unit && `<span class="soft">${chinese(row.unit)}</span>`,
    layout === 'units' &&
      row.printed &&
      `<small class="misprint">${escapeHtml(standardPhrases.printedValue(row.printed)[cite.lang])}</small>`,
    layout === 'types' && row.id && row.text && escapeHtml(row.text),
    layout === 'functions' && chinese(row.label),
    row.shortName && `<code>${escapeHtml(row.shortName)}</code>`,
    row.pages && escapeHtml(row.pages),
  ]
    .filter(Boolean)
    .join(' ');
}

function identifierHtml(cite: Citer, facts: DocumentFacts, row: Row, layout: Layout): string {
  if (!row.id && layout === 'symbols') {
    const meaning = symbolMeanings.get(row.symbol?.replace(/[$ ]/g, '') ?? '');
    return meaning ? `<span lang="en">${modelLabelled(cite.lang, meaning)}</span>` : '';
  }
  if (row.id && layout === 'units') return cite.link(row.id, 'term', row.text);
  if (row.id) return layout === 'index' ? cite.link(row.id, row.kind) : cite.memberLink(row.id, row.kind);
  const isOpen = facts.unresolved.some(({ line, idPrinted }) => line === row.line && idPrinted === row.text);
  return isOpen
    ? `${scanned(row.text)} <span class="badge">${words.unresolved[cite.lang]}</span>`
    : escapeHtml(row.text ?? '');
}

function groupLabel(label = ''): string {
  return label && `<span class="group">${hasHan(label) ? chinese(label) : escapeHtml(label)}</span>`;
}

function scanHtml(cite: Citer, facts: DocumentFacts, row: Row): string {
  const term = facts.terms.find(({ line, id }) => line === row.line && id === row.id);
  const badge = row.corrected ? ` <span class="badge">${words.corrected[cite.lang]}</span>` : '';
  const printed = [term?.zhPrinted, term?.idPrinted, row.printed].map(scanned).filter(Boolean).join(' ');
  return `${printed}${badge} <small class="soft">${standardPhrases.line(row.line)[cite.lang]}</small>`;
}

function suggestionFor({ standard }: Citer, { id = '', kind, zh }: Row): string | undefined {
  const names = kind === 'term' ? gbTerms().filter((term) => term.id === id) : gbNames(standard.edition, id);
  return names.find((name) => name.zh === zh)?.suggested;
}

export function tableGrid(
  cite: Citer,
  facts: DocumentFacts,
  { layout, entries }: Pick<Table, 'layout' | 'entries'>,
): Grid {
  const { lang } = cite;
  const cellsOf = (row: Row): string[] => [
    layout === 'symbols' ? symbolHtml(row.symbol ?? '') : layout === 'features' ? groupLabel(row.label) : '',
    (row.number ? `<span class="number">${row.number}</span> ` : '') + identifierHtml(cite, facts, row, layout),
    chinese(row.zh) + cite.suggestion(suggestionFor(cite, row)),
    detailHtml(cite, row, layout),
    scanHtml(cite, facts, row),
  ];
  const rowsOf = (entry: Entry): GridRow[] => [
    { cells: cellsOf(entry), leads: Boolean(entry.members) || layout === 'entities' },
    ...(entry.members ?? []).map((member) => ({ cells: cellsOf(member), member: true })),
  ];
  return {
    columns: [
      { title: words[layout === 'symbols' ? 'symbol' : 'label'][lang] },
      { title: words[['symbols', 'units', 'index'].includes(layout) ? 'english' : 'identifier'][lang] },
      { title: words.chinese[lang] },
      { title: words[detailTitles[layout] ?? 'detail'][lang] },
      { title: words.scan[lang], scan: true },
    ],
    rows: entries.flatMap(rowsOf),
  };
}

export function tableCaption(cite: Citer, { number, title, clause }: Table): string {
  return `${cite.placeLabel({ table: number, clause })} ${chinese(title)}`;
}
