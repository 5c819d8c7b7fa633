import { type InheritedAttribute, inheritedAttributes } from '../../express/inheritance.ts';
import type { Attribute, Entity } from '../../express/schema.ts';

export interface Member extends InheritedAttribute {
  /** In a complex instance, the index of the part that holds it; else -1. */
  part: number;
  /** Its place in its parameter list; -1 when files do not list it. */
  position: number;
}

/** What all instances of one entity, or of one combination of entities, have in common. */
export class Shape {
  /** Counts up from 0 within a schema, so that answers about shapes can be kept in arrays. */
  readonly id: number;
  /** Supertypes first. Empty when the entity is not known. */
  readonly entities: readonly Entity[];
  /** The entities of a complex instance as the file lists them. */
  readonly parts?: readonly Entity[];
  readonly members: readonly Member[];
  /** The members that files list, in that order. */
  readonly slots: readonly Member[];
  readonly name: string;
  private readonly entitySet: Set<Entity>;
  private readonly byOrigin: Map<Attribute, Member>;

  constructor(id: number, named: readonly Entity[], complex: boolean) {
    this.id = id;
    this.entitySet = new Set(named.flatMap((entity) => entity.lineage));
    this.entities = [...this.entitySet];
    this.parts = complex ? named : undefined;
    this.members = inheritedAttributes(this.entities).map((inherited) => ({ ...inherited, part: -1, position: -1 }));
    this.byOrigin = new Map(this.members.map((member) => [member.origin, member]));
    const explicit = this.members.filter(({ origin }) => origin.kind === 'explicit');
    const lists = complex
      ? named.map((entity) => explicit.filter(({ origin }) => origin.declarer === entity))
      : [explicit];
    lists.forEach((list, part) => {
      for (const [position, member] of list.entries()) Object.assign(member, { part: complex ? part : -1, position });
    });
    this.slots = lists.flat();
    this.name = this.leaves()
      .map(({ name }) => name)
      .join('+');
  }

  get isKnown(): boolean {
    return this.entities.length > 0;
  }

  is(entity: Entity): boolean {
    return this.entitySet.has(entity);
  }

  /** The entities that are not a supertype of another. */
  leaves(): Entity[] {
    return this.entities.filter((entity) => !entity.subtypes.some((subtype) => this.is(subtype)));
  }

  memberOf(origin: Attribute): Member | undefined {
    return this.byOrigin.get(origin);
  }

  memberNamed(name: string): Member | undefined {
    const key = name.toLowerCase();
    return this.members.find(({ origin, redeclarations }) =>
      [origin, ...redeclarations].some((attribute) => attribute.name.toLowerCase() === key),
    );
  }
}

/** One `Shape` for each combination that occurs. */
export class Shapes {
  readonly all: Shape[] = [];
  private readonly numbers = new Map<Entity, number>();
  private readonly byKey = new Map<string, Shape>();
  private readonly unions: Shape[][] = [];
  /** Of an instance whose entity is not known. Its id is 0. */
  readonly unknown: Shape = this.of([], false);

  of(named: readonly Entity[], complex: boolean): Shape {
    for (const entity of named) if (!this.numbers.has(entity)) this.numbers.set(entity, this.numbers.size);
    const key = `${complex}${named.map((entity) => this.numbers.get(entity))}`;
    let shape = this.byKey.get(key);
    if (!shape) {
      shape = new Shape(this.all.length, named, complex);
      this.all.push(shape);
      this.byKey.set(key, shape);
    }
    return shape;
  }

  union(left: Shape, right: Shape): Shape {
    this.unions[left.id] ??= [];
    this.unions[left.id][right.id] ??= this.of([...new Set([...left.entities, ...right.entities])], false);
    return this.unions[left.id][right.id];
  }
}
