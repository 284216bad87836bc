import { FREE_STEP, type Graph } from '../graph/graph.ts';
import { IntList } from '../graph/int-list.ts';
import type { VectorTable } from '../graph/vector-table.ts';
import type { Level } from './odometer.ts';

/** Begins the vector of a node within a unit, as no state's does. */
const WITHIN_UNIT = -2;

/** A step of chance whose options are still being run. */
interface OpenChance {
  /** Its place among the odometer's levels. */
  level: number;
  weights: readonly number[];
  /** Where the edges of its present option begin. */
  start: number;
  /** Targets and labels, for the options that are done. */
  done: number[];
}

/**
 * Gathers the outcomes of one unit into a node's edges. Free choices in a row are one choice; a `prob` that keeps its
 * weights becomes a node of its own. Such nodes are numbered with the states, so equal ones are shared.
 */
export class UnitEdges {
  /** Targets and labels in turn. */
  private readonly edges = new IntList();
  private readonly chances: OpenChance[] = [];
  private readonly vector = new IntList();
  /** By node: the last call of `addEdges` that met it as a target, and the label that it had first. */
  private readonly metIn = new IntList();
  private readonly firstLabel = new IntList();
  private readonly otherLabels = new Set<number>();
  private calls = 0;

  constructor(
    private readonly graph: Graph,
    private readonly nodes: VectorTable,
  ) {}

  get bytes(): number {
    return this.metIn.bytes + this.firstLabel.bytes;
  }

  begin(): void {
    this.edges.length = 0;
    this.chances.length = 0;
  }

  /** Notes the steps of chance that a run met below the level at which it parted from the last. */
  enter(levels: readonly Level[], parted: number, depth: number): void {
    for (let level = parted + 1; level < depth; level++) {
      const { weights } = levels[level];
      if (weights) this.chances.push({ level, weights, start: this.edges.length, done: [] });
    }
  }

  add(target: number, label: number): void {
    this.edges.push(target);
    this.edges.push(label);
  }

  /** Closes what the next run, which parts from this one at the given level, will not come back to. */
  leave(parted: number): void {
    const { chances, edges, graph } = this;
    while (chances.length > 0 && chances[chances.length - 1].level >= parted) {
      const { level, weights, start, done } = chances[chances.length - 1];
      const chance = weights[done.length / 2] / weights.reduce((total, weight) => total + weight);
      const isOneStep = edges.length === start + 2 && edges.items[start + 1] === FREE_STEP;
      done.push(isOneStep ? edges.items[start] : this.nodeFrom(start), graph.labelOfChance(chance));
      edges.length = start;
      if (level === parted) return;
      chances.pop();
      for (const item of done) edges.push(item);
      const node = this.nodeFrom(start);
      edges.length = start;
      this.add(node, FREE_STEP);
    }
  }

  finish(node: number): void {
    this.addEdges(node, 0);
  }

  private nodeFrom(start: number): number {
    const { vector, edges, graph } = this;
    vector.length = 0;
    vector.push(WITHIN_UNIT);
    for (let at = start; at < edges.length; at++) vector.push(edges.items[at]);
    const node = this.nodes.numberOf(vector);
    if (node === graph.size) this.addEdges(graph.addNode(), start);
    return node;
  }

  private addEdges(node: number, start: number): void {
    const { graph, edges, metIn, firstLabel, otherLabels } = this;
    const call = ++this.calls;
    while (metIn.length < graph.size) firstLabel.push(metIn.push(0));
    if (otherLabels.size > 0) otherLabels.clear();
    graph.open(node);
    for (let at = start; at < edges.length; at += 2) {
      const target = edges.items[at];
      const label = edges.items[at + 1];
      if (metIn.items[target] !== call) {
        metIn.items[target] = call;
        firstLabel.items[target] = label;
      } else if (label >= FREE_STEP) {
        const key = label * graph.size + target;
        if (firstLabel.items[target] === label || otherLabels.has(key)) continue;
        otherLabels.add(key);
      }
      graph.addEdge(node, target, label);
    }
  }
}
