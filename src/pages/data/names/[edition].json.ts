import type { APIContext } from 'astro';
import { type EditionId, editionIds } from '../../../editions/editions.ts';
import { editionNames } from '../../../embed/build/names.ts';

export function getStaticPaths(): { params: { edition: EditionId } }[] {
  return editionIds.map((edition) => ({ params: { edition } }));
}

export async function GET({ params }: APIContext): Promise<Response> {
  return Response.json(await editionNames(params.edition as EditionId));
}
