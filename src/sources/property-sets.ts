import { readFileSync } from 'node:fs';
import type { PropertySetTemplate, PropertyTemplate } from '../editions/bundle.ts';
import type { EditionId } from '../editions/editions.ts';
import { readPropertyTemplates } from '../editions/property-templates.ts';
import { findSources } from './locate.ts';

const packageVersions = { ifc2x3: 'IFC2X3', ifc4: 'IFC4', ifc4x3: 'IFC4X3' } as const;

const templateTypes: Record<string, string> = {
  single: 'P_SINGLEVALUE',
  enumeration: 'P_ENUMERATEDVALUE',
  list: 'P_LISTVALUE',
  bounded: 'P_BOUNDEDVALUE',
  reference: 'P_REFERENCEVALUE',
};

/** The package lacks definitions, the names of enumerations, some properties, and IFC4's quantity sets. */
async function packagedPropertySets(edition: keyof typeof packageVersions): Promise<PropertySetTemplate[]> {
  const { getPropertySets } = await import('@ifc-lite/data');
  return (await getPropertySets(packageVersions[edition])).map(({ name, applicableEntities, properties }) => ({
    name,
    kind: name.startsWith('Qto_') ? 'qto' : 'pset',
    partial: true,
    applicableTo: applicableEntities.map((text) => ({
      entity: text.split('/')[0],
      predefinedType: text.split('/')[1],
    })),
    properties: properties.map(
      ({ name, kind, dataType, enumeration }): PropertyTemplate => ({
        name,
        templateType: templateTypes[kind] ?? '',
        dataType,
        enumeration: enumeration && { items: [...enumeration] },
      }),
    ),
  }));
}

/** An IFC edition's property and quantity sets, from its official file or else from @ifc-lite/data. */
export async function loadPropertySets(edition: EditionId): Promise<PropertySetTemplate[]> {
  if (edition !== 'ifc2x3' && edition !== 'ifc4' && edition !== 'ifc4x3') return [];
  const [path] = findSources(edition, 'property-sets') ?? [];
  return path ? readPropertyTemplates(readFileSync(path)) : packagedPropertySets(edition);
}
