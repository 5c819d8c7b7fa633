// Finds the attribute or enumeration item that a name in an expression means.
import type { TypeNode } from '../express/ast.ts';
import { descendantsOf, findAttribute, originOf } from '../express/inheritance.ts';
import type { Attribute, DefinedType, Entity, Schema } from '../express/schema.ts';
import { baseType, enumerationItems, innermostType, isSelect, selectDomain } from '../express/types.ts';

export type Holder = Entity | DefinedType;

/** The entity or select that values of this type, or its elements, belong to. */
export function holderOf(type: TypeNode | undefined): Holder | undefined {
  const inner = type && innermostType(type);
  const target = inner?.kind === 'named' ? inner.target : undefined;
  if (target?.kind !== 'type') return target;
  const base = baseType(target.underlying);
  return base.kind === 'named' || base.kind === 'aggregate' ? holderOf(base) : target;
}

function only<Item>(items: Iterable<Item>): Item | undefined {
  const distinct = [...new Set(items)];
  return distinct.length === 1 ? distinct[0] : undefined;
}

function addTo<Item>(map: Map<string, Item[]>, name: string, item: Item): void {
  map.set(name.toLowerCase(), [...(map.get(name.toLowerCase()) ?? []), item]);
}

export class NameIndex {
  readonly schema: Schema;
  readonly #attributes = new Map<string, Attribute[]>();
  readonly #items = new Map<string, DefinedType[]>();

  constructor(schema: Schema) {
    this.schema = schema;
    for (const { attributes } of schema.entities.values())
      for (const attribute of attributes) addTo(this.#attributes, attribute.name, attribute);
    for (const type of schema.types.values())
      if (type.underlying.kind === 'enumeration')
        for (const item of enumerationItems(type)) addTo(this.#items, item, type);
  }

  /**
   * The holder's attribute, else the only one of that name in the schema, else that of the entity which the code
   * last tested for, else that of the holder's first subtype or member to have one.
   */
  attribute(name: string, holder?: Holder, tested?: Entity): Attribute | undefined {
    const own = holder?.kind === 'entity' ? findAttribute(holder, name) : undefined;
    if (own) return own;
    const named = this.#attributes.get(name.toLowerCase()) ?? [];
    const sole = only(named.map(originOf));
    if (sole) return sole.name.toLowerCase() === name.toLowerCase() ? sole : named[0];
    const narrowed = tested && findAttribute(tested, name);
    if (!holder) return narrowed;
    const roots = holder.kind === 'entity' ? [holder] : isSelect(holder) ? selectDomain(holder).entities : [];
    const entities = [...roots, ...roots.flatMap(descendantsOf)];
    if (narrowed && entities.includes(tested)) return narrowed;
    return entities.flatMap((entity) => findAttribute(entity, name) ?? [])[0];
  }

  /** An item of the holder, or without one, of the only enumeration that has it. */
  item(name: string, holder?: Holder): { type: DefinedType; item: string } | undefined {
    const key = name.toLowerCase();
    const types = this.#items.get(key) ?? [];
    const type = holder ? types.find((each) => each === holder) : only(types);
    const item = type && enumerationItems(type).find((each) => each.toLowerCase() === key);
    return type && item ? { type, item } : undefined;
  }
}
