import { editionsWithPages } from '../../dictionary/load.ts';
import { buildLookupIndex } from '../../dictionary/lookup-index.ts';
import { indexStamp } from '../../library/term-index.ts';
import { hanCharacters } from '../../text/han-characters.ts';

export async function GET(): Promise<Response> {
  const editions = editionsWithPages();
  return Response.json({ ...(await buildLookupIndex(editions, hanCharacters())), stamp: indexStamp(editions) });
}
