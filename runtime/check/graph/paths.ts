import type { Graph } from './graph.ts';

/** The edges of a shortest path from a node that ends with a wanted edge, or nothing if there is none. */
export function shortestPath(
  graph: Graph,
  from: number,
  isWanted: (edge: number) => boolean,
  cut?: Uint8Array,
): number[] | undefined {
  const [first, last, targets] = [graph.first.items, graph.last.items, graph.targets.items];
  const [queue, edgeInto, nodeBefore] = Array.from({ length: 3 }, () => new Int32Array(graph.size));
  edgeInto.fill(-1);
  queue[0] = from;
  for (let head = 0, tail = 1; head < tail; head++) {
    const node = queue[head];
    for (let edge = first[node]; edge < last[node]; edge++) {
      if (cut?.[edge]) continue;
      if (isWanted(edge)) {
        const path = [edge];
        for (let back = node; back !== from; back = nodeBefore[back]) path.push(edgeInto[back]);
        return path.reverse();
      }
      const target = targets[edge];
      if (target === from || edgeInto[target] >= 0) continue;
      edgeInto[target] = edge;
      nodeBefore[target] = node;
      queue[tail++] = target;
    }
  }
  return undefined;
}
