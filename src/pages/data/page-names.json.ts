import { loadDictionary } from '../../dictionary/load.ts';
import type { PageNames } from '../../site/near-pages.ts';

export async function GET(): Promise<Response> {
  const names: PageNames = {};
  for (const { edition, definitions, subschemas } of (await loadDictionary()).values())
    names[edition] = [...definitions.keys(), ...subschemas.keys()];
  return Response.json(names);
}
