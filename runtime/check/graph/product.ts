import { type Automaton, SATISFIED } from '../logic/tableau.ts';
import type { Letter } from '../logic/temporal.ts';
import { Graph, type Label } from './graph.ts';
import { IntList } from './int-list.ts';

/** A model's graph, and the letter that each of its labels names. */
export interface LetteredGraph {
  readonly graph: Graph;
  readonly letters: readonly Letter[];
}

export interface ProductLabel extends Label {
  /** The label of the model's edge. */
  source: number;
}

interface LabelledMove {
  next: number;
  label: number;
}

/** What a move of the automaton may take on the heap, with the state that it leads to. */
const MOVE_BYTES = 4000;

/** The runs of a model beside those of an automaton, numbered breadth first. A satisfied node has no edges. */
export class Product {
  readonly graph: Graph<ProductLabel>;
  /** By node. */
  readonly modelNodes = new IntList();
  readonly states = new IntList();
  /** Open addressing; each slot holds a node plus one. */
  private slots = new Int32Array(64);
  /** By state, then by the model's label. */
  private readonly moves: LabelledMove[][][] = [];
  private expanded = 0;

  constructor(
    private readonly model: LetteredGraph,
    private readonly automaton: Automaton,
  ) {
    this.graph = new Graph(model.graph.chances);
    this.nodeOf(0, automaton.start);
  }

  /** Builds the nodes that the explored part of the model allows. False if it stopped at the limit. */
  build(mostBytes: number, stopsAt: (node: number) => boolean = () => false): boolean {
    for (; this.expanded < this.graph.size && !stopsAt(this.expanded); this.expanded++) {
      const heap = MOVE_BYTES * this.graph.labels.length;
      if (this.graph.bytes + this.slots.byteLength + heap > mostBytes) return false;
      this.expand(this.expanded);
    }
    return true;
  }

  isSatisfied(node: number): boolean {
    return this.states.items[node] === SATISFIED;
  }

  private expand(node: number): void {
    const { graph } = this;
    const model = this.model.graph;
    const state = this.states.items[node];
    const modelNode = this.modelNodes.items[node];
    if (state !== SATISFIED && !model.isExplored(modelNode)) return;
    graph.open(node);
    if (state === SATISFIED) return;
    this.moves[state] ??= [];
    const movesByLabel = this.moves[state];
    for (let edge = model.first.items[modelNode]; edge < model.last.items[modelNode]; edge++) {
      const target = model.targets.items[edge];
      const label = model.edgeLabels.items[edge];
      if (label < 0) {
        graph.addEdge(node, this.nodeOf(target, state), label);
        continue;
      }
      movesByLabel[label] ??= this.movesOn(state, label);
      for (const move of movesByLabel[label]) graph.addEdge(node, this.nodeOf(target, move.next), move.label);
    }
  }

  private movesOn(state: number, source: number): LabelledMove[] {
    const said = this.model.graph.labels[source];
    return this.automaton.moves(state, this.model.letters[said.letter]).map(({ next, debts }) => {
      const label = this.graph.labels.push({ ...said, source, debts: [...said.debts, ...debts] }) - 1;
      return { next, label };
    });
  }

  private nodeOf(modelNode: number, state: number): number {
    const slot = this.slotOf(modelNode, state);
    if (this.slots[slot] > 0) return this.slots[slot] - 1;
    const node = this.graph.addNode();
    this.modelNodes.push(modelNode);
    this.states.push(state);
    this.slots[slot] = node + 1;
    if (node * 2 > this.slots.length) {
      this.slots = new Int32Array(this.slots.length * 2);
      for (let each = 0; each <= node; each++) {
        this.slots[this.slotOf(this.modelNodes.items[each], this.states.items[each])] = each + 1;
      }
    }
    return node;
  }

  private slotOf(modelNode: number, state: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    const hash = Math.imul(modelNode, 0x9e3779b1) + Math.imul(state, 0x85ebca6b);
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const node = slots[slot] - 1;
      if (node < 0 || (this.modelNodes.items[node] === modelNode && this.states.items[node] === state)) return slot;
    }
  }
}
