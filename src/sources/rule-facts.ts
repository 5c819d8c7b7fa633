// What the standards say about an edition's entities and rules beyond its EXPRESS.
import type { Provision, RuleNote } from '../editions/bundle.ts';
import { type EditionId, isIfc } from '../editions/editions.ts';
import { findSources } from './locate.ts';
import { readTextFile } from './project.ts';

export function loadShortNames(edition: EditionId): Record<string, string> {
  if (isIfc(edition)) return {};
  const lines = (findSources('step', 'short-names') ?? []).flatMap((path) => readTextFile(path).split('\n'));
  const pairs = lines.map((line) => /^(\w+),(\w+)/.exec(line)).filter((match) => match !== null);
  return Object.fromEntries(pairs.map(([, entity, short]) => [short, entity]));
}

export function loadProvisions(_edition: EditionId): Provision[] {
  return [];
}

export function loadRuleNotes(_edition: EditionId): Record<string, RuleNote> {
  return {};
}
