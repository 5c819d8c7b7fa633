// The YAML of content/examples, read into plain data. docs/examples.md describes it.
import { isAlias, isMap, isScalar, isSeq, type Node, parseDocument } from 'yaml';

/** A value as far as it is written down. The schema decides what it means, and supplies the rest. */
export type Spec = null | boolean | number | string | Spec[] | Fields;

/** Attributes by name, and directions that start with `$`. The tag of `!IfcCircle {…}` becomes `$is`. */
export interface Fields {
  [key: string]: Spec | undefined;
}

export interface Hints {
  /** A value for a defined type, or what stands in for an entity or select. */
  types: Fields;
  /** Lengths, by how the attribute's name ends. The first that matches counts. */
  lengths: Record<string, number>;
  /** Strings, by the attribute's name. */
  texts: Record<string, string>;
  /** Attribute values for an entity and its subtypes. */
  entities: Record<string, Fields | undefined>;
  /** Examples written in full. */
  lessons: Record<string, Fields | undefined>;
  /** By entity and rule label, the change to the example that breaks that rule. */
  breaks: Record<string, Record<string, Fields> | undefined>;
}

export function isFields(spec: Spec | undefined): spec is Fields {
  return typeof spec === 'object' && spec !== null && !Array.isArray(spec);
}

function plain(node: unknown, anchors: Map<string, Spec>): Spec {
  if (isAlias(node)) {
    const spec = anchors.get(node.source);
    if (spec === undefined) throw new Error(`content/examples: *${node.source} comes before its anchor`);
    return spec;
  }
  let spec: Spec = null;
  if (isScalar(node)) spec = node.value as Spec;
  if (isSeq(node)) spec = node.items.map((item) => plain(item, anchors));
  if (isMap(node)) {
    const entries = node.items.map(({ key, value }) => [String(key), plain(value, anchors)]);
    const { '<<': base, ...own } = Object.fromEntries(entries);
    spec = { ...base, ...own };
  }
  const { tag, anchor } = (node ?? {}) as Partial<Node>;
  if (tag) spec = { ...(isFields(spec) ? spec : { $value: spec }), $is: tag.slice(1) };
  if (anchor) anchors.set(anchor, spec);
  return spec;
}

/** Each section is the union of those in the texts. An anchor also serves the texts after its own. */
export function readHints(texts: string[]): Hints {
  const anchors = new Map<string, Spec>();
  const hints: Hints = { types: {}, lengths: {}, texts: {}, entities: {}, lessons: {}, breaks: {} };
  for (const text of texts) {
    const { contents, errors } = parseDocument(text);
    if (errors.length > 0) throw new Error(`content/examples: ${errors[0].message}`);
    const sections = plain(contents, anchors) as Fields;
    for (const [name, section] of Object.entries(hints)) Object.assign(section, sections[name]);
  }
  return hints;
}
