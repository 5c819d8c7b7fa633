// What the editor needs to know of a schema.
import type { TypeNode } from '../../express/ast.ts';
import { fileAttributes } from '../../express/inheritance.ts';
import { printType } from '../../express/print-expression.ts';
import type { Schema } from '../../express/schema.ts';
import { baseType, definedTypeOf, enumerationItems, selectDomain, typeChain } from '../../express/types.ts';

export interface AttributeOutline {
  /** `Declarer.Name`. */
  id: string;
  name: string;
  type: string;
  /** Written `*`. */
  derived: boolean;
  /** What may stand between dots. The id is `Type.ITEM`. */
  items: { id: string; name: string }[];
  /** The defined types whose names may wrap a value. */
  wrappers: string[];
}

export interface EntityOutline {
  name: string;
  attributes: AttributeOutline[];
}

const truthValues: Record<string, string[] | undefined> = { BOOLEAN: ['T', 'F'], LOGICAL: ['T', 'F', 'U'] };

function choicesOf(type: TypeNode): Pick<AttributeOutline, 'items' | 'wrappers'> {
  const base = baseType(type);
  if (base.kind === 'aggregate') return choicesOf(base.element);
  const defined = definedTypeOf(type);
  const owner = defined && typeChain(defined).at(-1);
  const names = base.kind === 'simple' ? truthValues[base.name] : owner && enumerationItems(owner);
  const wrappers = owner && base.kind === 'select' ? selectDomain(owner).types : [];
  return {
    items: (names ?? []).map((name) => ({ id: `${owner?.name}.${name}`, name: name.toUpperCase() })),
    wrappers: wrappers.map(({ name }) => name),
  };
}

/** The attributes that a record lists: all of them, or in a complex instance only the entity's own. */
export function outlineEntity(schema: Schema, name: string, partial: boolean): EntityOutline | undefined {
  const entity = schema.entities.get(name.toLowerCase());
  if (!entity) return undefined;
  const attributes = fileAttributes(entity)
    .filter(({ origin }) => !partial || origin.declarer === entity)
    .map(({ origin, effective }) => ({
      id: `${origin.declarer.name}.${origin.name}`,
      name: effective.name,
      type: `${effective.optional ? 'OPTIONAL ' : ''}${printType(effective.type)}`,
      derived: effective.kind === 'derived',
      ...choicesOf(effective.type),
    }));
  return { name: entity.name, attributes };
}

/** The entities that a record may name. An abstract one can only be part of a complex instance. */
export function entityNames(schema: Schema, partial: boolean): string[] {
  return [...schema.entities.values()].filter(({ abstract }) => partial || !abstract).map(({ name }) => name);
}
