import { type EditionId, isEditionId } from '../editions/editions.ts';
import { loadEdition } from '../sources/load-edition.ts';
import { findSources } from '../sources/locate.ts';

/** For each folder under `data/`: its JSON anew, or undefined when the built one is as good. */
const refreshers: Record<string, (edition: EditionId, built: string) => Promise<unknown>> = {
  editions: async (edition, built) => {
    const { coverage, listsAllEntities } = JSON.parse(built);
    // Findings must not link to pages that this build lacks.
    return coverage === 'official' ? undefined : { ...(await loadEdition(edition)), hasPages: listsAllEntities };
  },
  'property-sets': async (edition, built) => {
    return built.includes('"partial":true')
      ? (await import('../sources/property-sets.ts')).loadPropertySets(edition)
      : undefined;
  },
  diagrams: async (edition, built) => {
    return built === '[]' ? (await (await import('../dictionary/outlines.ts')).loadOutline(edition)).items : undefined;
  },
};

/** The elements' data from official files that were installed after the site was built without them. */
export async function installedData(path: string, built: Buffer): Promise<string | undefined> {
  const [, folder, edition] = /^data\/(editions|property-sets|diagrams)\/(\w+)\.json$/.exec(path) ?? [];
  if (!folder || !isEditionId(edition) || !findSources(edition, 'schema')) return undefined;
  return JSON.stringify(await refreshers[folder](edition, built.toString()));
}
