// The lists that gather one sort of fact from all the standards.
import { pinyin } from 'pinyin-pro';
import { groupBy } from '../../collections/group.ts';
import { termSummary } from '../../glossary/entries.ts';
import type { Language } from '../../i18n/language.ts';
import { standardWords as words } from '../../i18n/standards.ts';
import type { Entry, Table } from '../../standards/facts.ts';
import { type DocumentFacts, loadErrata, loadFacts, loadStandards } from '../../standards/load.ts';
import { allGbNames, gbNames, gbTerms } from '../../standards/names.ts';
import { escapeHtml } from '../../text/escape-html.ts';
import { modelLabelled } from '../markup.ts';
import { type Citer, chinese, citerFor } from './cite.ts';
import { errataGrid } from './errata.ts';
import type { Grid } from './grid.ts';
import { tableCaption, tableGrid } from './tables.ts';

export interface Listing {
  id: string;
  /** HTML. */
  heading: string;
  source?: string;
  grid: Grid;
}

export const indexOrders = ['pinyin', 'english'] as const;

function citers(lang: Language): Promise<Citer[]> {
  return Promise.all(loadStandards().map((standard) => citerFor(lang, standard)));
}

async function allTables(lang: Language): Promise<{ cite: Citer; facts: DocumentFacts; table: Table }[]> {
  return (await citers(lang)).flatMap((cite) =>
    loadFacts(cite.standard).flatMap((facts) => facts.tables.map((table) => ({ cite, facts, table }))),
  );
}

export async function indexListings(lang: Language, order: (typeof indexOrders)[number]): Promise<Listing[]> {
  const byNumber = new Map((await citers(lang)).map((cite) => [cite.standard.number, cite]));
  const keyed = allGbNames().map((name) => {
    const english = name.id.slice(name.id.indexOf('.') + 1).replace(/^(Ifc|Pset_|Qto_|PEnum_)/, '');
    const spelt = order === 'pinyin' ? pinyin(name.zh, { toneType: 'num', v: true, nonZh: 'consecutive' }) : english;
    return { name, key: `${spelt} ${name.id}`.toLowerCase() };
  });
  const titles = order === 'pinyin' ? [words.chinese, words.english] : [words.english, words.chinese];
  const sorted = keyed.sort((a, b) => (a.key < b.key ? -1 : 1));
  return groupBy(sorted, ({ key }) => (/^[a-z]/.test(key) ? key[0].toUpperCase() : '0')).map(([initial, names]) => ({
    id: `initial-${initial}`,
    heading: initial,
    grid: {
      shape: 'even',
      columns: [...titles, words.source].map((title) => ({ title: title[lang] })),
      rows: names.flatMap(({ name }) => {
        const cite = byNumber.get(name.standard);
        if (!cite) return [];
        const owner = name.id.includes('.')
          ? ` <small class="soft">${cite.link(name.id.split('.')[0], 'term')}</small>`
          : '';
        const pair = [chinese(name.zh) + cite.suggestion(name.suggested), cite.memberLink(name.id, name.kind) + owner];
        return [{ cells: [...(order === 'pinyin' ? pair : pair.reverse()), cite.citation(name)] }];
      }),
    },
  }));
}

export async function shortNameListings(lang: Language): Promise<Listing[]> {
  return (await allTables(lang))
    .filter(({ table }) => table.layout === 'short-names')
    .map(({ cite, table }) => ({
      id: cite.standard.id,
      heading: cite.standard.number,
      source: cite.citation({ table: table.number, clause: table.clause }),
      grid: {
        columns: [words.shortName, words.identifier, words.chinese].map((title) => ({ title: title[lang] })),
        rows: table.entries.map(({ id = '', shortName = '' }) => ({
          cells: [
            `<code>${escapeHtml(shortName)}</code>`,
            cite.link(id),
            chinese(gbNames(cite.standard.edition, id)[0]?.zh),
          ],
        })),
      },
    }));
}

export async function termListings(lang: Language): Promise<Listing[]> {
  return (await citers(lang)).flatMap((cite) => {
    const terms = gbTerms().filter(
      ({ standard, table, role }) => standard === cite.standard.number && !table && role === 'definition',
    );
    const rows = terms.map((term) => {
      const summary = termSummary(term.id)?.[lang];
      const abbreviations = loadFacts(cite.standard).flatMap(({ terms }) =>
        terms.flatMap(({ id, abbreviation }) => (id === term.id && abbreviation) || []),
      );
      const short = abbreviations.length > 0 ? ` (${escapeHtml([...new Set(abbreviations)].join(', '))})` : '';
      return {
        cells: [
          cite.place(term),
          chinese(term.zh),
          cite.link(term.id, 'term') + short,
          summary ? modelLabelled(lang, summary) : '',
        ],
      };
    });
    const columns = [words.source, words.chinese, words.english, words.meaning].map((title) => ({
      title: title[lang],
    }));
    return rows.length > 0
      ? [{ id: cite.standard.id, heading: cite.standard.number, grid: { columns, rows, shape: 'prose' } }]
      : [];
  });
}

export async function symbolListings(lang: Language): Promise<Listing[]> {
  return (await allTables(lang))
    .filter(({ table }) => table.layout === 'symbols')
    .map(({ cite, facts, table }) => ({
      id: `${cite.standard.id}-${table.number}`,
      heading: tableCaption(cite, table),
      source: cite.citation({ table: table.number, clause: table.clause }),
      grid: tableGrid(cite, facts, table),
    }));
}

export async function unitListings(lang: Language): Promise<Listing[]> {
  const membersOf =
    (owner: string) =>
    ({ entries }: Table): Entry[] =>
      entries.find(({ id }) => id === owner)?.members ?? [];
  const picks = {
    measures: ({ layout, entries }: Table): Entry[] =>
      layout === 'types' ? entries.filter(({ id, members }) => id?.endsWith('Measure') && !members) : [],
    conversions: ({ layout, entries }: Table): Entry[] => (layout === 'units' ? entries : []),
    prefixes: membersOf('IfcSIPrefix'),
    siUnits: membersOf('IfcSIUnitName'),
  };
  const tables = await allTables(lang);
  return (Object.keys(picks) as (keyof typeof picks)[]).flatMap((key) =>
    tables
      .filter(({ table }) => picks[key](table).length > 0)
      .map(({ cite, facts, table }, at) => ({
        id: at === 0 ? key : `${key}-${at + 1}`,
        heading: words[key][lang],
        source: cite.citation({ table: table.number, clause: table.clause }),
        grid: tableGrid(cite, facts, {
          layout: table.layout,
          entries: picks[key](table).map((entry) => ({ ...entry, number: undefined })),
        }),
      })),
  );
}

export async function errataListings(lang: Language): Promise<Listing[]> {
  return (await citers(lang))
    .map((cite) => ({
      id: cite.standard.id,
      heading: cite.standard.number,
      grid: errataGrid(cite, loadErrata(cite.standard)),
    }))
    .filter(({ grid }) => grid.rows.length > 0);
}
