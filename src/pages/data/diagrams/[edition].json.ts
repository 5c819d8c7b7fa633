import type { APIContext } from 'astro';
import { loadOutline } from '../../../dictionary/outlines.ts';
import type { EditionId } from '../../../editions/editions.ts';
import { editionFilePaths } from '../../../site/paths.ts';

export const getStaticPaths = editionFilePaths;

export async function GET({ props }: APIContext<{ edition: EditionId }>): Promise<Response> {
  return Response.json((await loadOutline(props.edition)).items);
}
