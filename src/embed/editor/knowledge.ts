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

export async function outlineFor(choice: SchemaChoice, place: Place): Promise<EntityOutline | undefined> {
  try {
    return await (await sharedChecker()).outline(choice, place.keyword, place.partial);
  } catch {
    return undefined;
  }
}

export async function entitiesFor(choice: SchemaChoice, place: Place): Promise<string[]> {
  try {
    return await (await sharedChecker()).entityNames(choice, place.partial);
  } catch {
    return [];
  }
}
