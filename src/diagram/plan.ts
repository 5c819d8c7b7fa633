// The two kinds of diagram: a definition's neighbourhood, and a schema's overview.
import type { Item, Outline } from './outline.ts';
import { type Tree, TreeBuilder, type TreeNode } from './tree.ts';
import type { View } from './view.ts';
import { planWires } from './wires.ts';

/** An overview of up to this many entities starts with their attributes, joined by lines. */
const smallSchema = 16;

function neighbourhood(outline: Outline, focus: Item, view: View): Tree[] {
  const builder = new TreeBuilder(outline, focus, view);
  const line = [focus];
  for (let next = outline.get(focus.supertypes?.[0] ?? ''); next; next = outline.get(next.supertypes?.[0] ?? ''))
    line.unshift(next);
  const chain = line.map((item) => builder.claim(item));
  for (const node of chain.toReversed()) {
    node.isFocus = node.item === focus;
    const furtherSupertypes = node.item?.supertypes?.slice(1) ?? [];
    const startsOpen = node.isFocus || view.show.includes('inherited') || furtherSupertypes.length > 0;
    builder.expand(node, startsOpen, furtherSupertypes, node.isFocus);
  }
  builder.finish();
  return [{ chain, referrers: view.show.includes('referrers') ? builder.referrers(focus) : [] }];
}

function overview(outline: Outline, schema: Item, view: View): Tree[] {
  const builder = new TreeBuilder(outline, schema, view);
  const members = outline.items.filter(({ group, kind }) => group === schema.name && kind !== 'unresolved');
  const entities = members.filter(({ kind }) => kind === 'entity');
  const names = new Set(entities.map(({ name }) => name));
  const isSmall = entities.length <= smallSchema;
  const family = (name: string): TreeNode => {
    const item = outline.get(name);
    if (!item || builder.isDrawn(item)) return builder.reference(name);
    // A supertype from another schema only heads those of its subtypes that belong here.
    const node = names.has(name) ? builder.claim(item) : builder.reference(name);
    if (names.has(name)) {
      const unresolved = item.supertypes?.filter((each) => outline.get(each)?.kind === 'unresolved') ?? [];
      builder.expand(node, isSmall, unresolved, false);
    }
    builder.addSubtypes(node, item, family, names);
    return node;
  };
  const heads = entities.flatMap(({ name, supertypes = [] }) => {
    const known = supertypes.filter((supertype) => outline.get(supertype)?.kind === 'entity');
    return known.length === 0 ? name : known.filter((supertype) => !names.has(supertype));
  });
  const roots = [...new Set(heads)].map(family);
  if (schema.links.length > 0) {
    roots.unshift({ ...builder.claim(schema), isFocus: true });
    builder.expand(roots[0], true, [], false);
  }
  builder.finish();
  for (const item of members) {
    if (builder.isDrawn(item)) continue;
    const node = builder.claim(item);
    builder.expand(node, members.length <= 2 * smallSchema, item.supertypes ?? [], true);
    builder.finish();
    roots.push(node);
  }
  if (roots.length === 0) roots.push(builder.claim(schema));
  if (isSmall) planWires(roots);
  return roots.map((root) => ({ chain: [root], referrers: [] }));
}

export function planDiagram(outline: Outline, focus: Item, view: View): Tree[] {
  return focus.kind === 'schema' ? overview(outline, focus, view) : neighbourhood(outline, focus, view);
}
