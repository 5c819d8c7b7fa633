// The first step of resolving: declare every name, then let USE FROM and REFERENCE FROM share them.
import { expressFaults } from '../i18n/express.ts';
import type { Bilingual } from '../i18n/language.ts';
import type { DeclarationNode, SchemaNode, SubtypeConstraintNode, WhereNode } from './ast.ts';
import { ExpressError } from './error.ts';
import type { Declaration, DefinedType, Entity, GlobalRule, Scope } from './schema.ts';

export interface Declarations {
  scopes: Scope[];
  /** Nested declarations too. */
  all: Declaration[];
  constraints: { node: SubtypeConstraintNode; scope: Scope }[];
}

export function faultAt(scope: Scope, at: number, reason: Bilingual): ExpressError {
  return new ExpressError(scope.schema.source, at, reason);
}

export function declareAll(nodes: readonly SchemaNode[]): Declarations {
  const result: Declarations = { scopes: [], all: [], constraints: [] };
  const supplied = new Map<string, Scope>();
  // Published resource schemas use names that they never interface, so each falls back on all the others.
  const everything = new Map<string, Declaration>();
  for (const schema of nodes) {
    const mayImport = (key: string): boolean =>
      schema.interfaces.some(({ schema: from, items }) =>
        items
          ? items.some((item) => (item.alias ?? item.name).toLowerCase() === key)
          : !supplied.has(from.name.toLowerCase()),
      );
    const scope: Scope = { schema, names: new Map(), mayImport, parent: { schema, names: everything, mayImport } };
    if (supplied.has(schema.name.toLowerCase())) throw faultAt(scope, schema.at, expressFaults.duplicate(schema.name));
    supplied.set(schema.name.toLowerCase(), scope);
    result.scopes.push(scope);
    declareIn(scope, schema.declarations, result);
    for (const [key, declaration] of scope.names) if (!everything.has(key)) everything.set(key, declaration);
  }
  // Interfaces chain and may form cycles, so repeat until nothing new is shared.
  while (result.scopes.filter((scope) => importNames(scope, supplied)).length > 0);
  return result;
}

function importNames(scope: Scope, supplied: Map<string, Scope>): boolean {
  const before = scope.names.size;
  const add = (key: string, declaration: Declaration | undefined): void => {
    if (declaration && !scope.names.has(key)) scope.names.set(key, declaration);
  };
  for (const { schema, items } of scope.schema.interfaces) {
    const from = supplied.get(schema.name.toLowerCase());
    if (!from) continue;
    if (!items) for (const [key, declaration] of from.names) add(key, declaration);
    else
      for (const item of items) add((item.alias ?? item.name).toLowerCase(), from.names.get(item.name.toLowerCase()));
  }
  return scope.names.size > before;
}

function declareIn(scope: Scope, nodes: readonly DeclarationNode[], result: Declarations): void {
  for (const node of nodes) {
    if (node.kind === 'subtype-constraint') {
      result.constraints.push({ node, scope });
      continue;
    }
    const key = node.name.toLowerCase();
    if (scope.names.has(key)) throw faultAt(scope, node.at, expressFaults.duplicate(node.name));
    const declaration = declare(node, scope);
    scope.names.set(key, declaration);
    result.all.push(declaration);
    if ('inner' in declaration) declareIn(declaration.inner, declaration.node.declarations, result);
  }
}

function declare(node: Exclude<DeclarationNode, SubtypeConstraintNode>, scope: Scope): Declaration {
  const { name } = node;
  const inner = (): Scope => ({ ...scope, names: new Map(), parent: scope });
  switch (node.kind) {
    case 'entity':
      return withRules(node.where, {
        kind: 'entity',
        name,
        node,
        scope,
        abstract: node.abstract !== undefined,
        supertypes: [],
        subtypes: [],
        lineage: [],
        attributes: [],
        where: [],
        unique: [],
        subtypeConstraints: node.supertypeOf ? [node.supertypeOf] : [],
        totalOver: [],
      });
    case 'type':
      return withRules(node.where, {
        kind: 'type',
        name,
        node,
        scope,
        underlying: node.underlying,
        where: [],
        extensions: [],
      });
    case 'rule':
      return withRules(node.where, { kind: 'rule', name, node, scope, inner: inner(), populations: [], where: [] });
    case 'constant':
      return { kind: 'constant', name, node, scope };
    default:
      return { kind: 'function', name, node, scope, inner: inner() };
  }
}

function withRules(rules: WhereNode[], declarer: Entity | DefinedType | GlobalRule): Declaration {
  declarer.where = rules.map(({ label, expression }, index) => ({
    label: label ?? `WR${index + 1}`,
    expression,
    declarer,
  }));
  return declarer;
}
