// An edition's definitions in the orders that readers browse them in.
import { pinyin } from 'pinyin-pro';
import { groupBy } from '../collections/group.ts';
import type { EditionDictionary } from './load.ts';
import type { Definition } from './model.ts';

export const definitionKinds = ['entity', 'type', 'function', 'rule', 'pset', 'qto', 'penum'] as const;
export const indexOrders = ['kind', 'letter', 'pinyin'] as const;
export type IndexOrder = (typeof indexOrders)[number];

/** Each group is one page, and its key is part of the address. */
export type Groups = Map<string, Definition[]>;

export function byKind(definitions: Definition[]): Map<Definition['kind'], Definition[]> {
  const groups = groupBy(definitions, ({ kind }) => kind);
  return new Map(groups.sort(([a], [b]) => definitionKinds.indexOf(a) - definitionKinds.indexOf(b)));
}

function byInitial(definitions: Definition[], spell: (definition: Definition) => string): Groups {
  const spelt = definitions.map((definition) => ({ definition, key: spell(definition).toLowerCase() }));
  spelt.sort((a, b) => (a.key === b.key ? 0 : a.key < b.key ? -1 : 1));
  const groups = groupBy(spelt, ({ key }) => /^[a-z]/.exec(key)?.[0] ?? '0-9');
  return new Map(groups.map(([initial, group]) => [initial, group.map(({ definition }) => definition)]));
}

function buildIndexes(dictionary: EditionDictionary): Record<IndexOrder, Groups> {
  const all = [...dictionary.definitions.values()];
  return {
    kind: byKind(all),
    letter: byInitial(all, ({ name }) => name.replace(/^(Ifc|Pset_|Qto_|PEnum_)/i, '')),
    pinyin: byInitial(
      all.filter(({ zh }) => zh),
      ({ zh }) => pinyin(zh?.text ?? '', { toneType: 'num', v: true, nonZh: 'consecutive' }),
    ),
  };
}

const built = new WeakMap<EditionDictionary, Record<IndexOrder, Groups>>();

export function indexesOf(dictionary: EditionDictionary): Record<IndexOrder, Groups> {
  const indexes = built.get(dictionary) ?? buildIndexes(dictionary);
  built.set(dictionary, indexes);
  return indexes;
}
