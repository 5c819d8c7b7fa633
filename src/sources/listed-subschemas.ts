import type { IfcSchemaVersion } from '@ifc-lite/data';

/** The subschema of each IFC entity that @ifc-lite/data lists one for. */
export async function listedSubschemas(version: IfcSchemaVersion): Promise<Map<string, string>> {
  const { getEntities } = await import('@ifc-lite/data');
  const entries = await getEntities(version);
  return new Map(entries.flatMap(({ name, source }) => (source ? [[name, `Ifc${source.split('.')[1]}`]] : [])));
}
