// Who refers to whom.
import type { Expression, TypeNode } from '../express/ast.ts';
import { type Declaration, findInScope, type Schema } from '../express/schema.ts';
import { innermostType, selectMembers } from '../express/types.ts';
import { expressionsIn, subexpressions } from '../express/walk.ts';
import type { Definition, Reference } from './model.ts';

type Refer = (target: string | undefined, via: Reference['via'], member?: string) => void;

function targetOf(type: TypeNode | undefined): string | undefined {
  const inner = type && innermostType(type);
  return inner?.kind === 'named' ? inner.target?.name : undefined;
}

function referFromDeclaration(declaration: Declaration, refer: Refer): void {
  const scope = 'inner' in declaration ? declaration.inner : declaration.scope;
  const referToCalls = (expressions: Expression[], member?: string): void => {
    for (const expression of expressions) {
      const called = expression.kind === 'call' && findInScope(scope, expression.name);
      if (called && called.kind === 'function' && called !== declaration) refer(called.name, 'call', member);
    }
  };
  if ('where' in declaration)
    for (const { label, expression } of declaration.where) referToCalls(subexpressions(expression), label);
  if ('inner' in declaration) referToCalls(expressionsIn(declaration.node));
  switch (declaration.kind) {
    case 'entity':
      for (const { kind, name, type, expression } of declaration.attributes) {
        // An inverse attribute only mirrors a reference that runs the other way.
        if (kind !== 'inverse') refer(targetOf(type), 'attribute', name);
        if (expression) referToCalls(subexpressions(expression), name);
      }
      break;
    case 'type':
      if (declaration.underlying.kind !== 'select') refer(targetOf(declaration.underlying), 'underlying');
      else for (const member of selectMembers(declaration)) refer(targetOf(member), 'select');
      break;
    case 'function':
      for (const { type } of declaration.node.parameters) refer(targetOf(type), 'signature');
      refer(targetOf(declaration.node.returns), 'signature');
      break;
    case 'rule':
      for (const { name } of declaration.populations) refer(name, 'population');
  }
}

/** Fills in `referencedBy` of every definition, in the order of the referrers' names. */
export function addReferences(schema: Schema, definitions: Map<string, Definition>): void {
  const declarations = new Map(schema.declarations.map((declaration) => [declaration.name, declaration]));
  for (const definition of definitions.values()) {
    const { name } = definition;
    const seen = new Set<string>();
    const refer: Refer = (target, via, member) => {
      const key = `${target} ${via} ${member}`;
      if (target && !seen.has(key)) definitions.get(target)?.referencedBy.push({ name, member, via });
      seen.add(key);
    };
    const declaration = declarations.get(name);
    if (declaration) referFromDeclaration(declaration, refer);
    for (const property of 'properties' in definition ? definition.properties : []) {
      for (const target of [property.dataType, property.secondaryDataType, property.enumeration])
        refer(target, 'property', property.name);
    }
  }
}
