import type { Interval } from '../answers.ts';
import { membersOf, stronglyConnected } from '../graph/components.ts';
import { FREE_STEP, Graph } from '../graph/graph.ts';
import { type LetteredGraph, Product } from '../graph/product.ts';
import { fairTraps, findTraps } from '../graph/traps.ts';
import { BreakpointAutomaton } from '../logic/breakpoints.ts';
import type { Logic, Temporal } from '../logic/temporal.ts';

/** How far apart the bounds of a component may stay, beyond what its exits force. */
const TOLERANCE = 1e-12;
/** The edges that iteration may visit, in all. It counts work rather than time, so that answers repeat. */
const MOST_VISITS = 1e9;

/**
 * The greatest probability of a formula over all fair ways to make the choices that are not left to chance.
 * What lies beyond the explored part of the graph widens the interval.
 */
export function greatestChance(model: LetteredGraph, logic: Logic, formula: Temporal, mostBytes: number): Interval {
  const product = new Product(model, new BreakpointAutomaton(logic, formula));
  product.build(mostBytes);
  const { graph } = product;
  const traps = findTraps(graph, false);
  const lasting = graph.labels.some(({ drains }) => drains.length > 0) ? findTraps(graph, true) : traps;
  const fair = fairTraps(graph, lasting);
  const isWon = (node: number): boolean => product.isSatisfied(node) || fair[lasting.componentOf[node]] === 1;

  // With each trap as one node no run can stay among undecided nodes, so the two bounds meet.
  const merged = new Graph(graph.chances);
  const bounds = new Bounds(merged, traps.count);
  for (let trap = 0; trap < traps.count; trap++) {
    const nodes = membersOf(traps, trap);
    merged.addNode();
    merged.open(trap);
    if (nodes.some(isWon)) bounds.low[trap] = bounds.high[trap] = 1;
    else if (!graph.isExplored(nodes[0])) bounds.high[trap] = 1;
    else {
      for (const node of nodes) {
        for (let edge = graph.first.items[node]; edge < graph.last.items[node]; edge++) {
          const label = Math.min(FREE_STEP, graph.edgeLabels.items[edge]);
          if (traps.cut[edge]) merged.addEdge(trap, traps.componentOf[graph.targets.items[edge]], label);
        }
      }
    }
  }
  bounds.solve();
  return { low: bounds.low[traps.componentOf[0]], high: bounds.high[traps.componentOf[0]] };
}

/** Interval iteration: a bound from below and one from above, so that it is known when to stop. */
class Bounds {
  readonly low: Float64Array;
  readonly high: Float64Array;
  private visits = 0;

  constructor(
    private readonly graph: Graph,
    size: number,
  ) {
    this.low = new Float64Array(size);
    this.high = new Float64Array(size);
  }

  /** Nodes without edges keep the bounds that they were given. */
  solve(): void {
    const { graph, low, high } = this;
    const components = stronglyConnected(graph);
    for (let component = 0; component < components.count; component++) {
      const nodes = membersOf(components, component);
      let [least, most, slack] = [1, 0, 0];
      for (const node of nodes) {
        for (let edge = graph.first.items[node]; edge < graph.last.items[node]; edge++) {
          const exit = graph.targets.items[edge];
          if (components.componentOf[exit] === component) continue;
          least = Math.min(least, low[exit]);
          most = Math.max(most, high[exit]);
          slack = Math.max(slack, high[exit] - low[exit]);
        }
      }
      if (least > most) continue;
      // Every run leaves the component, so its values lie between those of its exits.
      for (const node of nodes) [low[node], high[node]] = [least, most];
      while (this.improve(nodes) > slack + TOLERANCE && this.visits < MOST_VISITS);
    }
  }

  /** One sweep. Gives the widest gap that is left, or 0 if nothing moved. */
  private improve(nodes: Int32Array): number {
    const { graph, low, high } = this;
    let [widest, moved] = [0, false];
    for (let at = 0; at < nodes.length; at++) {
      const node = nodes[at];
      const [below, above] = [this.valueFrom(node, low), this.valueFrom(node, high)];
      moved ||= below > low[node] || above < high[node];
      low[node] = Math.max(low[node], below);
      high[node] = Math.min(high[node], above);
      widest = Math.max(widest, high[node] - low[node]);
      this.visits += graph.last.items[node] - graph.first.items[node];
    }
    return moved ? widest : 0;
  }

  private valueFrom(node: number, values: Float64Array): number {
    const { graph } = this;
    const random = graph.isRandom(node);
    let value = 0;
    for (let edge = graph.first.items[node]; edge < graph.last.items[node]; edge++) {
      const next = values[graph.targets.items[edge]];
      value = random ? value + graph.chanceOf(edge) * next : Math.max(value, next);
    }
    return value;
  }
}
