// In a small schema's overview, an attribute's line runs all the way to the entity that it names. Rows have the
// picture to themselves from there to its right edge, so the lines go out to upright lanes and back in.
import { groupBy } from '../collections/group.ts';
import { leavesOf } from './outline.ts';
import type { Scene } from './scene.ts';
import type { Row, TreeNode } from './tree.ts';

const laneGap = 14;

function nodesUnder(node: TreeNode): TreeNode[] {
  return [node, ...[...node.rows.map((row) => row.node), ...leavesOf(node.subtypes)].flatMap(nodesUnder)];
}

/** Turns each reference to an entity that is drawn in full into a wire, and gives that entity a row where they arrive. */
export function planWires(roots: TreeNode[]): void {
  const nodes = roots.flatMap(nodesUnder);
  const entities = new Map(nodes.filter(({ shape }) => shape === 'entity').map((node) => [node.name, node]));
  const arrivals = new Map<TreeNode, Row[]>();
  for (const node of nodes) {
    for (const row of node.rows) {
      const target = row.node.shape === 'reference' ? entities.get(row.node.name) : undefined;
      // A direct inverse is already written on its attribute's own line.
      if (target?.isOpen) row.lines = row.lines.filter(({ isIncoming, link }) => !(isIncoming && link));
      if (!target || row.lines.length === 0 || row.lines.some(({ isIncoming }) => isIncoming)) continue;
      row.node.shape = 'wire';
      arrivals.set(target, [...(arrivals.get(target) ?? []), row]);
    }
    node.rows = node.rows.filter(({ lines }) => lines.length > 0);
  }
  for (const [target, rows] of arrivals) {
    const style = rows.every(({ lines }) => lines.every((line) => line.style === 'dashed')) ? 'dashed' : 'normal';
    target.rows.unshift({ node: { shape: 'wire', name: target.name, rows: [] }, lines: [{ style, isIncoming: true }] });
  }
}

/** Gives the wires to each entity one lane, the shortest innermost. */
export function joinWires(scene: Scene): void {
  const spans = groupBy(scene.wires, ({ target }) => target)
    .map(([, ends]) => ({
      ends,
      top: Math.min(...ends.map(({ y }) => y)),
      bottom: Math.max(...ends.map(({ y }) => y)),
    }))
    .sort((a, b) => a.bottom - a.top - (b.bottom - b.top));
  const taken: { x: number; top: number; bottom: number }[] = [];
  for (const { ends, top, bottom } of spans) {
    const beside = scene.boxes.filter(({ y, height }) => y < bottom + laneGap && top - laneGap < y + height);
    const labels = scene.labels.filter(({ y, height }) => y < bottom && top < y + height);
    const lines = scene.wires.filter(({ y }) => top <= y && y <= bottom);
    let x =
      laneGap + Math.max(...[...beside, ...labels].map((each) => each.x + each.width), ...lines.map((end) => end.x));
    const isTaken = (lane: (typeof taken)[number]): boolean =>
      Math.abs(lane.x - x) < laneGap && lane.top <= bottom && top <= lane.bottom;
    for (let lane = taken.find(isTaken); lane; lane = taken.find(isTaken)) x = lane.x + laneGap;
    taken.push({ x, top, bottom });
    const style = ends.every((end) => end.style === 'dashed') ? 'dashed' : 'normal';
    for (const end of ends)
      scene.lines.push({
        style: end.style,
        points: [
          [end.x, end.y],
          [x, end.y],
        ],
      });
    scene.lines.push({
      style,
      points: [
        [x, top],
        [x, bottom],
      ],
    });
    scene.width = Math.max(scene.width, x + 1);
  }
}
