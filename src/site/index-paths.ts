// Which index pages there are, for `getStaticPaths`.
import { type IndexOrder, indexesOf, indexOrders } from '../dictionary/indexes.ts';
import { type EditionDictionary, loadDictionary } from '../dictionary/load.ts';
import type { Subschema } from '../dictionary/model.ts';
import type { EditionId } from '../editions/editions.ts';
import { type InLanguage, inBothLanguages, isBuilt } from './paths.ts';

interface EditionPath<Params = object, Props = object> {
  params: { edition: EditionId } & Params;
  props: { dictionary: EditionDictionary } & Props;
}

export async function editionPaths(): Promise<InLanguage<EditionPath>[]> {
  const editions = [...(await loadDictionary()).values()];
  return inBothLanguages(
    editions.map((dictionary) => ({ params: { edition: dictionary.edition }, props: { dictionary } })),
  );
}

export async function treePaths(): Promise<InLanguage<EditionPath>[]> {
  return (await editionPaths()).filter(({ props }) => props.dictionary.schema.entities.size > 0);
}

type Group = { order: IndexOrder; group: string };

export async function groupPaths(): Promise<InLanguage<EditionPath<Group, Group>>[]> {
  return (await editionPaths()).flatMap(({ params, props }) =>
    indexOrders.flatMap((order) =>
      [...indexesOf(props.dictionary)[order].keys()].map((group) => ({
        params: { ...params, order, group },
        props: { ...props, order, group },
      })),
    ),
  );
}

export async function subschemaPaths(): Promise<
  InLanguage<EditionPath<{ subschema: string }, { subschema: Subschema }>>[]
> {
  return (await editionPaths()).flatMap(({ params, props }) =>
    [...props.dictionary.subschemas.values()]
      .filter(({ name }) => isBuilt(name))
      .map((subschema) => ({ params: { ...params, subschema: subschema.name }, props: { ...props, subschema } })),
  );
}
