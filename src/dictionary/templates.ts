// The property and quantity sets that the dictionary is built from.
import type { PropertySetTemplate, PropertyTemplate } from '../editions/bundle.ts';
import type { EditionId } from '../editions/editions.ts';
import { findDeclaration, type Schema } from '../express/schema.ts';
import { loadPropertySets } from '../sources/property-sets.ts';
import { gbPropertySets } from '../standards/property-sets.ts';

/** Without the official file, what GB/T 51447 prints fills the gaps. */
function withPrinted(templates: PropertySetTemplate[]): PropertySetTemplate[] {
  const byName = new Map(templates.map((set) => [set.name.toLowerCase(), set]));
  for (const printed of gbPropertySets()) {
    const set = byName.get(printed.name.toLowerCase()) ?? { ...printed, properties: [] };
    const lacking = printed.properties.filter(({ name }) => !set.properties.some((each) => each.name === name));
    byName.set(printed.name.toLowerCase(), { ...set, properties: [...set.properties, ...lacking] });
  }
  return [...byName.values()];
}

/** buildingSMART's Chinese names by id. Only IFC4's file has them. */
async function officialNames(): Promise<Map<string, string | undefined>> {
  const sets = await loadPropertySets('ifc4');
  return new Map(
    sets.flatMap((set) => [
      [set.name, set.zh],
      ...set.properties.map(({ name, zh }) => [`${set.name}.${name}`, zh] as const),
    ]),
  );
}

let names: ReturnType<typeof officialNames> | undefined;

export async function loadTemplates(edition: EditionId, schema: Schema): Promise<PropertySetTemplate[]> {
  const loaded = await loadPropertySets(edition);
  if (loaded.length === 0) return [];
  names ??= officialNames();
  const chinese = await names;
  const templates = edition === 'ifc4' && loaded.some(({ partial }) => partial) ? withPrinted(loaded) : loaded;
  // IFC2x3's file writes some types in capitals.
  const spelt = (type: string | undefined): string | undefined => type && (findDeclaration(schema, type)?.name ?? type);
  const respell = (property: PropertyTemplate): PropertyTemplate => ({
    ...property,
    dataType: spelt(property.dataType),
    secondaryDataType: spelt(property.secondaryDataType),
    properties: property.properties?.map(respell),
  });
  return templates.map((set) => ({
    ...set,
    zh: set.zh ?? chinese.get(set.name),
    properties: set.properties.map((property) => ({
      ...respell(property),
      zh: property.zh ?? chinese.get(`${set.name}.${property.name}`),
    })),
  }));
}
