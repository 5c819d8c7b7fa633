// Decides which boxes and lines a diagram has. Every diagram is a forest: a definition is drawn in full once, and
// as a rounded reference wherever it comes up again, so no line has to cross the picture.
import { groupBy } from '../collections/group.ts';
import { type Fork, type Item, type ItemKind, type Link, leavesOf, mapFork, type Outline } from './outline.ts';
import type { View } from './view.ts';

/** A `wire` is no box: the line goes on to where the definition is drawn. */
export type Shape = Exclude<ItemKind, 'unresolved'> | 'simple' | 'reference' | 'used' | 'referenced' | 'more' | 'wire';

export interface TreeNode {
  shape: Shape;
  /** For `more`, the name of the list that it stands for. */
  name: string;
  item?: Item;
  /** How many `more` hides. */
  count?: number;
  isFocus?: boolean;
  /** Undefined when there is nothing to expand. */
  isOpen?: boolean;
  rows: Row[];
  subtypes?: Fork<TreeNode>;
}

/** A box beside another, with the lines between the two. */
export interface Row {
  node: TreeNode;
  lines: Line[];
}

export interface Line {
  /** Undefined on the way to a supertype or to `more`. */
  link?: Link;
  /** The inverse attribute that shares the line, or has it to itself. */
  inverse?: Link;
  style: 'normal' | 'dashed' | 'thick';
  /** Whether the circle is at the box that owns the row. */
  isIncoming: boolean;
}

/** Boxes one above the other, each the supertype of the next. Those that refer to the last stand to its left. */
export interface Tree {
  chain: TreeNode[];
  referrers: Row[];
}

type Planned = [name: string, line: Line];

/** How much of a list is shown before “n more”. */
const listLengths = { rows: 14, members: 8, subtypes: 10, referrers: 8 };

export class TreeBuilder {
  readonly #outline: Outline;
  readonly #view: View;
  readonly #focus: Item;
  readonly #drawn = new Set<string>();
  readonly #pending: (() => void)[] = [];

  constructor(outline: Outline, focus: Item, view: View) {
    this.#outline = outline;
    this.#focus = focus;
    this.#view = view;
  }

  isDrawn(item: Item): boolean {
    return this.#drawn.has(item.name);
  }

  /** The definition's own box. */
  claim(item: Item): TreeNode {
    this.#drawn.add(item.name);
    const shape = item.kind === 'unresolved' ? this.#interfaceShape(item) : item.kind;
    return { shape, name: item.name, item, rows: [] };
  }

  /** Gives the box its expander and, if it is open, its rows. `supertypes` are those that no other line shows. */
  expand(node: TreeNode, startsOpen: boolean, supertypes: string[], withSubtypes: boolean): void {
    const { item } = node;
    if (!item) return;
    const planned = [...supertypes.map((name): Planned => [name, thickLine]), ...this.#linesOf(item)];
    if (planned.length === 0 && !(withSubtypes && item.subtypes)) return;
    node.isOpen = this.#view.open.includes(item.name) || (startsOpen && !this.#view.fold.includes(item.name));
    if (!node.isOpen) return;
    if (withSubtypes) this.addSubtypes(node, item, (name) => this.#neighbour(name, item, false));
    // Rows wait their turn, so that the box nearest the focus is the one drawn in full.
    this.#pending.push(() => {
      const length = item.kind === 'select' ? listLengths.members : listLengths.rows;
      node.rows = this.#rows(`${item.name}.rows`, planned, length, (name, line) =>
        this.#neighbour(name, item, this.#startsOpen(name, item, line), line),
      );
    });
  }

  addSubtypes(node: TreeNode, item: Item, draw: (name: string) => TreeNode, only?: Set<string>): void {
    const names = [...new Set(leavesOf(item.subtypes))].filter((name) => only?.has(name) ?? true);
    if (!item.subtypes || names.length === 0) return;
    const key = `${item.name}.subtypes`;
    const shown = new Set(only ? names : this.#shorten(key, names, listLengths.subtypes));
    // A constraint may name a subtype many times; a shortened list shows it once.
    const isShort = shown.size < names.length;
    const count = names.length - shown.size;
    node.subtypes = mapFork(item.subtypes, (name) =>
      (isShort ? shown.delete(name) : shown.has(name)) ? draw(name) : undefined,
    );
    if (isShort) node.subtypes.branches.push({ shape: 'more', name: key, count, rows: [] });
  }

  referrers(item: Item): Row[] {
    const planned = this.#outline.usesOf(item).flatMap(({ source, link }): Planned[] => {
      const isShown = link.kind === 'derived' ? this.#view.show.includes('derived') : link.kind !== 'inverse';
      return isShown ? [[source.name, { link, style: link.dashed ? 'dashed' : 'normal', isIncoming: true }]] : [];
    });
    return this.#rows(`${item.name}.referrers`, planned, listLengths.referrers, (name) => {
      const source = this.#outline.get(name);
      return source && !this.isDrawn(source) ? this.claim(source) : this.reference(name);
    });
  }

  reference(name: string): TreeNode {
    const item = this.#outline.get(name);
    return { shape: item ? 'reference' : 'simple', name, item, rows: [] };
  }

  finish(): void {
    for (const work of this.#pending) work();
    this.#pending.length = 0;
  }

  #neighbour(name: string, from: Item, startsOpen: boolean, line?: Line): TreeNode {
    const item = this.#outline.get(name);
    if (!item || (this.isDrawn(item) && item.kind !== 'unresolved')) return this.reference(name);
    const node = this.claim(item);
    const shownAlready = line ? undefined : from.name;
    const supertypes = item.supertypes?.filter((supertype) => supertype !== shownAlready) ?? [];
    this.expand(node, startsOpen, supertypes, line !== thickLine);
    const isForeign = item.kind !== 'schema' && item.group !== this.#home?.name && this.#home?.imports;
    if (line?.link && !line.isIncoming && isForeign && !node.isOpen) node.shape = this.#interfaceShape(item);
    return node;
  }

  get #home(): Item | undefined {
    return this.#focus.kind === 'schema' ? this.#focus : this.#outline.get(this.#focus.group ?? '');
  }

  #interfaceShape({ name, group = '' }: Item): Shape {
    const imports = this.#home?.imports ?? {};
    const key = Object.hasOwn(imports, name.toLowerCase()) ? name : group;
    return imports[key.toLowerCase()] === 'USE' ? 'used' : 'referenced';
  }

  /** Open from the start: what a type finally is, the selects of a select, a schema's own short selects. */
  #startsOpen(name: string, from: Item, line: Line): boolean {
    if (line === thickLine) return this.#view.show.includes('inherited');
    const { kind, group, links = [] } = this.#outline.get(name) ?? {};
    if (this.#focus.kind === 'schema') return kind === 'select' && group === this.#focus.name && links.length <= 4;
    if (this.#focus.kind === 'type') return from.kind === 'type' && (kind === 'type' || kind === 'select');
    return from === this.#focus && from.kind === 'select' && kind === 'select';
  }

  #linesOf(item: Item): Planned[] {
    const { show } = this.#view;
    return item.links.flatMap((link): Planned[] => {
      if ((link.kind === 'derived' || link.kind === 'inverse') && !show.includes(link.kind)) return [];
      const others = this.#outline.get(link.target)?.links;
      if (link.kind === 'inverse') {
        const forward = link.forward?.direct ? others?.find(({ name }) => name === link.forward?.attribute) : undefined;
        return [[link.target, { link: forward, inverse: link, style: styleOf(forward), isIncoming: true }]];
      }
      const mirrors = ({ forward }: Link): boolean =>
        forward?.direct === true && forward.entity === item.name && forward.attribute === link.name;
      const inverse = show.includes('inverse') ? others?.find(mirrors) : undefined;
      return [[link.target, { link, inverse, style: styleOf(link), isIncoming: false }]];
    });
  }

  /** Lines to one definition end at one box. */
  #rows(key: string, planned: Planned[], length: number, draw: (name: string, line: Line) => TreeNode): Row[] {
    const byName = groupBy(planned, ([name]) => name);
    const rows = this.#shorten(key, byName, length).map(([name, group]): Row => {
      const lines = group.map(([, line]) => line);
      return { node: draw(name, lines[0]), lines };
    });
    const count = byName.length - rows.length;
    if (count === 0) return rows;
    const line: Line = { style: 'normal', isIncoming: key.endsWith('.referrers') };
    return [...rows, { node: { shape: 'more', name: key, count, rows: [] }, lines: [line] }];
  }

  #shorten<Entry>(key: string, list: Entry[], length: number): Entry[] {
    // “1 more” would take the room of what it hides.
    return list.length <= length + 2 || this.#view.all.includes(key) ? list : list.slice(0, length);
  }
}

const thickLine: Line = { style: 'thick', isIncoming: true };

function styleOf(link: Link | undefined): Line['style'] {
  return link?.dashed ? 'dashed' : 'normal';
}
