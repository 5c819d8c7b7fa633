import type { KindComparison } from '../dictionary/compare.ts';
import { type EditionDictionary, loadDictionary } from '../dictionary/load.ts';
import { type EditionId, isIfc } from '../editions/editions.ts';
import { changeItems } from './changes.ts';
import type { Markup } from './markup.ts';
import { type InLanguage, inBothLanguages } from './paths.ts';

export const verbs = ['added', 'removed', 'changed'] as const;

interface Pair {
  from: EditionDictionary;
  to: EditionDictionary;
}

export function comparePath(from: EditionId, to: EditionId): string {
  return `compare/${from}/${to}/`;
}

/** Every ordered pair of IFC editions whose official files are at hand, those that go forward in time first. */
export async function comparablePairs(): Promise<Pair[]> {
  const all = [...(await loadDictionary()).values()];
  const editions = all.filter(({ edition, coverage }) => isIfc(edition) && coverage === 'official');
  const forward = editions.flatMap((from, index) => editions.slice(index + 1).map((to) => ({ from, to })));
  return [...forward, ...forward.map(({ from, to }) => ({ from: to, to: from }))];
}

export async function comparePaths(): Promise<InLanguage<{ params: Record<keyof Pair, EditionId>; props: Pair }>[]> {
  const pairs = await comparablePairs();
  return inBothLanguages(pairs.map((props) => ({ params: { from: props.from.edition, to: props.to.edition }, props })));
}

export function changedItems(markup: Markup, changed: KindComparison['changed']): string {
  return changed
    .map(
      ({ name, changes }) =>
        `<li><div>${markup.named(name)}</div><ul class="changes">${changeItems(markup.lang, changes)}</ul></li>`,
    )
    .join('');
}
