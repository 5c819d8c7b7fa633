import type { APIContext } from 'astro';
import { loadDictionary } from '../../../../dictionary/load.ts';
import type { Definition } from '../../../../dictionary/model.ts';
import { relationsOf } from '../../../../dictionary/relations.ts';
import { definitionPaths } from '../../../../site/definition-paths.ts';

export const getStaticPaths = definitionPaths;

export async function GET({ props: { definition } }: APIContext<{ definition: Definition }>): Promise<Response> {
  return Response.json({ ...definition, ...relationsOf(await loadDictionary(), definition) });
}
