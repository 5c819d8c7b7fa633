import type { APIContext } from 'astro';
import { type EditionId, editionIds } from '../../../editions/editions.ts';
import { loadEdition } from '../../../sources/load-edition.ts';

export function getStaticPaths(): { params: { edition: EditionId } }[] {
  return editionIds.map((edition) => ({ params: { edition } }));
}

export async function GET({ params }: APIContext): Promise<Response> {
  return Response.json(await loadEdition(params.edition as EditionId));
}
