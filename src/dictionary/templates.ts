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

export async function loadTemplates(edition: EditionId, schema: Schema): Promise<PropertySetTemplate[]> {
  const loaded = await loadPropertySets(edition);
  const templates = edition === 'ifc4' && loaded.some(({ partial }) => partial) ? withPrinted(loaded) : loaded;
  // IFC2x3's file writes some types in capitals.
  const spelt = (type: string | undefined): string | undefined => type && (findDeclaration(schema, type)?.name ?? type);
  const respell = (property: PropertyTemplate): PropertyTemplate => ({
    ...property,
    dataType: spelt(property.dataType),
    secondaryDataType: spelt(property.secondaryDataType),
    properties: property.properties?.map(respell),
  });
  return templates.map((set) => ({ ...set, properties: set.properties.map(respell) }));
}
