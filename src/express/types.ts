import type { NamedType, TypeNode } from './ast.ts';
import type { DefinedType, Entity } from './schema.ts';

export function definedTypeOf(type: TypeNode): DefinedType | undefined {
  return type.kind === 'named' && type.target?.kind === 'type' ? type.target : undefined;
}

/** The defined types that a type passes through, nearest first: IfcPositiveLengthMeasure, IfcLengthMeasure. */
export function typeChain(type: DefinedType): DefinedType[] {
  const chain: DefinedType[] = [];
  for (let next: DefinedType | undefined = type; next; next = definedTypeOf(next.underlying)) chain.push(next);
  return chain;
}

/** The type with its defined types looked through. A named result is an entity, or unresolved. */
export function baseType(type: TypeNode): TypeNode {
  let base = type;
  for (let defined = definedTypeOf(base); defined; defined = definedTypeOf(base)) base = defined.underlying;
  return base;
}

/** The type inside any aggregates that are written out, so `LIST OF LIST OF x` gives x. */
export function innermostType(type: TypeNode): TypeNode {
  return type.kind === 'aggregate' ? innermostType(type.element) : type;
}

/** A select or enumeration with the types it is based on and those that extend it. */
function family(type: DefinedType): DefinedType[] {
  const own = typeChain(type).at(-1) ?? type;
  const members = new Set([own]);
  for (const member of members) for (const extension of member.extensions) members.add(extension);
  const bases: DefinedType[] = [];
  for (let base = baseOf(own); base; base = baseOf(base)) bases.unshift(base);
  return [...bases, ...members];
}

/** The type named after BASED_ON. */
export function baseOf({ underlying }: DefinedType): DefinedType | undefined {
  return 'basedOn' in underlying && underlying.basedOn ? definedTypeOf(underlying.basedOn) : undefined;
}

export function enumerationItems(type: DefinedType): string[] {
  return family(type).flatMap(({ underlying }) => (underlying.kind === 'enumeration' ? underlying.items : []));
}

/** The direct members of a select. */
export function selectMembers(type: DefinedType): NamedType[] {
  return family(type).flatMap(({ underlying }) => (underlying.kind === 'select' ? underlying.members : []));
}

export function isSelect(declaration: Entity | DefinedType): boolean {
  return declaration.kind === 'type' && baseType(declaration.underlying).kind === 'select';
}

export interface SelectDomain {
  entities: Entity[];
  /** The defined types whose names may wrap a value. */
  types: DefinedType[];
  /** The select itself and those nested in it. */
  selects: DefinedType[];
  /** Whether some member is unresolved, so that the lists are incomplete. */
  open: boolean;
}

/** Everything a select admits, through nested selects. */
export function selectDomain(type: DefinedType): SelectDomain {
  const selects = new Set([type]);
  const entities = new Set<Entity>();
  const types = new Set<DefinedType>();
  let open = false;
  for (const select of selects) {
    for (const { target } of selectMembers(select)) {
      if (!target) open = true;
      else if (target.kind === 'entity') entities.add(target);
      else (isSelect(target) ? selects : types).add(target);
    }
  }
  return { entities: [...entities], types: [...types], selects: [...selects], open };
}
