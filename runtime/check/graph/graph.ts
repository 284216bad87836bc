import { IntList } from './int-list.ts';
import { Numbering } from './numbering.ts';

/** What an edge says of the time unit that it stands for. */
export interface Label {
  /** Which atoms the unit entails, as a number in the alphabet. */
  letter: number;
  /** What the unit put off. A run counts only if it puts nothing off for ever. */
  debts: readonly number[];
  /** The piles of pending `*` that the unit took from, and added to. A pile that is never added to runs out. */
  drains: readonly number[];
  fills: readonly number[];
}

/** The label of an edge within a unit that anything may take. Lower numbers are edges taken by chance. */
export const FREE_STEP = -1;
const UNEXPLORED = -1;

/**
 * Nodes and edges in flat arrays. Node 0 is the start. An edge with a label of 0 or more ends a unit.
 * A node either has only edges of chance or has none of them.
 */
export class Graph<Said extends Label = Label> {
  /** A node's edges are those from `first` up to `last`, which is not included. */
  readonly first = new IntList();
  readonly last = new IntList();
  readonly targets = new IntList();
  readonly edgeLabels = new IntList();
  readonly labels: Said[] = [];

  constructor(readonly chances = new Numbering<number>()) {}

  get size(): number {
    return this.first.length;
  }

  get bytes(): number {
    return this.first.bytes + this.last.bytes + this.targets.bytes + this.edgeLabels.bytes;
  }

  addNode(): number {
    this.last.push(UNEXPLORED);
    return this.first.push(UNEXPLORED);
  }

  /** Starts a node's edges, which must all be added before those of another. */
  open(node: number): void {
    this.first.items[node] = this.last.items[node] = this.targets.length;
  }

  addEdge(node: number, target: number, label: number): void {
    this.targets.push(target);
    this.last.items[node] = this.edgeLabels.push(label) + 1;
  }

  isExplored(node: number): boolean {
    return this.first.items[node] !== UNEXPLORED;
  }

  isRandom(node: number): boolean {
    const first = this.first.items[node];
    return first < this.last.items[node] && this.edgeLabels.items[first] < FREE_STEP;
  }

  labelOfChance(chance: number): number {
    return FREE_STEP - 1 - this.chances.numberOf(chance, chance);
  }

  chanceOf(edge: number): number {
    return this.chances.values[FREE_STEP - 1 - this.edgeLabels.items[edge]];
  }

  /** Nothing for an edge within a unit. */
  labelOf(edge: number): Said | undefined {
    const label = this.edgeLabels.items[edge];
    return label < 0 ? undefined : this.labels[label];
  }

  /** For code that is not in a hurry. */
  edgesOf(node: number): number[] {
    const first = this.first.items[node];
    return Array.from({ length: this.last.items[node] - first }, (_, offset) => first + offset);
  }
}
