import type { TypeNode } from '../../express/ast.ts';
import type { Attribute, DefinedType, Entity, Schema } from '../../express/schema.ts';
import { baseType, definedTypeOf, isSelect, selectMembers, typeChain } from '../../express/types.ts';
import type { Shape } from '../model/shape.ts';
import { dependsOnFault } from './interruptions.ts';
import { Aggregate, Bits, EnumItem, Instance, Typed, type Value } from './values.ts';

/** A set of qualified names. Names are not case-sensitive, and schemas do not always write them in capitals. */
export class NameSet extends Aggregate {
  readonly names: ReadonlySet<string>;

  constructor(names: Iterable<string>) {
    const set = new Set(names);
    super('SET', [...set]);
    this.names = set;
  }

  override has(value: Value): boolean {
    return typeof value === 'string' && (this.names.has(value) || this.names.has(value.toUpperCase()));
  }

  /** Works on a copy, since this set is shared by every instance of its shape. */
  override extended(values: readonly Value[], count: number): Aggregate {
    return new Aggregate('SET', this.toArray()).extended(values, count);
  }
}

const simpleNames: Record<string, string[]> = {
  INTEGER: ['INTEGER', 'REAL', 'NUMBER'],
  REAL: ['REAL', 'NUMBER'],
  BOOLEAN: ['BOOLEAN', 'LOGICAL'],
  AGGREGATE: [],
};

function simpleTypeOf(value: Value): string {
  if (value instanceof Aggregate) return value.kind;
  if (typeof value === 'number') return Number.isInteger(value) ? 'INTEGER' : 'REAL';
  if (value instanceof Bits) return 'BINARY';
  return typeof value === 'string' ? 'STRING' : typeof value === 'boolean' ? 'BOOLEAN' : 'LOGICAL';
}

/** The answers of TYPEOF and ROLESOF (clauses 15.25 and 15.20). */
export class TypeNames {
  private readonly schema: Schema;
  private readonly ofShapes: NameSet[] = [];
  private readonly ofOthers = new Map<DefinedType | string, NameSet>();
  private readonly none = new NameSet([]);
  private selectsByMember?: Map<Entity | DefinedType, DefinedType[]>;

  constructor(schema: Schema) {
    this.schema = schema;
  }

  /** `declared` is the type of the attribute or variable that the value came from, where that is known. */
  of(value: Value, declared?: TypeNode): NameSet {
    if (value === null) return this.none;
    if (value instanceof Instance) return this.ofShape(value.shape);
    const named = declared && definedTypeOf(declared);
    const type =
      value instanceof Typed
        ? value.type
        : named && !isSelect(named)
          ? named
          : value instanceof EnumItem
            ? value.type
            : undefined;
    const key = type ?? (declared?.kind === 'simple' && declared.name === 'REAL' ? 'REAL' : simpleTypeOf(value));
    let names = this.ofOthers.get(key);
    if (!names) {
      names = new NameSet(typeof key === 'string' ? (simpleNames[key] ?? [key]) : this.ofDefined(key));
      this.ofOthers.set(key, names);
    }
    return names;
  }

  ofShape(shape: Shape): NameSet {
    if (!shape.isKnown) throw dependsOnFault;
    this.ofShapes[shape.id] ??= new NameSet(this.withSelects(shape.entities));
    return this.ofShapes[shape.id];
  }

  ofRoles(attributes: readonly Attribute[]): NameSet {
    return new NameSet(
      attributes.flatMap(({ declarer, name }) =>
        this.qualified(declarer).map((entity) => `${entity}.${name.toUpperCase()}`),
      ),
    );
  }

  private ofDefined(type: DefinedType): string[] {
    const base = baseType(type.underlying);
    const simple = base.kind === 'simple' ? base.name : base.kind === 'aggregate' ? base.aggregate : 'AGGREGATE';
    return [...this.withSelects(typeChain(type)), ...(simpleNames[simple] ?? [simple])];
  }

  private withSelects(types: readonly (Entity | DefinedType)[]): string[] {
    this.selectsByMember ??= this.indexSelects();
    const all = new Set(types);
    for (const type of all) for (const select of this.selectsByMember.get(type) ?? []) all.add(select);
    return [...all].flatMap((type) => this.qualified(type));
  }

  private indexSelects(): Map<Entity | DefinedType, DefinedType[]> {
    const index = new Map<Entity | DefinedType, DefinedType[]>();
    for (const type of this.schema.declarations) {
      if (type.kind !== 'type' || type.underlying.kind !== 'select') continue;
      for (const { target } of selectMembers(type))
        if (target && !index.get(target)?.push(type)) index.set(target, [type]);
    }
    return index;
  }

  /** Its name in the schema that declares it, and in each that interfaces it. */
  private qualified(type: Entity | DefinedType): string[] {
    const names = [`${type.scope.schema.name}.${type.name}`];
    for (const { schema, names: visible } of this.schema.scopes) {
      const aliases = schema.interfaces.flatMap(({ items = [] }) => items.flatMap(({ alias }) => alias ?? []));
      for (const name of [type.name, ...aliases])
        if (visible.get(name.toLowerCase()) === type) names.push(`${schema.name}.${name}`);
    }
    return names.map((name) => name.toUpperCase());
  }
}
