// Which kind of unit the values of a measure type are in. The schemas say it only through their names.
import type { DefinedType, Schema } from '../express/schema.ts';
import { enumerationItems, typeChain } from '../express/types.ts';
import type { TypeDefinition } from './model.ts';

/** Where a unit is spelt differently from its measure. */
const spellings: Record<string, string> = {
  sectionalareaintegral: 'sectionareaintegral',
  thermalconductivity: 'thermalconductance',
};

export function unitOf(schema: Schema, type: DefinedType): TypeDefinition['unit'] {
  for (const { name } of typeChain(type)) {
    const stem = /^(?:ifc)?(\w+)measure$/.exec(name.toLowerCase())?.[1];
    if (!stem) continue;
    const wanted = `${spellings[stem] ?? stem}unit`;
    for (const enumeration of ['ifcunitenum', 'ifcderivedunitenum'].flatMap((key) => schema.types.get(key) ?? [])) {
      const item = enumerationItems(enumeration).find((each) => each.toLowerCase() === wanted);
      if (item) return { name: enumeration.name, item };
    }
    const entity = schema.entities.get(wanted) ?? schema.entities.get(`ifc${wanted}`);
    if (entity) return { name: entity.name };
  }
  return undefined;
}
