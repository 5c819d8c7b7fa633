import type { Attribute, Entity } from './schema.ts';

/** An attribute as an entity has it after inheritance. */
export interface InheritedAttribute {
  /** The first declaration, which fixes the position in a file. */
  origin: Attribute;
  /** The declaration in force. A derived one over an explicit origin is written `*`. */
  effective: Attribute;
  /** Every redeclaration on the way, most general first. */
  redeclarations: Attribute[];
}

export function originOf(attribute: Attribute): Attribute {
  let origin = attribute;
  while (origin.redeclares) origin = origin.redeclares;
  return origin;
}

/** All attributes of an instance of these entities (supertypes first, as in `Entity.lineage`). */
export function inheritedAttributes(lineage: readonly Entity[]): InheritedAttribute[] {
  const byOrigin = new Map<Attribute, InheritedAttribute>();
  for (const entity of lineage) {
    for (const attribute of entity.attributes) {
      const origin = originOf(attribute);
      const known = byOrigin.get(origin);
      if (!known) byOrigin.set(origin, { origin, effective: attribute, redeclarations: [] });
      else {
        known.redeclarations.push(attribute);
        // Across branches of multiple inheritance, a derivation wins over a mere narrowing.
        if (known.effective.kind !== 'derived' || attribute.kind === 'derived') known.effective = attribute;
      }
    }
  }
  return [...byOrigin.values()];
}

/** The attributes that a Part 21 instance of the entity lists, in file order. */
export function fileAttributes(entity: Entity): InheritedAttribute[] {
  return inheritedAttributes(entity.lineage).filter(({ origin }) => origin.kind === 'explicit');
}

/** The nearest declaration of an attribute, in the entity or a supertype. */
export function findAttribute(entity: Entity, name: string): Attribute | undefined {
  const key = name.toLowerCase();
  for (let index = entity.lineage.length - 1; index >= 0; index--) {
    const found = entity.lineage[index].attributes.find((attribute) => attribute.name.toLowerCase() === key);
    if (found) return found;
  }
  return undefined;
}

/** All subtypes at any depth, without the entity itself. */
export function descendantsOf(entity: Entity): Entity[] {
  const found = new Set(entity.subtypes);
  for (const subtype of found) for (const next of subtype.subtypes) found.add(next);
  return [...found];
}
