// What EXPRESS-G shows of a schema, as plain JSON: a browser draws from it without parsing any EXPRESS.
import { groupBy } from '../collections/group.ts';

export type ItemKind = 'entity' | 'type' | 'enumeration' | 'select' | 'schema' | 'unresolved';

/** A line that leaves an item. */
export interface Link {
  kind: 'explicit' | 'derived' | 'inverse' | 'underlying' | 'member' | 'interface';
  /** An item's name, or a simple type. */
  target: string;
  name?: string;
  zh?: string;
  /** What precedes the name, such as `*(RT)(DER)`. */
  marks?: string;
  /** Such as `L[2:?] L[2:?]`. */
  aggregate?: string;
  dashed?: true;
  /** The attribute that an inverse mirrors. The two share a line when it is `direct`. */
  forward?: { entity: string; attribute: string; direct: boolean };
}

/** The thick lines to subtypes. `1` is ONEOF and `&` is AND. */
export interface Fork<Leaf> {
  mark?: '1' | '&';
  branches: (Fork<Leaf> | Leaf)[];
}

export interface Item {
  /** Where its own is taken, a definition's is `its_schema.name`, and a schema's `name.schema`. */
  name: string;
  kind: ItemKind;
  zh?: string;
  /** What precedes the name, such as `*(ABS)`. */
  marks?: string;
  /** The SCHEMA or IFC subschema that it belongs to. */
  group?: string;
  links: Link[];
  /** For a select or enumeration, the type it is based on. */
  supertypes?: string[];
  subtypes?: Fork<string>;
  /** For a schema, how it takes each definition of another. */
  imports?: Record<string, 'USE' | 'REFERENCE'>;
}

/** A link, seen from its target. */
export interface Use {
  source: Item;
  link: Link;
}

export class Outline {
  readonly items: readonly Item[];
  readonly #byName = new Map<string, Item>();
  readonly #byKey = new Map<string, Item>();
  readonly #uses: Map<string, Use[]>;

  constructor(items: readonly Item[]) {
    this.items = items;
    for (const source of items) {
      this.#byName.set(source.name, source);
      if (!this.#byKey.has(source.name.toLowerCase())) this.#byKey.set(source.name.toLowerCase(), source);
    }
    const uses = items.flatMap((source) => source.links.map((link) => ({ source, link })));
    this.#uses = new Map(groupBy(uses, ({ link }) => link.target));
  }

  get(name: string): Item | undefined {
    return this.#byName.get(name);
  }

  /** By its name in any letter case. */
  find(name: string): Item | undefined {
    return this.get(name) ?? this.#byKey.get(name.toLowerCase());
  }

  /** False for what the schema only names: a definition or a schema that was not supplied. */
  defines({ kind, name }: Item): boolean {
    if (kind !== 'schema') return kind !== 'unresolved';
    return this.items.some((item) => item.group === name && item.kind !== 'unresolved');
  }

  usesOf(item: Item): readonly Use[] {
    return this.#uses.get(item.name) ?? [];
  }
}

export function isFork<Leaf>(branch: Fork<Leaf> | Leaf): branch is Fork<Leaf> {
  return typeof branch === 'object' && branch !== null && 'branches' in branch;
}

export function leavesOf<Leaf>(fork: Fork<Leaf> | undefined): Leaf[] {
  return fork?.branches.flatMap((branch) => (isFork(branch) ? leavesOf(branch) : [branch])) ?? [];
}

/** The fork with each leaf replaced, or dropped for undefined. A fork left with one branch gives way to it. */
export function mapFork<From, To>(fork: Fork<From>, map: (leaf: From) => To | undefined): Fork<To> {
  const branches = fork.branches.flatMap((branch): (Fork<To> | To)[] => {
    if (!isFork(branch)) return [map(branch)].filter((leaf) => leaf !== undefined);
    const inner = mapFork(branch, map);
    return inner.branches.length > 1 ? [inner] : inner.branches;
  });
  const [only] = branches;
  if (branches.length === 1 && isFork(only)) return only;
  return { mark: branches.length > 1 ? fork.mark : undefined, branches };
}
