// Two whole editions against each other.
import { diffDefinitions } from './diff.ts';
import { definitionKinds } from './indexes.ts';
import type { EditionDictionary } from './load.ts';
import type { Change, Definition } from './model.ts';

export interface KindComparison {
  kind: Definition['kind'];
  added: string[];
  removed: string[];
  changed: { name: string; changes: Change[] }[];
}

/** What a supertype passes down is listed under it, unless the entity has moved and so has other attributes in files. */
function changesToList(before: Definition, after: Definition): Change[] {
  const changes = diffDefinitions(before, after);
  const hasMoved = changes.some(({ aspect }) => aspect === 'supertypes');
  return changes.filter(({ inherited, position }) => !inherited || (hasMoved && position));
}

export function compareEditions(from: EditionDictionary, to: EditionDictionary): KindComparison[] {
  return definitionKinds
    .map((kind) => {
      const [before, after] = [from, to].map(({ definitions }) =>
        [...definitions.values()].filter((d) => d.kind === kind),
      );
      return {
        kind,
        added: after.filter(({ name }) => !from.find(name)).map(({ name }) => name),
        removed: before.filter(({ name }) => !to.find(name)).map(({ name }) => name),
        changed: after.flatMap((definition) => {
          const old = from.find(definition.name);
          const changes = old ? changesToList(old, definition) : [];
          return changes.length > 0 ? [{ name: definition.name, changes }] : [];
        }),
      };
    })
    .filter(({ added, removed, changed }) => added.length + removed.length + changed.length > 0);
}
