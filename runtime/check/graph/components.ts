import type { Graph } from './graph.ts';

export interface Components {
  count: number;
  /** By node. An edge never leads to a component with a higher number. */
  componentOf: Int32Array;
  /** The nodes, one component after another; component `n` has those from `starts[n]` up to `starts[n + 1]`. */
  members: Int32Array;
  starts: Int32Array;
}

/** The strongly connected components (Tarjan's method, without recursion), leaving out the edges that are cut. */
export function stronglyConnected(graph: Graph, cut?: Uint8Array): Components {
  const { size } = graph;
  const [first, last, targets] = [graph.first.items, graph.last.items, graph.targets.items];
  const componentOf = new Int32Array(size).fill(-1);
  const [members, order, lowest, cursor, path, open] = Array.from({ length: 6 }, () => new Int32Array(size));
  const starts = new Int32Array(size + 1);
  let [count, met, placed, depth, opened] = [0, 0, 0, 0, 0];
  const enter = (node: number): void => {
    order[node] = lowest[node] = ++met;
    cursor[node] = first[node];
    path[depth++] = open[opened++] = node;
  };
  for (let root = 0; root < size; root++) {
    if (order[root] === 0) enter(root);
    while (depth > 0) {
      const node = path[depth - 1];
      if (cursor[node] < last[node]) {
        const edge = cursor[node]++;
        const target = targets[edge];
        if (cut?.[edge]) continue;
        if (order[target] === 0) enter(target);
        else if (componentOf[target] < 0) lowest[node] = Math.min(lowest[node], order[target]);
        continue;
      }
      if (--depth > 0) lowest[path[depth - 1]] = Math.min(lowest[path[depth - 1]], lowest[node]);
      if (lowest[node] < order[node]) continue;
      do {
        members[placed++] = open[--opened];
        componentOf[open[opened]] = count;
      } while (open[opened] !== node);
      starts[++count] = placed;
    }
  }
  return { count, componentOf, members, starts };
}

export function membersOf({ members, starts }: Components, component: number): Int32Array {
  return members.subarray(starts[component], starts[component + 1]);
}
