// A diagram with everything in its place.
import type { Caption, Label } from './captions.ts';
import type { Line, TreeNode } from './tree.ts';

export type Point = [x: number, y: number];

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface PlacedBox extends Rectangle {
  node: TreeNode;
  caption: Caption;
  /** The middle of its caption. */
  captionY: number;
}

export interface PlacedLine {
  style: Line['style'];
  /** The ends of one level or upright stroke. */
  points: [Point, Point];
  /** The centre of the open circle. */
  circle?: Point;
}

export interface PlacedLabel extends Rectangle {
  label: Label;
}

/** Where a line stops on its way to or from a distant box. */
export interface WireEnd {
  target: string;
  style: Line['style'];
  x: number;
  y: number;
}

export interface Scene {
  wires: WireEnd[];
  width: number;
  height: number;
  boxes: PlacedBox[];
  lines: PlacedLine[];
  labels: PlacedLabel[];
}

export const circleRadius = 4;

export function emptyScene(): Scene {
  return { width: 0, height: 0, boxes: [], lines: [], labels: [], wires: [] };
}

/** Moves the contents of `part` into `whole`, which grows to hold them. */
function addScene(whole: Scene, part: Scene, left: number, top: number): void {
  const moved = ([x, y]: Point): Point => [x + left, y + top];
  for (const box of part.boxes)
    whole.boxes.push({ ...box, x: box.x + left, y: box.y + top, captionY: box.captionY + top });
  for (const label of part.labels) whole.labels.push({ ...label, x: label.x + left, y: label.y + top });
  for (const end of part.wires) whole.wires.push({ ...end, x: end.x + left, y: end.y + top });
  for (const { style, points, circle } of part.lines)
    whole.lines.push({ style, points: [moved(points[0]), moved(points[1])], circle: circle && moved(circle) });
  whole.width = Math.max(whole.width, left + part.width);
  whole.height = Math.max(whole.height, top + part.height);
}

const margin = 4;
const gaps = { x: 24, y: 14 };
const sheetWidth = 920;

export function stackScenes(parts: Scene[]): Scene {
  const whole = emptyScene();
  for (const part of parts) addScene(whole, part, 0, whole.height && whole.height + gaps.y);
  return whole;
}

/** Puts each part as high on the sheet as it fits, and then as far left. */
export function packScenes(parts: Scene[]): Scene {
  const whole = emptyScene();
  const placed: Rectangle[] = [];
  const width = parts.reduce((widest, part) => Math.max(widest, part.width), sheetWidth);
  const lefts = new Set([0]);
  for (const part of parts) {
    const topAt = (x: number): number =>
      placed.reduce((top, other) => {
        const isInTheWay = other.x < x + part.width + gaps.x && x < other.x + other.width + gaps.x;
        return isInTheWay ? Math.max(top, other.y + other.height + gaps.y) : top;
      }, 0);
    const [{ x, y }] = [...lefts]
      .filter((left) => left + part.width <= width)
      .map((left) => ({ x: left, y: topAt(left) }))
      .sort((a, b) => a.y - b.y || a.x - b.x);
    placed.push({ x, y, width: part.width, height: part.height });
    // Columns start on a coarse grid, so that parts of like width line up.
    lefts.add(Math.ceil((x + part.width + gaps.x) / 24) * 24);
    addScene(whole, part, x + margin, y + margin);
  }
  return { ...whole, width: whole.width + margin, height: whole.height + margin };
}
