import { componentOf } from './component.ts';
import type { IntVariable } from './int-variable.ts';
import type { Store } from './store.ts';

/** A variable times a coefficient. */
interface Node {
  edges: { to: Node; weight: number }[];
  distance: number;
  parent: Node | undefined;
  queued: boolean;
  walk: number;
}

/**
 * Whether constraints such as `x < y` and `y < x` chase each other in a circle, which propagation alone would
 * follow one value at a time through the whole range. It looks for a cycle of negative weight (Bellman and Ford)
 * and gives up after about `effort` steps.
 */
export function hasImpossibleCycle(store: Store, around: readonly IntVariable[], effort: number): boolean {
  const nodes = buildGraph(store, around);
  let frontier = nodes;
  let walk = 0;
  let sinceLook = 0;
  for (let steps = 0; frontier.length > 0 && steps < 4 * (effort + nodes.length); ) {
    const next: Node[] = [];
    for (const from of frontier) {
      from.queued = false;
      steps += from.edges.length + 1;
      sinceLook += from.edges.length + 1;
      for (const { to, weight } of from.edges) {
        if (from.distance + weight >= to.distance) continue;
        to.distance = from.distance + weight;
        to.parent = from;
        if (!to.queued) next.push(to);
        to.queued = true;
      }
    }
    frontier = next;
    if (sinceLook < nodes.length) continue;
    if (parentsLoop(nodes, walk)) return true;
    walk += nodes.length;
    sinceLook = 0;
  }
  return false;
}

function buildGraph(store: Store, around: readonly IntVariable[]): Node[] {
  const nodes: Node[] = [];
  const byVariable = new Map<IntVariable, Map<number, Node>>();
  const nodeOf = (coefficient: number, variable: IntVariable): Node => {
    const scaled = byVariable.get(variable) ?? new Map<number, Node>();
    byVariable.set(variable, scaled);
    let node = scaled.get(coefficient);
    if (!node) {
      // Starting from the bounds, only the edges that propagation has not yet met need work.
      const distance = coefficient * (coefficient > 0 ? variable.max : variable.min);
      node = { edges: [], distance, parent: undefined, queued: true, walk: 0 };
      scaled.set(coefficient, node);
      nodes.push(node);
    }
    return node;
  };
  for (const propagator of componentOf(store, around).propagators) {
    propagator.implyPairs((a, x, b, y, limit) => {
      nodeOf(-b, y).edges.push({ to: nodeOf(a, x), weight: limit });
      nodeOf(-a, x).edges.push({ to: nodeOf(b, y), weight: limit });
    });
  }
  return nodes;
}

/** A loop among the parents of shortest paths has negative weight. Walks are numbered from `earlier` on. */
function parentsLoop(nodes: readonly Node[], earlier: number): boolean {
  return nodes.some((start, i) => {
    const walk = earlier + i + 1;
    let node: Node | undefined = start;
    for (; node !== undefined && node.walk <= earlier; node = node.parent) node.walk = walk;
    return node?.walk === walk;
  });
}
