// Reduces a resolved schema to the items and links of an outline.
import type { SupertypeExpression, TypeNode } from '../express/ast.ts';
import type { Attribute, DefinedType, Entity, Schema, Scope } from '../express/schema.ts';
import { baseOf, innermostType } from '../express/types.ts';
import { aggregateLabel, attributeMarks, constrainedNames, entityMarks, typeMarks } from './notation.ts';
import { type Fork, type Item, isFork, type Link, leavesOf, mapFork, Outline } from './outline.ts';

/** What a dictionary knows beyond the EXPRESS. */
export interface OutlineFacts {
  chineseName?: (name: string, attribute?: string) => string | undefined;
  /** Without it, a definition's group is its SCHEMA. */
  groupOf?: (name: string) => string | undefined;
}

type Drawable = Entity | DefinedType;

class Outliner {
  readonly #facts: OutlineFacts;
  readonly #names = new Map<Drawable, string>();
  readonly #items = new Map<string, Item>();
  /** By name in lower case, since each mention may spell one differently. */
  readonly #unresolved = new Map<string, string>();
  readonly #ruled: Set<Entity>;

  constructor(schema: Schema, facts: OutlineFacts) {
    this.#facts = facts;
    this.#ruled = new Set([...schema.rules.values()].flatMap(({ populations }) => populations));
    const drawables = schema.declarations.filter((each) => each.kind === 'entity' || each.kind === 'type');
    const taken = new Set<string>();
    for (const drawable of drawables) {
      const { name, scope } = drawable;
      this.#names.set(drawable, taken.has(name) ? `${scope.schema.name}.${name}` : name);
      taken.add(name);
    }
    for (const [drawable, name] of this.#names) {
      const group = facts.groupOf ? facts.groupOf(name) : drawable.scope.schema.name;
      const details = drawable.kind === 'entity' ? this.#entity(drawable) : this.#type(drawable);
      this.#items.set(name, { name, zh: facts.chineseName?.(name), group, ...details });
    }
    this.#addSchemas(schema.scopes);
  }

  get items(): Item[] {
    return [...this.#items.values()];
  }

  #nameOf = (drawable: Drawable): string => this.#names.get(drawable) ?? drawable.name;

  #target(type: TypeNode, scope: Scope): string {
    const inner = innermostType(type);
    if (inner.kind === 'simple') return inner.name;
    if (inner.kind === 'generic') return inner.entityOnly ? 'GENERIC_ENTITY' : 'GENERIC';
    if (inner.kind !== 'named') return inner.kind.toUpperCase();
    if (inner.target) return this.#nameOf(inner.target);
    const key = inner.name.toLowerCase();
    const known = this.#unresolved.get(key);
    if (known) return known;
    this.#unresolved.set(key, inner.name);
    const { interfaces } = scope.schema;
    const from =
      interfaces.find(({ items }) => items?.some(({ name, alias }) => (alias ?? name).toLowerCase() === key)) ??
      interfaces.find(({ items }) => !items);
    if (!this.#items.has(inner.name))
      this.#items.set(inner.name, { name: inner.name, kind: 'unresolved', group: from?.schema.name, links: [] });
    return inner.name;
  }

  #attribute(attribute: Attribute, constrained: Set<string>): Link {
    const { kind, name, declarer, type, inverseOf } = attribute;
    const forward = inverseOf?.attribute;
    return {
      kind,
      name,
      zh: this.#facts.chineseName?.(declarer.name, name),
      marks: attributeMarks(attribute, constrained) || undefined,
      aggregate: aggregateLabel(type),
      dashed: attribute.optional || undefined,
      target: this.#target(type, declarer.scope),
      forward: forward && {
        entity: this.#nameOf(forward.declarer),
        attribute: forward.name,
        direct:
          forward.declarer === inverseOf.entity &&
          this.#target(forward.type, forward.declarer.scope) === this.#nameOf(declarer),
      },
    };
  }

  #fork(expression: SupertypeExpression, scope: Scope): Fork<string> | string {
    if (expression.kind === 'named') return this.#target(expression, scope);
    const mark = ({ ONEOF: '1', AND: '&', ANDOR: undefined } as const)[expression.kind];
    const branches = expression.operands.map((operand) => this.#fork(operand, scope));
    // a AND b AND c is one fork, however it was bracketed.
    const flat = branches.flatMap((each) =>
      isFork(each) && mark !== '1' && each.mark === mark ? each.branches : each,
    );
    return { mark, branches: flat };
  }

  #entity(entity: Entity): Omit<Item, 'name'> {
    const constrained = constrainedNames(entity);
    const stated = entity.subtypeConstraints
      .map((expression) => this.#fork(expression, entity.scope))
      .flatMap((each) => (isFork(each) && !each.mark ? each.branches : each));
    const mentioned = new Set(leavesOf({ branches: stated }));
    const others = entity.subtypes.map(this.#nameOf).filter((name) => !mentioned.has(name));
    const subtypes = mapFork({ branches: [...stated, ...others] }, (name) => name);
    const supertypes = entity.node.subtypeOf.map((type) => this.#target(type, entity.scope));
    return {
      kind: 'entity',
      marks: entityMarks(entity, this.#ruled.has(entity)) || undefined,
      links: entity.attributes.map((attribute) => this.#attribute(attribute, constrained)),
      supertypes: supertypes.length > 0 ? supertypes : undefined,
      subtypes: subtypes.branches.length > 0 ? subtypes : undefined,
    };
  }

  #type(type: DefinedType): Omit<Item, 'name'> {
    const { underlying, scope, extensions } = type;
    const base = baseOf(type);
    const common = {
      marks: typeMarks(type) || undefined,
      supertypes: base && [this.#nameOf(base)],
      subtypes: extensions.length > 0 ? { branches: extensions.map(this.#nameOf) } : undefined,
    };
    if (underlying.kind === 'enumeration') return { kind: 'enumeration', ...common, links: [] };
    if (underlying.kind === 'select') {
      const links = underlying.members.map((member): Link => ({ kind: 'member', target: this.#target(member, scope) }));
      return { kind: 'select', ...common, links };
    }
    const target = this.#target(underlying, scope);
    return { kind: 'type', ...common, links: [{ kind: 'underlying', target, aggregate: aggregateLabel(underlying) }] };
  }

  #addSchemas(scopes: Scope[]): void {
    const spellings = new Map(scopes.map(({ schema }) => [schema.name.toLowerCase(), schema.name]));
    const schemas = new Map<string, Item>();
    const schemaNamed = (written: string): Item => {
      const key = written.toLowerCase();
      const known = schemas.get(key);
      if (known) return known;
      const spelt = spellings.get(key) ?? written;
      // A definition may bear its schema's name. None can be called `schema`, which is a keyword.
      const name = this.#items.has(spelt) ? `${spelt}.schema` : spelt;
      const item: Item = { name, kind: 'schema', links: [], zh: this.#facts.chineseName?.(name) };
      schemas.set(key, item);
      this.#items.set(name, item);
      return item;
    };
    for (const item of this.items) item.group &&= schemaNamed(item.group).name;
    for (const { schema } of scopes.filter((scope) => scope.schema.interfaces.length > 0)) {
      const item = schemaNamed(schema.name);
      const imports: [string, 'USE' | 'REFERENCE'][] = [];
      for (const { kind, schema: from, items } of schema.interfaces) {
        const { name } = schemaNamed(from.name);
        item.links.push({ kind: 'interface', target: name, dashed: kind === 'REFERENCE' || undefined });
        for (const taken of items ?? [{ name }]) imports.push([taken.name.toLowerCase(), kind]);
      }
      item.imports = Object.fromEntries(imports);
    }
  }
}

export function outlineSchema(schema: Schema, facts: OutlineFacts = {}): Outline {
  return new Outline(new Outliner(schema, facts).items);
}
