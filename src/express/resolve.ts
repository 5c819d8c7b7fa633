import { expressFaults } from '../i18n/express.ts';
import { nearestName } from '../text/nearest.ts';
import type { AttributeName, Name, NamedType, SchemaNode, SupertypeExpression, TypeNode } from './ast.ts';
import type { ExpressError } from './error.ts';
import { findAttribute } from './inheritance.ts';
import { maxNesting } from './lexer.ts';
import { parseExpress } from './parse.ts';
import {
  type Attribute,
  type Declaration,
  type DefinedType,
  type Entity,
  findInScope,
  type Schema,
  type Scope,
} from './schema.ts';
import { declareAll, faultAt } from './scopes.ts';
import { baseOf, definedTypeOf, innermostType } from './types.ts';

/** Parses and resolves one or more EXPRESS texts that belong together. Throws an `ExpressError` at the first fault. */
export function readSchema(...sources: string[]): Schema {
  return resolveSchemas(sources.flatMap(parseExpress));
}

/** Links the declarations to each other. Names inside expressions are bound when the validator compiles them. */
export function resolveSchemas(nodes: readonly SchemaNode[]): Schema {
  const { scopes, all, constraints } = declareAll(nodes);
  for (const declaration of all) linkDeclaration(declaration);
  const entities = all.filter((declaration) => declaration.kind === 'entity');
  for (const declaration of all) if (declaration.kind === 'type') refuseCircularType(declaration);
  for (const entity of entities) inherit(entity, []);
  for (const entity of entities) linkInverses(entity);
  for (const entity of entities) linkUniqueRules(entity);
  for (const { node, scope } of constraints) {
    const [entity] = linkEntities(scope, [node.entity]);
    if (!entity) continue;
    entity.abstract ||= node.abstract;
    if (node.totalOver.length > 0) entity.totalOver.push(linkEntities(scope, node.totalOver));
    if (node.expression) {
      linkEntities(scope, constraintLeaves(node.expression));
      entity.subtypeConstraints.push(node.expression);
    }
  }
  const declarations = all.filter(({ scope }) => scopes.includes(scope));
  const byName = <Kind extends Declaration['kind']>(kind: Kind): Map<string, Extract<Declaration, { kind: Kind }>> => {
    const map = new Map<string, Extract<Declaration, { kind: Kind }>>();
    for (const declaration of declarations) {
      if (declaration.kind !== kind) continue;
      const key = declaration.name.toLowerCase();
      if (!map.has(key)) map.set(key, declaration as Extract<Declaration, { kind: Kind }>);
    }
    return map;
  };
  return {
    scopes,
    declarations,
    entities: byName('entity'),
    types: byName('type'),
    functions: byName('function'),
    rules: byName('rule'),
    constants: byName('constant'),
  };
}

/** The entity names in a SUPERTYPE OF expression. */
export function constraintLeaves(expression: SupertypeExpression): NamedType[] {
  return expression.kind === 'named' ? [expression] : expression.operands.flatMap(constraintLeaves);
}

export function unknownName(scope: Scope, { name, at }: Name, others: Iterable<string> = []): ExpressError {
  const known = [...others];
  for (let current: Scope | undefined = scope; current; current = current.parent) {
    for (const declaration of current.names.values()) known.push(declaration.name);
  }
  return faultAt(scope, at, expressFaults.unknown(name, nearestName(name, known)));
}

function linkDeclaration(declaration: Declaration): void {
  const { scope } = declaration;
  switch (declaration.kind) {
    case 'entity': {
      const { node } = declaration;
      declaration.supertypes = linkEntities(scope, node.subtypeOf);
      for (const supertype of declaration.supertypes) supertype.subtypes.push(declaration);
      if (node.supertypeOf) linkEntities(scope, constraintLeaves(node.supertypeOf));
      for (const { type } of [...node.explicit, ...node.derived, ...node.inverse]) linkType(scope, type);
      break;
    }
    case 'type':
      linkType(scope, declaration.underlying);
      baseOf(declaration)?.extensions.push(declaration);
      break;
    case 'constant':
      linkType(scope, declaration.node.type);
      break;
    case 'rule':
      declaration.populations = linkEntities(scope, declaration.node.populations);
      for (const { type } of declaration.node.locals) linkType(declaration.inner, type);
      break;
    case 'function': {
      const { parameters, locals, returns } = declaration.node;
      for (const { type } of [...parameters, ...locals]) linkType(declaration.inner, type);
      if (returns) linkType(declaration.inner, returns);
    }
  }
}

function linkType(scope: Scope, type: TypeNode): void {
  if (type.kind === 'aggregate') linkType(scope, type.element);
  if (type.kind === 'select') for (const member of type.members) linkType(scope, member);
  if ('basedOn' in type && type.basedOn) linkType(scope, type.basedOn);
  if (type.kind !== 'named') return;
  const found = findInScope(scope, type.name);
  if (found?.kind === 'entity' || found?.kind === 'type') type.target = found;
  else if (found) throw faultAt(scope, type.at, expressFaults.notType(type.name));
  else if (!scope.mayImport(type.name.toLowerCase())) throw unknownName(scope, type);
}

function linkEntities(scope: Scope, names: readonly NamedType[]): Entity[] {
  return names.flatMap((name) => {
    linkType(scope, name);
    if (name.target?.kind === 'type') throw faultAt(scope, name.at, expressFaults.notEntity(name.name));
    return name.target ? [name.target] : [];
  });
}

function refuseCircularType(type: DefinedType): void {
  const path: DefinedType[] = [];
  for (let next: DefinedType | undefined = type; next; next = definedTypeOf(next.underlying) ?? baseOf(next)) {
    if (path.includes(next)) throw faultAt(next.scope, next.node.at, expressFaults.circular(next.name));
    if (path.length > maxNesting) throw faultAt(type.scope, type.node.at, expressFaults.tooDeep(maxNesting));
    path.push(next);
  }
}

/** Fills in the lineage and attributes, supertypes first. */
function inherit(entity: Entity, path: Entity[]): void {
  if (entity.lineage.length > 0) return;
  const { node, scope } = entity;
  if (path.includes(entity)) throw faultAt(scope, node.at, expressFaults.circular(entity.name));
  if (path.length > maxNesting) throw faultAt(scope, node.at, expressFaults.tooDeep(maxNesting));
  for (const supertype of entity.supertypes) inherit(supertype, [...path, entity]);
  entity.lineage = [...new Set(entity.supertypes.flatMap((supertype) => supertype.lineage)), entity];
  const ownNames = new Set<string>();
  const add = (kind: Attribute['kind'], name: AttributeName, type: TypeNode): Attribute => {
    const key = `${name.group?.name ?? ''}.${name.name}`.toLowerCase();
    if (ownNames.has(key)) throw faultAt(scope, name.at, expressFaults.duplicate(name.name));
    ownNames.add(key);
    const redeclares = name.group && attributeNamed(entity, name);
    const attribute: Attribute = {
      kind,
      name: name.renamed ?? name.name,
      declarer: entity,
      type,
      optional: false,
      redeclares,
    };
    entity.attributes.push(attribute);
    return attribute;
  };
  for (const explicit of node.explicit) add('explicit', explicit, explicit.type).optional = explicit.optional;
  for (const derived of node.derived) add('derived', derived, derived.type).expression = derived.expression;
  for (const inverse of node.inverse) add('inverse', inverse, inverse.type);
}

function attributeNamed(entity: Entity, { name, at, group }: AttributeName, scope: Scope = entity.scope): Attribute {
  const owner = group ? findInScope(scope, group.name) : entity;
  if (group && (owner?.kind !== 'entity' || !entity.lineage.includes(owner))) {
    throw faultAt(scope, group.at, expressFaults.notSupertype(group.name, entity.name));
  }
  const { lineage, name: ownerName } = owner as Entity;
  const found = findAttribute(owner as Entity, name);
  if (found) return found;
  const names = lineage.flatMap(({ attributes }) => attributes.map((attribute) => attribute.name));
  throw faultAt(scope, at, expressFaults.noAttribute(ownerName, name, nearestName(name, names)));
}

function linkInverses(entity: Entity): void {
  const inverses = entity.attributes.filter(({ kind }) => kind === 'inverse');
  entity.node.inverse.forEach(({ type, forEntity, forAttribute }, index) => {
    const element = innermostType(type);
    if (element.kind !== 'named')
      throw faultAt(entity.scope, forAttribute.at, expressFaults.notEntity(inverses[index].name));
    const [source] = linkEntities(entity.scope, [element]);
    if (!source) return;
    const attribute = attributeNamed(source, { ...forAttribute, group: forEntity }, entity.scope);
    inverses[index].inverseOf = { entity: source, attribute };
  });
}

function linkUniqueRules(entity: Entity): void {
  entity.unique = entity.node.unique.map(({ label, attributes }, index) => ({
    label: label ?? `UR${index + 1}`,
    attributes: attributes.map((name) => attributeNamed(entity, name)),
    declarer: entity,
  }));
}
