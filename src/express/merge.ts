import type { SchemaNode } from './ast.ts';

/**
 * Adds a supplement's declarations to a schema, in place. Where both declare an entity or type, the supplement
 * adds its derived and inverse attributes and its rules; any explicit attribute that it states replaces its namesake.
 */
export function supplementSchema(schema: SchemaNode, supplement: SchemaNode): void {
  const known = new Map(schema.declarations.map((node) => [node.name.toLowerCase(), node]));
  for (const addition of supplement.declarations) {
    const node = known.get(addition.name.toLowerCase());
    if (node?.kind === 'entity' && addition.kind === 'entity') {
      node.explicit = node.explicit.map((old) => addition.explicit.find(({ name }) => name === old.name) ?? old);
      node.derived.push(...addition.derived);
      node.inverse.push(...addition.inverse);
      node.unique.push(...addition.unique);
      node.where.push(...addition.where);
    } else if (node?.kind === 'type' && addition.kind === 'type') node.where.push(...addition.where);
    else schema.declarations.push(addition);
  }
}
