// What a definition's page shows, worked out before it is drawn.
import type { Dictionary } from '../dictionary/load.ts';
import type { Change, Definition, Described, EntityDefinition } from '../dictionary/model.ts';
import { counterpartsOf, familyOf, relationsOf } from '../dictionary/relations.ts';
import { type EditionId, editionTitles, isIfc } from '../editions/editions.ts';
import { anchorOf, definitionPath } from '../editions/path.ts';
import { changeWords, historyWords } from '../i18n/changes.ts';
import { kindWords, type sectionWords } from '../i18n/definition.ts';
import { indexWords } from '../i18n/indexes.ts';
import type { Bilingual, Language } from '../i18n/language.ts';
import { hasGbFacts } from '../standards/about.ts';
import { hasExample } from './example.ts';
import { membersOf } from './members.ts';

export type SectionId = keyof typeof sectionWords;

export interface EditionStep {
  from: EditionId;
  to: EditionId;
  own: Change[];
  inherited: Change[];
  /** Stands in for an empty list of its own changes. */
  remark?: Bilingual;
}

/** Each step from one edition to the next that concerns the definition. */
export function editionSteps(dictionary: Dictionary, definition: Definition): EditionStep[] {
  const { editions } = relationsOf(dictionary, definition);
  const family = familyOf(dictionary, definition).filter(({ coverage }) => coverage === 'official');
  return family.slice(1).flatMap(({ edition: to }, index): EditionStep[] => {
    const from = family[index].edition;
    const at = editions.findIndex(({ edition }) => edition === to);
    const changes = editions[at]?.changes;
    if (changes) {
      const own = changes.filter(({ inherited }) => !inherited);
      const remark = changes.length > 0 ? changeWords.onlyInherited : changeWords.unchanged;
      const inherited = changes.filter((change) => change.inherited);
      return [{ from: editions[at - 1].edition, to, own, inherited, remark: own.length > 0 ? undefined : remark }];
    }
    // STEP's editions cover different parts of the standard, so a name that one lacks is not thereby new or gone.
    if (!isIfc(to) || at >= 0 === editions.some(({ edition }) => edition === from)) return [];
    const remark =
      at >= 0
        ? historyWords.absentBefore(editionTitles[to], editionTitles[from])
        : historyWords.absentAfter(editionTitles[to]);
    return [{ from, to, own: [], inherited: [], remark }];
  });
}

/** The counterpart to set beside an entity: from STEP's resources, or from IFC4, where there is a choice. */
export function mainCounterpart(dictionary: Dictionary, definition: Definition): EntityDefinition | undefined {
  const entities = counterpartsOf(dictionary, definition).filter((other) => other.kind === 'entity');
  return entities.find(({ edition }) => edition === 'step' || edition === 'ifc4') ?? entities.at(-1);
}

export async function sectionsOf(dictionary: Dictionary, definition: Definition): Promise<SectionId[]> {
  const { kind } = definition;
  const isEntity = kind === 'entity';
  const has: Record<SectionId, unknown> = {
    inheritance: isEntity && definition.ancestors.length + definition.subtypes.length,
    attributes: isEntity,
    underlying: kind === 'type' && definition.underlying,
    unit: kind === 'type' && definition.unit,
    items: 'items' in definition && definition.items.length,
    members: kind === 'type' && definition.members.length,
    signature: kind === 'function',
    populations: kind === 'rule',
    applicability: 'applicableTo' in definition && definition.applicableTo.length,
    properties: kind === 'pset',
    quantities: kind === 'qto',
    rules: 'rules' in definition && definition.rules.length,
    gb: hasGbFacts(definition.edition, definition.name),
    diagram: isEntity || kind === 'type',
    example: isEntity && (await hasExample(definition.edition, definition.name)),
    sets: isEntity && definition.propertySets.length,
    express: 'express' in definition,
    references: kind !== 'function' && definition.referencedBy.length,
    callers: kind === 'function' && definition.referencedBy.length,
    changes: editionSteps(dictionary, definition).length,
    counterpart: mainCounterpart(dictionary, definition),
  };
  return (Object.keys(has) as SectionId[]).filter((id) => has[id]);
}

/** Gives each member its name as its anchor. Where two share a name, the page's own keeps it, else the first. */
export function anchorsOf(definition: Definition): Map<Described, string> {
  const members = membersOf(definition);
  const isOwn = ({ id }: Described): boolean => id.startsWith(`${definition.name}.`);
  const anchors = new Map<Described, string>();
  const taken = new Set<string>();
  for (const member of [...members.filter(isOwn), ...members.filter((each) => !isOwn(each))]) {
    const anchor = [member.name, member.id].map(anchorOf).find((each) => !taken.has(each));
    if (!anchor) continue;
    taken.add(anchor);
    anchors.set(member, anchor);
  }
  return anchors;
}

export function kindLabel(lang: Language, definition: Definition): string {
  return kindWords[definition.kind === 'type' ? definition.form : definition.kind][lang];
}

export function pageTitle(lang: Language, { name, zh }: Described, edition: EditionId): string {
  return `${name}${lang === 'zh' && zh ? ` ${zh.text}` : ''} · ${editionTitles[edition]}`;
}

export function pageDescription(lang: Language, definition: Definition): string {
  const text = definition.summary?.[lang] ?? definition.definition;
  return (
    text?.slice(0, 200) ?? `${editionTitles[definition.edition]} ${kindLabel(lang, definition)} ${definition.name}`
  );
}

/** The sections whose words are worth a full-text search. The rest repeat names that lookup finds. */
export const searchedSections: SectionId[] = ['attributes', 'items', 'properties', 'quantities', 'rules', 'gb'];

export function trailOf(lang: Language, edition: EditionId, subschema?: string): { path: string; label: string }[] {
  return [
    { path: 'reference/', label: indexWords.reference[lang] },
    { path: `${edition}/`, label: editionTitles[edition] },
    ...(subschema ? [{ path: definitionPath(edition, subschema), label: subschema }] : []),
  ];
}
