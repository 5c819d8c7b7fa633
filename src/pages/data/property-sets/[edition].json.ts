import type { APIContext } from 'astro';
import { type EditionId, editionIds } from '../../../editions/editions.ts';
import { loadPropertySets } from '../../../sources/property-sets.ts';

export function getStaticPaths(): { params: { edition: EditionId } }[] {
  return editionIds.map((edition) => ({ params: { edition } }));
}

/** The validator has no use for the definitions, which are most of the bytes. */
export async function GET({ params }: APIContext): Promise<Response> {
  const sets = await loadPropertySets(params.edition as EditionId);
  return new Response(JSON.stringify(sets, (key, value) => (key === 'definition' ? undefined : value)));
}
