import { Graph, layout, type Point } from '@dagrejs/dagre';
import type { StateSketch } from '../../host/protocol/check.ts';

export const LINE_HEIGHT = 15;
const CHARACTER_WIDTH = 6.7;
const PADDING = 16;
const GAPS = { TB: { nodesep: 22, ranksep: 34 }, LR: { nodesep: 10, ranksep: 90 } };

export interface GraphDrawing {
  width: number;
  height: number;
  /** The centres and sizes of the sketch's nodes. */
  boxes: (Point & { width: number; height: number })[];
  arrows: { key: string; path: string }[];
}

/** From the top down, unless that is wider than `room` and going from left to right is narrower. */
export function layOutSketch(sketch: StateSketch, room: number): GraphDrawing {
  const downwards = layOutAlong(sketch, 'TB');
  if (downwards.width <= room) return downwards;
  const sideways = layOutAlong(sketch, 'LR');
  return sideways.width < downwards.width ? sideways : downwards;
}

function layOutAlong({ nodes }: StateSketch, rankdir: 'TB' | 'LR'): GraphDrawing {
  const graph = new Graph();
  graph.setGraph({ rankdir, ...GAPS[rankdir], edgesep: 10, marginx: 36, marginy: 12 });
  for (const [node, { lines }] of nodes.entries()) {
    const width = Math.max(...lines.map(({ length }) => length)) * CHARACTER_WIDTH + PADDING;
    graph.setNode(`${node}`, { width, height: lines.length * LINE_HEIGHT + PADDING / 2 });
  }
  const links = nodes.flatMap(({ next }, from) => next.map((to) => ({ from, to })));
  for (const { from, to } of links) if (from !== to) graph.setEdge(`${from}`, `${to}`, {});
  layout(graph);
  const boxes = nodes.map((_, node) => graph.node(`${node}`) as GraphDrawing['boxes'][number]);
  const arrows = links.map(({ from, to }) => ({
    key: `${from} ${to}`,
    path: from === to ? loopBeside(boxes[from]) : curveThrough(graph.edge(`${from}`, `${to}`).points),
  }));
  return { width: graph.graph().width ?? 0, height: graph.graph().height ?? 0, boxes, arrows };
}

function loopBeside({ x, y, width }: GraphDrawing['boxes'][number]): string {
  return `M${x + width / 2},${y - 5} c22,-14 22,24 0,10`;
}

function curveThrough(points: Point[]): string {
  const bends = points.slice(1, -1).map(({ x, y }, place) => {
    const after = points[place + 2];
    const end = place + 3 === points.length ? after : { x: (x + after.x) / 2, y: (y + after.y) / 2 };
    return `Q${x},${y} ${end.x},${end.y}`;
  });
  return `M${points[0].x},${points[0].y} ${bends.join(' ')}`;
}
