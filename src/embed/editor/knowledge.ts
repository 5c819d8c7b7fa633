// What the editor asks about the schema. Help is optional, so a failure here is silence: the verdict reports it.
import type { EditorState } from '@codemirror/state';
import { loadNames, type Names } from '../data.ts';
import type { SchemaChoice } from '../worker/checker.ts';
import { sharedChecker } from '../worker/client.ts';
import type { EntityOutline } from '../worker/outline.ts';
import { type Place, placeAfter } from './place.ts';

/** Longer than any record that is edited by hand, and short enough to scan at every keystroke. */
const lookBack = 100_000;

export function placeAt({ doc }: EditorState, position: number): Place | undefined {
  return placeAfter(doc.sliceString(doc.lineAt(Math.max(0, position - lookBack)).from, position));
}

export async function namesFor({ edition, express }: SchemaChoice): Promise<Names> {
  return edition && express === undefined ? loadNames(edition).catch(() => ({})) : {};
}

export function outlineFor(choice: SchemaChoice, { keyword, partial }: Place): Promise<EntityOutline | undefined> {
  return sharedChecker()
    .then((checker) => checker.outline(choice, keyword, partial))
    .catch(() => undefined);
}

export function entitiesFor(choice: SchemaChoice, { partial }: Place): Promise<string[]> {
  return sharedChecker()
    .then((checker) => checker.entityNames(choice, partial))
    .catch(() => []);
}
