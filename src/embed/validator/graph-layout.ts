import { Graph, layout } from '@dagrejs/dagre';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface GraphLayout {
  width: number;
  height: number;
  /** By instance; x and y are the centre. */
  boxes: Map<number, Box>;
  lines: { x: number; y: number }[][];
}

/** Places each instance left of those it refers to. References to instances that are not given are left out. */
export function layOutGraph(nodes: { id: number; width: number; height: number; references: number[] }[]): GraphLayout {
  const graph = new Graph();
  graph.setGraph({ rankdir: 'LR', nodesep: 12, ranksep: 36, edgesep: 8, marginx: 4, marginy: 4 });
  for (const { id, width, height } of nodes) graph.setNode(`#${id}`, { width, height });
  for (const { id, references } of nodes)
    for (const target of references) if (graph.hasNode(`#${target}`)) graph.setEdge(`#${id}`, `#${target}`, {});
  layout(graph);
  return {
    width: graph.graph().width,
    height: graph.graph().height,
    boxes: new Map(nodes.map(({ id }) => [id, graph.node(`#${id}`)])),
    lines: graph.edges().map((edge) => graph.edge(edge).points),
  };
}
