import { loadDictionary } from '../dictionary/load.ts';
import type { Definition } from '../dictionary/model.ts';
import type { EditionId } from '../editions/editions.ts';
import { type InLanguage, inBothLanguages, isBuilt } from './paths.ts';

interface DefinitionPath {
  params: { edition: EditionId; name: string };
  props: { definition: Definition };
}

export async function definitionPaths(): Promise<DefinitionPath[]> {
  return [...(await loadDictionary()).values()]
    .flatMap(({ definitions }) => [...definitions.values()])
    .filter(({ name }) => isBuilt(name))
    .map((definition) => ({ params: { edition: definition.edition, name: definition.name }, props: { definition } }));
}

export async function definitionPagePaths(): Promise<InLanguage<DefinitionPath>[]> {
  return inBothLanguages(await definitionPaths());
}
