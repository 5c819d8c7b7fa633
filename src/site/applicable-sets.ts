import { groupBy } from '../collections/group.ts';
import type { Applicability, EntityDefinition } from '../dictionary/model.ts';
import { countWords } from '../i18n/definition.ts';
import { escapeHtml } from '../text/escape-html.ts';
import type { Markup } from './markup.ts';

/** The entities that a set applies to, each with the predefined types that it is limited to. */
export function applicabilityItems(
  markup: Markup,
  targets: Applicability[],
  label: (entity: string) => string,
): string {
  return groupBy(targets, ({ entity }) => entity)
    .map(([entity, group]) => {
      const types = group.every(({ predefinedType }) => predefinedType) ? group : [];
      const limits = types.map(
        ({ predefinedType = '' }) => ` <code class="badge">${escapeHtml(predefinedType)}</code>`,
      );
      return `<li>${markup.dictionary.definitions.has(entity) ? label(entity) : escapeHtml(entity)}${limits.join('')}</li>`;
    })
    .join('');
}

export function applicableSetRows(markup: Markup, { propertySets }: EntityDefinition): string {
  return groupBy(propertySets, ({ name }) => name)
    .map(([name, targets]) => {
      const set = markup.dictionary.definitions.get(name);
      if (!set || !('properties' in set)) return '';
      const names = escapeHtml(set.properties.map((property) => property.name).join(', '));
      return [
        `<tr><th scope="row">${markup.named(name)}</th>`,
        `<td><ul class="inline">${applicabilityItems(markup, targets, (entity) => markup.link(entity))}</ul></td>`,
        `<td><details><summary>${countWords[set.kind](set.properties.length)[markup.lang]}</summary>${names}</details></td></tr>`,
      ].join('');
    })
    .join('');
}
