import { LimitError } from '../../machine/errors.ts';
import { grouped } from '../../tree/numerals.ts';
import { DEFAULT_MAX_STATES } from '../answers.ts';
import { MANY, type PendingStar } from '../codec/codec.ts';
import { Dictionary } from '../codec/dictionary.ts';
import { Graph } from '../graph/graph.ts';
import { IntList } from '../graph/int-list.ts';
import type { LetteredGraph } from '../graph/product.ts';
import { VectorTable } from '../graph/vector-table.ts';
import type { Letter } from '../logic/temporal.ts';
import type { Subject } from '../subject.ts';
import { Alphabet } from './alphabet.ts';
import { type Manner, Stepper } from './stepper.ts';
import { UnitEdges } from './unit-edges.ts';

export const MOST_OUTCOMES = 250_000;
/** Work counts the size of each state that is run and its choices, so that the same model always stops at one place. */
const WORK_OF_A_RUN = 20;
const WORK_FOR_A_STATE = 1000;
const LEAST_WORK = 50_000_000;
const BYTES_FOR_A_STATE = 500;
/** What a label, or a value that is not a small integer, may take on the heap. */
const THING_BYTES = 1000;
const PROGRESS_WORK = 2_000_000;
const CONFLICT_STATE = { items: Int32Array.of(-1), length: 1 };

/** The states of a model, found breadth first by running the machine itself. It can be taken further by stages. */
export class Exploration implements LetteredGraph {
  readonly graph = new Graph();
  readonly dictionary = new Dictionary();
  readonly nodes = new VectorTable();
  readonly alphabet = new Alphabet(this.graph.labels);
  readonly mostBytes: number;
  states = 0;
  /** All runs of this many units are in the graph. */
  depth = 0;
  /** Where the units with a conflict lead, once one has been met. */
  conflictNode: number | undefined;
  /** Why it can go no further, if it stopped short. */
  limit: string | undefined;
  /** Some pile of pending `*` reached the cap, so the graph is not exact. */
  capped = false;
  runs = 0;
  work = 0;

  private readonly stepper: Stepper;
  private readonly edges = new UnitEdges(this.graph, this.nodes);
  private readonly atoms: (() => boolean)[];
  private readonly state = new IntList();
  private readonly maxStates: number;
  private next = 0;
  private endOfDepth = 1;
  private reported = 0;

  constructor(
    readonly subject: Subject,
    readonly manner: Manner,
    private readonly stopsAtConflict = true,
  ) {
    this.maxStates = subject.options.maxStates ?? DEFAULT_MAX_STATES;
    this.mostBytes = BYTES_FOR_A_STATE * Math.max(this.maxStates, DEFAULT_MAX_STATES);
    this.stepper = new Stepper(subject, this.dictionary, manner);
    this.atoms = this.stepper.atoms.map((atom, place) =>
      this.stepper.readsOnlyCells(subject.logic.atoms[place]) ? this.oncePerState(atom) : atom,
    );
    this.nodeOfState();
  }

  get letters(): readonly Letter[] {
    return this.alphabet.letters;
  }

  get isComplete(): boolean {
    return this.next === this.graph.size;
  }

  get isOver(): boolean {
    return this.isComplete || this.limit !== undefined || (this.stopsAtConflict && this.conflictNode !== undefined);
  }

  get bytes(): number {
    const { templates, contents, things, debts } = this.dictionary;
    const heap = THING_BYTES * (things.values.length + debts.values.length + this.graph.labels.length);
    return this.graph.bytes + this.nodes.bytes + this.edges.bytes + templates.bytes + contents.bytes + heap;
  }

  /** Goes on until it is over, or has done this much work in all. */
  advance(work = Number.POSITIVE_INFINITY): void {
    while (!this.isOver && this.work < work) {
      this.limit = this.limitReached() ?? this.expand(this.next);
      if (this.limit !== undefined) return;
      do this.next++;
      while (this.next < this.graph.size && this.graph.isExplored(this.next));
      if (this.next >= this.endOfDepth) [this.depth, this.endOfDepth] = [this.depth + 1, this.graph.size];
      if (this.work - this.reported < PROGRESS_WORK) continue;
      this.reported = this.work;
      this.subject.options.progress?.({ states: this.states, depth: this.depth });
    }
  }

  private oncePerState(atom: () => boolean): () => boolean {
    let [node, entailed] = [-1, false];
    return () => {
      if (node !== this.next) entailed = atom();
      node = this.next;
      return entailed;
    };
  }

  private limitReached(): string | undefined {
    const allowance = (): string => `${grouped(this.maxStates)} states`;
    if (this.states > this.maxStates) return `there are more than ${allowance()}, which is the limit`;
    if (this.bytes > this.mostBytes) return `the states take more memory than is allowed for ${allowance()}`;
    const mostWork = LEAST_WORK + WORK_FOR_A_STATE * this.maxStates;
    return this.work > mostWork ? `the states take more work than is allowed for ${allowance()}` : undefined;
  }

  /** Gives the reason if it could not. */
  private expand(node: number): string | undefined {
    const { edges, state } = this;
    const { odometer } = this.stepper.enumerator;
    this.nodes.read(node, state);
    odometer.reset();
    edges.begin();
    try {
      for (let outcomes = 0, parted = -1; outcomes === 0 || parted >= 0; outcomes++) {
        if (outcomes > MOST_OUTCOMES) return `one unit can go more than ${grouped(MOST_OUTCOMES)} ways`;
        if (!this.runOnce(parted)) return 'a search in the store ran out of its work budget';
        const stops = this.stopsAtConflict && this.conflictNode !== undefined;
        parted = stops ? -1 : odometer.advance();
        edges.leave(parted);
      }
    } catch (error) {
      if (error instanceof LimitError) return error.message;
      throw error;
    }
    edges.finish(node);
    return undefined;
  }

  /** False if the unit's answers were not exact. */
  private runOnce(parted: number): boolean {
    const { atoms } = this;
    const { machine, codec, enumerator } = this.stepper;
    const { report } = machine.core;
    const { odometer } = enumerator;
    codec.decode(this.state, this.depth);
    const before = codec.stars;
    this.stepper.run();
    this.runs++;
    this.work += WORK_OF_A_RUN + this.state.length + odometer.depth;
    if (this.manner.weighs) this.edges.enter(odometer.levels, parted, odometer.depth);
    if (enumerator.repeats) return true;
    if (report.failed) {
      const letter = this.alphabet.letterOf(atoms.map(() => () => false));
      this.edges.add(this.nodeOfConflict(), this.alphabet.labelOf(letter, [], []));
      return true;
    }
    const letter = this.alphabet.letterOf(atoms);
    if (report.inexact) return false;
    machine.close();
    for (let i = 0; i < before.length; i++) this.guessRemainder(before[i]);
    const target = this.nodeOfState();
    this.edges.add(target, this.alphabet.labelOf(letter, before, codec.stars));
    return true;
  }

  /** Once some of an unknown number of copies have run, any number may be left. */
  private guessRemainder({ task, copies }: PendingStar): void {
    if (copies !== MANY || task.count === MANY || !task.alive) return;
    task.count = this.stepper.enumerator.pickAmong(this.manner.cap + 1);
  }

  private nodeOfState(): number {
    const { codec } = this.stepper;
    const node = this.nodes.numberOf(codec.encode());
    this.capped ||= codec.capped;
    if (node === this.graph.size) {
      this.graph.addNode();
      this.states++;
    }
    return node;
  }

  private nodeOfConflict(): number {
    if (this.conflictNode === undefined) {
      this.conflictNode = this.nodes.numberOf(CONFLICT_STATE);
      this.graph.open(this.graph.addNode());
    }
    return this.conflictNode;
  }
}
