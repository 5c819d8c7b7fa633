import type { EditionBundle } from '../editions/bundle.ts';
import { isEditionId } from '../editions/editions.ts';
import { loadEdition } from '../sources/load-edition.ts';
import { findSources } from '../sources/locate.ts';

/** The validator's data from official files that were installed after the site was built without them. */
export async function installedData(path: string, built: Buffer): Promise<string | undefined> {
  const edition = /^data\/editions\/(\w+)\.json$/.exec(path)?.[1];
  if (!edition || !isEditionId(edition) || !findSources(edition, 'schema')) return undefined;
  const { coverage, listsAllEntities }: EditionBundle = JSON.parse(built.toString());
  if (coverage === 'official') return undefined;
  // Findings must not link to pages that this build lacks.
  return JSON.stringify({ ...(await loadEdition(edition)), hasPages: listsAllEntities });
}
