// The rows of the tables of members, as HTML. Inherited rows recur on thousands of pages.
import type { AttributeEntry, Described, PropertyEntry, RuleEntry } from '../dictionary/model.ts';
import { definitionWords, templateWords } from '../i18n/definition.ts';
import { escapeHtml } from './html.ts';
import { breakable, type Markup, modelLabelled } from './markup.ts';

export type Anchors = Map<Described, string>;

function idOf(anchors: Anchors, member: Described): string {
  const anchor = anchors.get(member);
  return anchor ? ` id="${escapeHtml(anchor)}"` : '';
}

function nameCell(markup: Markup, member: Described): string {
  return `<th scope="row"><code>${breakable(member.name)}</code>${markup.chinese(member)}</th>`;
}

function attributeType(markup: Markup, { type, optional, inverseOf, redeclaredBy, kind, position }: AttributeEntry): string {
  const { lang } = markup;
  const origin = inverseOf && markup.link(inverseOf.entity, inverseOf.attribute, inverseOf.attribute);
  return [
    `<code>${markup.type(type)}${origin ? ` <span class="k">FOR</span> ${origin}` : ''}</code>`,
    optional ? ` <small class="optional">${definitionWords.optional[lang]}</small>` : '',
    kind === 'derived' && position ? `<small class="aside">${definitionWords.writtenAsStar[lang]}</small>` : '',
    redeclaredBy ? `<small class="aside">${definitionWords.redeclaredBy[lang]} ${markup.link(redeclaredBy)}</small>` : '',
  ].join('');
}

export function attributeRow(markup: Markup, anchors: Anchors, attribute: AttributeEntry, described: boolean): string {
  const { position, expression, redeclaredBy, declarer } = attribute;
  const code = expression && `<code class="block">:= ${markup.expression(expression, redeclaredBy ?? declarer)}</code>`;
  return [
    `<tr${idOf(anchors, attribute)}>`,
    position ? `<td class="position">${position}</td>` : '',
    nameCell(markup, attribute),
    `<td>${attributeType(markup, attribute)}</td>`,
    described ? `<td>${markup.description(attribute)}${code ?? ''}</td>` : '',
    '</tr>',
  ].join('');
}

export function itemRow(markup: Markup, anchors: Anchors, item: Described, described: boolean): string {
  const description = described ? `<td>${markup.description(item)}</td>` : '';
  return `<tr${idOf(anchors, item)}><th scope="row"><code>${breakable(item.name)}</code></th><td>${markup.chinese(item)}</td>${description}</tr>`;
}

export function propertyRow(markup: Markup, anchors: Anchors, property: PropertyEntry): string {
  const { lang } = markup;
  const { name, templateType, dataType, secondaryDataType, enumeration, values, partOf, alsoIn } = property;
  const types = [enumeration ?? dataType, secondaryDataType].flatMap((type) => (type ? markup.link(type) : []));
  const form = [
    templateWords[templateType]?.[lang] ?? escapeHtml(templateType),
    ...(partOf ? [`${definitionWords.partOf[lang]} ${escapeHtml(partOf)}`] : []),
  ];
  const allowed = values?.map((value) => `<code>${escapeHtml(value)}</code>`).join(', ');
  const others = alsoIn.map((set) => `<li>${markup.link(set, name)}</li>`).join('');
  return [
    `<tr${idOf(anchors, property)}>${nameCell(markup, property)}`,
    `<td>${types.length > 0 ? `<code>${types.join(' → ')}</code>` : ''}<small class="aside">${form.join(' · ')}</small></td>`,
    `<td>${markup.description(property)}`,
    allowed ? `<div class="values"><small>${definitionWords.allowedValues[lang]}</small> ${allowed}</div>` : '',
    others &&
      `<details data-pagefind-ignore><summary>${definitionWords.alsoIn[lang]} <span class="count">${alsoIn.length}</span></summary><ul class="inline">${others}</ul></details>`,
    '</td></tr>',
  ].join('');
}

export function ruleItem(markup: Markup, anchors: Anchors, rule: RuleEntry, owner: string): string {
  const { lang } = markup;
  const { name, declarer, kind, says, cites, defect, express } = rule;
  const label = markup.link(declarer, name, declarer === owner ? name : rule.id);
  return [
    `<li${idOf(anchors, rule)}><div class="label"><code>${label}</code>${markup.chinese(rule)}`,
    cites ? `<span class="badge">${escapeHtml(cites)}</span>` : '',
    '</div>',
    says ? `<p>${modelLabelled(lang, says[lang])}</p>` : '',
    `<code class="block" data-pagefind-ignore>${kind === 'unique' ? '<span class="k">UNIQUE</span> ' : ''}${markup.expression(express, declarer)}</code>`,
    defect ? `<p class="note">${definitionWords.defect[lang]}${escapeHtml(defect[lang])}</p>` : '',
    '</li>',
  ].join('');
}

/** Whether a table of these members needs a column for descriptions. */
export function anyDescribed(members: (Described & { expression?: string })[]): boolean {
  return members.some(({ summary, definition, expression }) => summary ?? definition ?? expression);
}

export function counterpartCell(markup: Markup, attribute: AttributeEntry | undefined): string {
  if (!attribute) return '<td class="soft">—</td>';
  const name = `<span class="count">${attribute.position}</span> <code><b>${breakable(attribute.name)}</b></code>`;
  return `<td>${name} <span>${attributeType(markup, attribute)}</span></td>`;
}
