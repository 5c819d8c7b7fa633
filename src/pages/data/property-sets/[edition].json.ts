import type { APIContext } from 'astro';
import type { EditionId } from '../../../editions/editions.ts';
import { editionFilePaths } from '../../../site/paths.ts';
import { loadPropertySets } from '../../../sources/property-sets.ts';

export const getStaticPaths = editionFilePaths;

/** The validator has no use for the definitions, which are most of the bytes. */
export async function GET({ props }: APIContext<{ edition: EditionId }>): Promise<Response> {
  const sets = await loadPropertySets(props.edition);
  return new Response(JSON.stringify(sets, (key, value) => (key === 'definition' ? undefined : value)));
}
