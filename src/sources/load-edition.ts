import type { EditionBundle, KnownDefect } from '../editions/bundle.ts';
import { type EditionId, pagedEditions } from '../editions/editions.ts';
import { supplementSchema } from '../express/merge.ts';
import { parseExpress } from '../express/parse.ts';
import { printSchema } from '../express/print.ts';
import { findSources } from './locate.ts';
import { readContent, readTextFile } from './project.ts';
import { loadProvisions, loadRuleNotes, loadShortNames } from './rule-facts.ts';

function supplemented(base: string, ...files: string[]): string {
  const [schema] = parseExpress(base);
  for (const file of files) supplementSchema(schema, parseExpress(readContent('express', file))[0]);
  return printSchema(schema);
}

/** What this project states of an edition without the official files. */
export async function ownExpress(edition: EditionId): Promise<string[]> {
  switch (edition) {
    case 'step':
      return [readContent('express', 'part43.exp'), readContent('express', 'part41.exp')];
    case 'ifc2x3':
      return [supplemented(readContent('express', 'ifc2x3.exp'), 'ifc-axes.exp')];
    case 'ifc4': {
      const { ifc4Outline } = await import('./ifc4-outline.ts');
      return [supplemented(ifc4Outline(), 'ifc4.exp', 'ifc-axes.exp', 'ifc4-provisions.exp')];
    }
    default:
      return [];
  }
}

/** An edition from the best source at hand: its official files, else `content/express`. */
export async function loadEdition(edition: EditionId): Promise<EditionBundle> {
  const official = findSources(edition, 'schema')?.map(readTextFile);
  const express = official ?? (await ownExpress(edition));
  const defects: (KnownDefect & { editions: string[] })[] = JSON.parse(readContent('defects.json'));
  return {
    edition,
    coverage: official ? 'official' : express.length > 0 ? 'partial' : 'none',
    listsAllEntities: official !== undefined || edition === 'ifc4',
    express,
    shortNames: loadShortNames(edition),
    defects: defects.filter(({ editions }) => editions.includes(edition)),
    provisions: loadProvisions(edition),
    notes: loadRuleNotes(edition),
    hasPages: pagedEditions.includes(edition),
  };
}
