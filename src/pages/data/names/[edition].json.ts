import type { APIContext } from 'astro';
import type { EditionId } from '../../../editions/editions.ts';
import { editionNames } from '../../../embed/build/names.ts';
import { editionFilePaths } from '../../../site/paths.ts';

export const getStaticPaths = editionFilePaths;

export async function GET({ props }: APIContext<{ edition: EditionId }>): Promise<Response> {
  return Response.json(await editionNames(props.edition));
}
