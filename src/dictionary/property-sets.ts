// Property sets, quantity sets and property enumerations as definitions.
import { groupBy } from '../collections/group.ts';
import type { PropertySetTemplate, PropertyTemplate } from '../editions/bundle.ts';
import type { EditionId } from '../editions/editions.ts';
import type { Definition, EnumerationDefinition, PropertyEntry, SetDefinition } from './model.ts';
import { withNames } from './naming.ts';
import { withoutMarkdown } from './official-texts.ts';

/** The properties of a set, each complex one followed by its members. */
function flatten(properties: PropertyTemplate[], partOf?: string): (PropertyTemplate & { partOf?: string })[] {
  return properties.flatMap((property) => [
    { ...property, partOf },
    ...flatten(property.properties ?? [], property.name),
  ]);
}

/** A name can be published with different items in different sets: its page lists them all. */
function defineEnumerations(edition: EditionId, templates: PropertySetTemplate[]): Map<string, EnumerationDefinition> {
  const byKey = new Map<string, EnumerationDefinition>();
  for (const { enumeration } of templates.flatMap(({ properties }) => flatten(properties))) {
    if (!enumeration?.name) continue;
    // Names that differ only in case would share a folder on Windows and macOS.
    const key = enumeration.name.toLowerCase();
    const definition: EnumerationDefinition = byKey.get(key) ?? {
      kind: 'penum',
      ...withNames(edition, enumeration.name),
      edition,
      referencedBy: [],
      items: [],
    };
    byKey.set(key, definition);
    for (const item of enumeration.items) {
      if (!definition.items.some(({ name }) => name === item))
        definition.items.push(withNames(edition, item, definition.name));
    }
  }
  return byKey;
}

export function definePropertySets(edition: EditionId, templates: PropertySetTemplate[]): Definition[] {
  const enumerations = defineEnumerations(edition, templates);
  const setsWith = new Map<string, Set<string>>();
  for (const set of templates) {
    for (const { name } of flatten(set.properties)) setsWith.set(name, (setsWith.get(name) ?? new Set()).add(set.name));
  }
  const defineProperty = (set: string, property: PropertyTemplate & { partOf?: string }): PropertyEntry => ({
    ...withNames(edition, property.name, set, { zh: property.zh, definition: withoutMarkdown(property.definition) }),
    templateType: property.templateType,
    dataType: property.dataType,
    secondaryDataType: property.secondaryDataType,
    enumeration: enumerations.get(property.enumeration?.name?.toLowerCase() ?? '')?.name,
    values: property.enumeration?.items,
    partOf: property.partOf,
    alsoIn: [...(setsWith.get(property.name) ?? [])].filter((other) => other !== set).sort(),
  });
  const sets = templates.map(
    ({ name, kind, templateType, applicableTo, properties, zh, definition }): SetDefinition => ({
      kind,
      ...withNames(edition, name, undefined, { zh, definition: withoutMarkdown(definition) }),
      edition,
      referencedBy: [],
      templateType,
      applicableTo,
      properties: flatten(properties).map((property) => defineProperty(name, property)),
    }),
  );
  return [...sets, ...enumerations.values()];
}

/** Lists on each entity the sets that apply to it, the nearest supertype's first. */
export function addApplicableSets(definitions: Map<string, Definition>): void {
  const applications = [...definitions.values()].flatMap((set) =>
    'applicableTo' in set ? set.applicableTo.map((target) => ({ name: set.name, ...target })) : [],
  );
  const byEntity = new Map(groupBy(applications, ({ entity }) => entity));
  for (const entity of definitions.values()) {
    if (entity.kind !== 'entity') continue;
    const lineage = [entity.name, ...entity.ancestors.toReversed()];
    const own = lineage.flatMap((name) => byEntity.get(name) ?? []);
    // IFC4 names only the occurrence, such as IfcWall, even for a set that is meant for its type object.
    const occurrences = lineage.includes('IfcTypeObject')
      ? lineage.map((name) => name.replace(/(Type|Style)$/, ''))
      : [];
    const forTypes = occurrences
      .flatMap((name) => byEntity.get(name) ?? [])
      .filter(({ name }) => isTypeDriven(definitions.get(name)) && !own.some((set) => set.name === name));
    entity.propertySets = [...own, ...forTypes];
  }
}

function isTypeDriven(set: Definition | undefined): boolean {
  return set !== undefined && 'templateType' in set && /TYPEDRIVEN/.test(set.templateType ?? '');
}
