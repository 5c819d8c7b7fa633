import type { EditionDictionary } from '../dictionary/load.ts';
import type { EntityDefinition } from '../dictionary/model.ts';

/** Paths from a root down to a direct supertype; under multiple inheritance, enough of them to show every link once. */
export function supertypeChains({ definitions }: EditionDictionary, entity: EntityDefinition): string[][] {
  const expanded = new Set<string>();
  const chainsTo = (name: string): string[][] => {
    const definition = definitions.get(name);
    const supertypes = definition?.kind === 'entity' ? definition.supertypes : [];
    const followed = expanded.has(name) ? supertypes.slice(0, 1) : supertypes;
    expanded.add(name);
    return followed.length > 0 ? followed.flatMap(chainsTo).map((chain) => [...chain, name]) : [[name]];
  };
  return entity.supertypes.flatMap(chainsTo);
}
