import type { APIContext } from 'astro';
import type { EditionId } from '../../../editions/editions.ts';
import { editionFilePaths } from '../../../site/paths.ts';
import { loadEdition } from '../../../sources/load-edition.ts';

export const getStaticPaths = editionFilePaths;

export async function GET({ props }: APIContext<{ edition: EditionId }>): Promise<Response> {
  return Response.json(await loadEdition(props.edition));
}
