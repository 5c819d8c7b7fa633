// What may be wrong with a laid-out diagram, found by geometry alone.
import { layOut } from '../../src/diagram/layout.ts';
import { planDiagram } from '../../src/diagram/plan.ts';

const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

function strokeOf({ points: [[x, y], [toX, toY]] }) {
  const [width, height] = [Math.abs(toX - x), Math.abs(toY - y)];
  return { x: Math.min(x, toX), y: Math.min(y, toY), width, height, kind: 'line', name: `${x},${y}` };
}

export function sceneOf(outline, focus, view) {
  return layOut(planDiagram(outline, focus, view), { lang: 'zh', labels: view.labels });
}

export function geometryFaults({ width, height, boxes, labels, lines }) {
  const circles = lines.flatMap(({ circle }) => (circle ? [circle] : []));
  const things = [
    ...boxes.map(({ x, y, width, height, node }) => ({ x, y, width, height, kind: 'box', name: node.name })),
    ...labels.map(({ x, y, width, height, label }) => ({ x, y, width, height, kind: 'label', name: label.text })),
    ...circles.map(([x, y]) => ({ x: x - 3, y: y - 3, width: 6, height: 6, kind: 'circle', name: `${x},${y}` })),
    ...lines.map(strokeOf),
  ].sort((a, b) => a.y - b.y);
  const faults = [];
  for (const [index, a] of things.entries()) {
    if (!(a.x >= 0 && a.y >= 0 && a.x + a.width <= width && a.y + a.height <= height)) faults.push(`${a.name} is cut`);
    if (a.kind === 'line' && a.width > 0 && a.height > 0) faults.push(`${a.name} slants`);
    for (let next = index + 1; next < things.length && things[next].y < a.y + a.height; next++) {
      const b = things[next];
      if ((a.kind !== 'line' || b.kind !== 'line') && overlap(a, b))
        faults.push(`${a.kind} ${a.name} meets ${b.kind} ${b.name}`);
    }
  }
  for (const { caption, node, ...box } of boxes)
    if (caption.width > box.width || caption.height > box.height) faults.push(`${node.name} spills`);
  return faults;
}
