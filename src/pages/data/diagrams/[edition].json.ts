import type { APIContext } from 'astro';
import { loadOutline } from '../../../dictionary/outlines.ts';
import { type EditionId, editionIds } from '../../../editions/editions.ts';

export function getStaticPaths(): { params: { edition: EditionId } }[] {
  return editionIds.map((edition) => ({ params: { edition } }));
}

export async function GET({ params }: APIContext): Promise<Response> {
  return Response.json((await loadOutline(params.edition as EditionId)).items);
}
