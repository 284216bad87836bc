import { type Components, stronglyConnected } from './components.ts';
import type { Graph } from './graph.ts';

/** The parts of a graph in which a run can stay for ever, whatever chance does (its maximal end components). */
export interface Traps extends Components {
  /** By edge: 1 unless a run can take it again and again. */
  cut: Uint8Array;
}

/** With `finitePiles`, a run cannot go on taking from a pile of pending `*` that it never adds to. */
export function findTraps(graph: Graph, finitePiles: boolean): Traps {
  const cut = new Uint8Array(graph.targets.length);
  const arrivals = graph.chances.values.length > 0 ? new Arrivals(graph) : undefined;
  const drains = finitePiles && graph.labels.some((label) => label.drains.length > 0);
  for (;;) {
    const components = stronglyConnected(graph, cut);
    cutBetween(graph, components, cut);
    const drained = drains && cutDrains(graph, components, cut);
    const leaked = arrivals?.cutLeaks(cut) ?? false;
    if (!drained && !leaked) return { ...components, cut };
  }
}

/** By component: 1 if a run can stay in it for ever and put nothing off for ever. */
export function fairTraps(graph: Graph, traps: Traps): Uint8Array {
  const fair = new Uint8Array(traps.count);
  const [first, last] = [graph.first.items, graph.last.items];
  for (let trap = 0; trap < traps.count; trap++) {
    let owed: readonly number[] | undefined;
    for (let at = traps.starts[trap]; at < traps.starts[trap + 1] && owed?.length !== 0; at++) {
      const node = traps.members[at];
      for (let edge = first[node]; edge < last[node]; edge++) {
        const label = traps.cut[edge] ? undefined : graph.labelOf(edge);
        if (label) owed = stillOwed(owed, label.debts);
      }
    }
    fair[trap] = Number(owed?.length === 0);
  }
  return fair;
}

/** The debts common to some units and one more. Before any unit, all are owed. */
export function stillOwed(owed: readonly number[] | undefined, debts: readonly number[]): readonly number[] {
  if (!owed) return debts;
  return owed.every((debt) => debts.includes(debt)) ? owed : owed.filter((debt) => debts.includes(debt));
}

function cutBetween(graph: Graph, { componentOf }: Components, cut: Uint8Array): void {
  const [first, last, targets] = [graph.first.items, graph.last.items, graph.targets.items];
  for (let node = 0; node < graph.size; node++) {
    for (let edge = first[node]; edge < last[node]; edge++) {
      if (componentOf[targets[edge]] !== componentOf[node]) cut[edge] = 1;
    }
  }
}

function cutDrains(graph: Graph, { count, members, starts }: Components, cut: Uint8Array): boolean {
  let changed = false;
  for (let component = 0; component < count; component++) {
    const nodes = [...members.subarray(starts[component], starts[component + 1])];
    const edges = nodes.flatMap((node) => graph.edgesOf(node)).filter((edge) => !cut[edge]);
    const filled = new Set(edges.flatMap((edge) => graph.labelOf(edge)?.fills ?? []));
    for (const edge of edges) {
      if (!graph.labelOf(edge)?.drains.some((pile) => !filled.has(pile))) continue;
      cut[edge] = 1;
      changed = true;
    }
  }
  return changed;
}

/** The edges into each node, as linked lists. */
class Arrivals {
  private readonly latest: Int32Array;
  private readonly earlier: Int32Array;
  private readonly sources: Int32Array;

  constructor(private readonly graph: Graph) {
    this.latest = new Int32Array(graph.size).fill(-1);
    this.earlier = new Int32Array(graph.targets.length);
    this.sources = new Int32Array(graph.targets.length);
    for (let node = 0; node < graph.size; node++) {
      for (let edge = graph.first.items[node]; edge < graph.last.items[node]; edge++) {
        const target = graph.targets.items[edge];
        this.sources[edge] = node;
        this.earlier[edge] = this.latest[target];
        this.latest[target] = edge;
      }
    }
  }

  /** Cuts off each node where chance may take a cut edge or no edge is left, and then what leads only there. */
  cutLeaks(cut: Uint8Array): boolean {
    const { graph } = this;
    const spare = new Int32Array(graph.size);
    const lost: number[] = [];
    for (let node = 0; node < graph.size; node++) {
      const [first, last] = [graph.first.items[node], graph.last.items[node]];
      let whole = 0;
      for (let edge = first; edge < last; edge++) whole += 1 - cut[edge];
      spare[node] = graph.isRandom(node) ? Number(whole === last - first) : whole;
      if (spare[node] === 0) lost.push(node);
    }
    let changed = false;
    for (let node = lost.pop(); node !== undefined; node = lost.pop()) {
      for (let edge = this.latest[node]; edge >= 0; edge = this.earlier[edge]) {
        if (cut[edge]) continue;
        cut[edge] = 1;
        changed = true;
        if (--spare[this.sources[edge]] === 0) lost.push(this.sources[edge]);
      }
      cut.fill(1, graph.first.items[node], graph.last.items[node]);
    }
    return changed;
  }
}
