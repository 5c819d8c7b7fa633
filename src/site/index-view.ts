// What the index pages list.
import { groupBy } from '../collections/group.ts';
import { type IndexOrder, indexesOf, indexOrders } from '../dictionary/indexes.ts';
import type { EditionDictionary } from '../dictionary/load.ts';
import type { Definition, Subschema } from '../dictionary/model.ts';
import { type Layer, layerOf, layers } from '../dictionary/subschemas.ts';
import type { EditionId } from '../editions/editions.ts';
import { indexWords, pluralWords } from '../i18n/indexes.ts';
import type { Language } from '../i18n/language.ts';
import { kindLabel } from './definition-view.ts';
import { chineseName, type Markup, modelLabelled } from './markup.ts';

/** The addresses of indexes have a hyphen, which no name in EXPRESS can have. */
export function groupPath(edition: EditionId, order: IndexOrder, group: string): string {
  return `${edition}/by-${order}/${group}/`;
}

export function groupLabel(lang: Language, order: IndexOrder, group: string): string {
  return order === 'kind' ? pluralWords[group as Definition['kind']][lang] : group.toUpperCase();
}

export type IndexId = 'overview' | 'inheritance' | IndexOrder;

export function indexTabs(dictionary: EditionDictionary): { id: IndexId; path: string }[] {
  const { edition, definitions, schema } = dictionary;
  if (definitions.size === 0) return [];
  const orders = indexOrders.flatMap((id) => {
    const groups = [...indexesOf(dictionary)[id].keys()];
    const first = groups.find((group) => group !== '0-9') ?? groups[0];
    return first ? [{ id, path: groupPath(edition, id, first) }] : [];
  });
  return [
    { id: 'overview', path: `${edition}/` },
    ...(schema.entities.size > 0 ? [{ id: 'inheritance', path: `${edition}/by-inheritance/` } as const] : []),
    ...orders,
  ];
}

export function subschemasByLayer({ subschemas }: EditionDictionary): [Layer, Subschema[]][] {
  const groups = groupBy(subschemas.values(), ({ name }) => layerOf(name));
  return groups.sort(([a], [b]) => layers.indexOf(a) - layers.indexOf(b));
}

/** Name, Chinese name, and either the kind or the summary. */
export function definitionRows(markup: Markup, definitions: Definition[], last: 'kind' | 'summary'): string {
  const { lang } = markup;
  const lastCell = (definition: Definition): string => {
    if (last === 'kind') return `<td class="soft">${kindLabel(lang, definition)}</td>`;
    if (definition.summary) return `<td>${modelLabelled(lang, definition.summary[lang])}</td>`;
    if (definition.kind !== 'function') return `<td>${kindLabel(lang, definition)}</td>`;
    const parameters = definition.parameters.map(({ type }) => markup.type(type)).join(', ');
    return `<td><code>(${parameters})${definition.returns ? ` : ${markup.type(definition.returns)}` : ''}</code></td>`;
  };
  return definitions
    .map(
      (each) =>
        `<tr><th scope="row">${markup.link(each.name)}</th><td>${chineseName(lang, each.zh)}</td>${lastCell(each)}</tr>`,
    )
    .join('');
}

/** Nested list items. An entity with several supertypes stands under each, with its subtypes under the first only. */
export function treeItems(markup: Markup, names: string[], drawn: Set<string> = new Set()): string {
  const item = (name: string): string => {
    const entity = markup.dictionary.definitions.get(name);
    if (entity?.kind !== 'entity') return '';
    const subtypes = drawn.has(name) ? [] : entity.subtypes;
    drawn.add(name);
    const mark = entity.abstract ? ` <span class="badge">${indexWords.abstractMark[markup.lang]}</span>` : '';
    const below = subtypes.length > 0 ? `<ul>${treeItems(markup, subtypes, drawn)}</ul>` : '';
    return `<li>${markup.named(name)}${mark}${below}</li>`;
  };
  return names.map(item).join('');
}

/** The entities without a supertype: those with subtypes, largest tree first, and those without. */
export function rootsOf({ definitions }: EditionDictionary): {
  trees: { name: string; size: number }[];
  standalone: string[];
} {
  const entities = [...definitions.values()].filter((each) => each.kind === 'entity');
  const roots = entities
    .filter(({ supertypes }) => supertypes.length === 0)
    .map(({ name }) => ({ name, size: entities.filter(({ ancestors }) => ancestors.includes(name)).length }));
  return {
    trees: roots.filter(({ size }) => size > 0).sort((a, b) => b.size - a.size),
    standalone: roots.filter(({ size }) => size === 0).map(({ name }) => name),
  };
}
