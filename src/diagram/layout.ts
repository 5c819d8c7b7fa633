// Places a forest: supertypes above, subtypes below, and attributes in rows to the right. Each box has a band of
// the picture to itself and grows to meet its lines, so nothing can overlap and nearly every line is straight.
import { type Caption, captionOf, type Label, labelsOf, lineHeight, type Wording } from './captions.ts';
import { type Fork, isFork, leavesOf } from './outline.ts';
import { circleRadius, emptyScene, type PlacedBox, type Point, packScenes, type Scene, stackScenes } from './scene.ts';
import type { Line, Row, Tree, TreeNode } from './tree.ts';
import { joinWires } from './wires.ts';

const boxGap = 8;
const chainGap = 22;
/** From a box's left edge to the thick line below it, and from that line to a subtype. */
const trunkInset = 18;
const branchLength = 26;
const labelPadding = { start: 10, end: 18 };
const shortestLine = 44;
/** A taller box has its caption at the top, where the reader's eye arrives. */
const tallestCentred = 260;

interface Stack {
  /** The height at which each line of each row runs. */
  levels: number[][];
  bottom: number;
}

class Layout {
  readonly scene = emptyScene();
  readonly #wording: Wording;
  readonly #captions = new Map<TreeNode, Caption>();

  constructor({ chain, referrers }: Tree, wording: Wording, leastWidth: number) {
    this.#wording = wording;
    const width = Math.max(leastWidth, this.#widest(chain));
    const x = referrers.length > 0 ? this.#widest(referrers.map(({ node }) => node)) + this.#lineLength(referrers) : 0;
    const rows = chain.flatMap((node) => node.rows);
    let above: PlacedBox | undefined;
    let top = 0;
    for (const node of chain) {
      const left = node === chain.at(-1) ? referrers : [];
      const y = top + Math.max(this.#lift(node), this.#liftOfRows(left));
      const referring = this.#placeRows(left, 0, y, this.#widest(left.map((row) => row.node)));
      const { box, bottom } = this.#placeNode(node, x, y, width, referring.levels.at(-1)?.at(-1) ?? y, rows);
      this.#drawRows(left, referring, x, x - this.#lineLength(left));
      const middle = x + Math.round(width / 2);
      if (above) this.#addLine('thick', [middle, above.y + above.height], [middle, box.y], true);
      above = box;
      top = Math.max(box.y + box.height + chainGap, bottom + boxGap);
    }
  }

  #caption(node: TreeNode): Caption {
    const caption = this.#captions.get(node) ?? captionOf(node, this.#wording);
    this.#captions.set(node, caption);
    return caption;
  }

  #widest(nodes: TreeNode[]): number {
    return nodes.reduce((widest, node) => Math.max(widest, this.#caption(node).width), 0);
  }

  #lineLength(rows: Row[]): number {
    let length = shortestLine;
    for (const line of rows.flatMap(({ lines }) => lines)) {
      const { above, below } = labelsOf(line, this.#wording);
      length = Math.max(length, Math.max(above?.width ?? 0, below?.width ?? 0) + labelPadding.start + labelPadding.end);
    }
    return length;
  }

  /** How far a box, with all that hangs on it, reaches above its first line. */
  #lift(node: TreeNode): number {
    return Math.max(this.#caption(node).height / 2, this.#liftOfRows(node.rows));
  }

  #liftOfRows([first]: Row[]): number {
    return first
      ? Math.max(this.#lift(first.node), labelsOf(first.lines[0], this.#wording).above ? lineHeight + 2 : 0)
      : 0;
  }

  /** Lines meet the box from `y` to `lastY`. `peers` are the rows that its own line up with. */
  #placeNode(
    node: TreeNode,
    x: number,
    y: number,
    width: number,
    lastY: number,
    peers: Row[],
  ): { box: PlacedBox; bottom: number } {
    const caption = this.#caption(node);
    const box: PlacedBox = { node, caption, x, y: y - caption.height / 2, width, height: 0, captionY: y };
    if (node.shape !== 'wire') this.scene.boxes.push(box);
    const right = x + width;
    const column = right + this.#lineLength(peers);
    const stack = this.#placeRows(node.rows, column, y, this.#widest(peers.map((row) => row.node)));
    // A select's members fan out from one line; attributes need a line each, for their labels and dashes.
    const isFan =
      node.shape === 'select' && node.rows.every(({ lines }) => lines.every(({ style }) => style === 'normal'));
    const lowest = Math.max(lastY, isFan ? y : (stack.levels.at(-1)?.at(-1) ?? y));
    box.height = lowest - y + caption.height;
    if (box.height <= tallestCentred) box.captionY = Math.round((y + lowest) / 2);
    this.#drawRows(node.rows, stack, right, column, isFan);
    let bottom = Math.max(box.y + box.height, stack.bottom);
    if (node.subtypes) {
      const subtypesWidth = this.#widest(leavesOf(node.subtypes));
      bottom = this.#placeFork(node.subtypes, [x + trunkInset, box.y + box.height], bottom + 4, subtypesWidth);
    }
    this.scene.width = Math.max(this.scene.width, right);
    this.scene.height = Math.max(this.scene.height, bottom);
    return { box, bottom };
  }

  #placeRows(rows: Row[], x: number, firstY: number, width: number): Stack {
    const levels: number[][] = [];
    let labelsEnd = Number.NEGATIVE_INFINITY;
    let boxesEnd = Number.NEGATIVE_INFINITY;
    for (const { node, lines } of rows) {
      const earliest = levels.length === 0 ? firstY : boxesEnd + boxGap + this.#lift(node);
      const own = lines.map((line) => {
        const { above, below } = labelsOf(line, this.#wording);
        const y = Math.max(earliest, labelsEnd + 8 + (above ? lineHeight : 4));
        labelsEnd = y + (below ? lineHeight + 2 : 0);
        return y;
      });
      boxesEnd = this.#placeNode(node, x, own[0], width, own[own.length - 1], node.rows).bottom;
      levels.push(own);
    }
    const bottom = Math.max(boxesEnd, labelsEnd);
    this.scene.height = Math.max(this.scene.height, bottom);
    return { levels, bottom };
  }

  /** `near` is the edge of the box that owns the rows, and `far` that of the boxes in them. */
  #drawRows(rows: Row[], { levels }: Stack, near: number, far: number, isFan = false): void {
    const labelX = Math.min(near, far) + labelPadding.start;
    const trunkX = near + shortestLine / 2 - circleRadius;
    for (const [index, { node, lines }] of rows.entries()) {
      for (const [position, line] of lines.entries()) {
        const y = levels[index][position];
        const start: Point = [isFan && y > levels[0][0] ? trunkX : near, y];
        if (line.isIncoming) this.#addLine(line.style, [far, y], start, true);
        else this.#addLine(line.style, start, [far, y], node.shape !== 'more' && node.shape !== 'wire');
        if (node.shape === 'wire') this.scene.wires.push({ target: node.name, style: line.style, x: far, y });
        const { above, below } = labelsOf(line, this.#wording);
        const x = labelX + (line.isIncoming && near < far ? circleRadius : 0);
        if (above) this.#addLabel(above, x, y - lineHeight - 2);
        if (below) this.#addLabel(below, x, y + 2);
      }
    }
    const all = levels.flat();
    if (isFan && all.length > 1) this.#addLine('normal', [trunkX, all[0]], [trunkX, all[all.length - 1]], false);
  }

  #placeFork({ mark, branches }: Fork<TreeNode>, start: Point, top: number, width: number): number {
    const [x, startY] = start;
    let bottom = top;
    let y = startY;
    for (const branch of branches) {
      const isFirst = y === startY;
      if (isFork(branch)) {
        y = bottom + boxGap + 8;
        this.#addLine('thick', [x, y], [x + branchLength, y], false);
        bottom = this.#placeFork(branch, [x + branchLength, y], y - 8, width);
      } else {
        y = bottom + boxGap + this.#lift(branch);
        this.#addLine('thick', [x, y], [x + branchLength, y], branch.shape !== 'more');
        bottom = this.#placeNode(branch, x + branchLength, y, width, y, branch.rows).bottom;
      }
      if (mark && isFirst) this.#addLabel({ text: mark, width: 9 }, x + 5, y - lineHeight - 3);
    }
    this.#addLine('thick', start, [x, y], false);
    return bottom;
  }

  #addLabel(label: Label, x: number, y: number): void {
    this.scene.labels.push({ label, x, y, width: label.width, height: lineHeight });
  }

  #addLine(style: Line['style'], from: Point, to: Point, hasCircle: boolean): void {
    const short = (by: number): Point => [
      to[0] - Math.sign(to[0] - from[0]) * by,
      to[1] - Math.sign(to[1] - from[1]) * by,
    ];
    const end = hasCircle ? short(2 * circleRadius) : to;
    this.scene.lines.push({ style, points: [from, end], circle: hasCircle ? short(circleRadius) : undefined });
  }
}

export function layOut(trees: Tree[], wording: Wording): Scene {
  // Boxes that stand alone get one width, and so form a grid.
  const lone = new Set(trees.filter(({ chain }) => chain.length === 1 && !chain[0].rows[0] && !chain[0].subtypes));
  const loneWidth = [...lone].reduce((widest, { chain }) => Math.max(widest, captionOf(chain[0], wording).width), 0);
  const parts = trees.map((tree) => new Layout(tree, wording, lone.has(tree) ? loneWidth : 0).scene);
  const loose = parts.filter(({ wires }) => wires.length === 0);
  if (loose.length === parts.length) return packScenes(parts);
  const joined = stackScenes(parts.filter(({ wires }) => wires.length > 0));
  joinWires(joined);
  return packScenes(loose.toSpliced(trees[0].chain[0].shape === 'schema' ? 1 : 0, 0, joined));
}
