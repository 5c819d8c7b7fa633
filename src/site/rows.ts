// The rows of the tables of members, as HTML. Inherited rows recur on thousands of pages.
import type { AttributeEntry, Described, PropertyEntry, RuleEntry } from '../dictionary/model.ts';
import { countWords, definitionWords, templateWords } from '../i18n/definition.ts';
import { escapeHtml } from '../text/escape-html.ts';
import { breakable } from './html.ts';
import { type Markup, modelLabelled } from './markup.ts';

export type Anchors = Map<Described, string>;

function idOf(anchors: Anchors, member: Described): string {
  const anchor = anchors.get(member);
  return anchor ? ` id="${escapeHtml(anchor)}"` : '';
}

function nameCell(markup: Markup, member: Described, name: string = breakable(member.name)): string {
  return `<th scope="row"><code>${name}</code>${markup.chinese(member)}</th>`;
}

function allowedValues({ lang }: Markup, values: string[] = []): string {
  const list = values.map((value) => `<code>${escapeHtml(value)}</code>`).join(', ');
  return list && `<div class="values"><small>${definitionWords.allowedValues[lang]}</small> ${list}</div>`;
}

/** The items of an attribute's enumeration, unless they are so many that they would swamp the table. */
function itemsOf({ dictionary }: Markup, { type }: AttributeEntry): string[] {
  const definition = dictionary.definitions.get(type);
  return definition?.kind === 'type' && definition.items.length <= 30 ? definition.items.map(({ name }) => name) : [];
}

function firstSentence(text: string | undefined): string | undefined {
  return text?.split(/(?<=.{20}(?<!e\.g|i\.e|etc)\.)\s+(?=[A-Z])|\s+(?=NOTE|EXAMPLE)/s)[0];
}

function attributeType(
  markup: Markup,
  { type, optional, inverseOf, redeclaredBy, kind, position }: AttributeEntry,
): string {
  const { lang } = markup;
  const origin = inverseOf && markup.link(inverseOf.entity, inverseOf.attribute, inverseOf.attribute);
  return [
    `<code>${markup.type(type)}${origin ? ` <span class="k">FOR</span> ${origin}` : ''}</code>`,
    optional ? ` <small class="optional">${definitionWords.optional[lang]}</small>` : '',
    kind === 'derived' && position ? `<small class="aside">${definitionWords.writtenAsStar[lang]}</small>` : '',
    redeclaredBy
      ? `<small class="aside">${definitionWords.redeclaredBy[lang]} ${markup.link(redeclaredBy)}</small>`
      : '',
  ].join('');
}

/** An inherited attribute has a short description, and its name leads to the whole one. */
export function attributeRow(
  markup: Markup,
  attribute: AttributeEntry,
  { anchors, owner, described }: { anchors: Anchors; owner: string; described: boolean },
): string {
  const { name, position, expression, redeclaredBy, declarer } = attribute;
  const isOwn = declarer === owner;
  const namer = attribute.id.slice(0, -name.length - 1);
  const description = markup.description(
    isOwn
      ? attribute
      : {
          ...attribute,
          definition: markup.lang === 'zh' && attribute.summary ? undefined : firstSentence(attribute.definition),
        },
  );
  const code =
    expression &&
    `<code class="block" data-pagefind-ignore>:= ${markup.expression(expression, redeclaredBy ?? declarer)}</code>`;
  return [
    `<tr${idOf(anchors, attribute)}>`,
    position ? `<td class="position" data-pagefind-ignore>${position}</td>` : '',
    nameCell(markup, attribute, isOwn ? undefined : markup.link(namer, name, name)),
    `<td data-pagefind-ignore>${attributeType(markup, attribute)}</td>`,
    described ? `<td>${description}${code ?? allowedValues(markup, itemsOf(markup, attribute))}</td>` : '',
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
  const others = alsoIn.map((set) => `<li>${markup.link(set, name)}</li>`).join('');
  return [
    `<tr${idOf(anchors, property)}>${nameCell(markup, property)}`,
    `<td data-pagefind-ignore>${types.length > 0 ? `<code>${types.join(' → ')}</code>` : ''}<small class="aside">${form.join(' · ')}</small></td>`,
    `<td>${markup.description(property)}`,
    allowedValues(markup, values),
    others &&
      `<details data-pagefind-ignore><summary>${countWords.alsoIn(alsoIn.length)[lang]}</summary><ul class="inline">${others}</ul></details>`,
    '</td></tr>',
  ].join('');
}

export function ruleItem(markup: Markup, anchors: Anchors, rule: RuleEntry, owner: string): string {
  const { lang } = markup;
  const { name, declarer, kind, says, cites, defect, express } = rule;
  const label = markup.link(declarer, name, declarer === owner ? name : rule.id);
  return [
    `<li${idOf(anchors, rule)}><div class="label"><code>${label}</code>${/^[WU]R\d+$/i.test(name) ? '' : markup.chinese(rule)}`,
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
