// What the standards say about an edition's entities and rules beyond its EXPRESS.
import type { Provision, RuleNote } from '../editions/bundle.ts';
import { type EditionId, isIfc } from '../editions/editions.ts';
import { ruleSentences } from '../glossary/rules.ts';
import { gbShortNames } from '../standards/names.ts';
import { provisionsOf } from '../standards/provisions.ts';
import { findSources } from './locate.ts';
import { readTextFile } from './project.ts';

export function loadShortNames(edition: EditionId): Record<string, string> {
  if (isIfc(edition)) return {};
  const lines = (findSources('step', 'short-names') ?? []).flatMap((path) => readTextFile(path).split('\n'));
  const official = lines.map((line) => /^(\w+),(\w+)/.exec(line)).filter((match) => match !== null);
  return Object.fromEntries([
    ...Object.entries(gbShortNames()).map(([short, entity]) => [short, entity.toUpperCase()]),
    ...official.map(([, entity, short]) => [short, entity]),
  ]);
}

/** The provisions that can be checked although no WHERE rule states them. */
export function loadProvisions(edition: EditionId): Provision[] {
  return provisionsOf(edition).flatMap(({ entity, label, condition, says, cites }) =>
    condition ? [{ entity, label, condition, says, cites }] : [],
  );
}

export function loadRuleNotes(edition: EditionId): Record<string, RuleNote> {
  const notes: Record<string, RuleNote> = {};
  for (const [rule, says] of Object.entries(ruleSentences(edition))) notes[rule] = { says };
  for (const { rules = [], says, cites } of provisionsOf(edition)) {
    // Of two provisions for one rule, the first is cited.
    for (const rule of rules) notes[rule] = { says, cites, ...notes[rule] };
  }
  return notes;
}
