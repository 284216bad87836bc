import type { Origin } from '../../runtime/tree/origin.ts';
import type { BoxFacts } from '../catalogue/entry.ts';
import type { Source } from '../diagnostics/source.ts';
import type { BoxReading, Vocabulary } from '../syntax/box.ts';
import type { Box, Tab, Wire } from './patch.ts';

export interface Link {
  wire: Wire;
  from: Node;
  to: Node;
}

/** All that a compilation knows of one box. Passes write here: tables by box are slow once a patch is large. */
export interface Node {
  box: Box;
  tab: Tab;
  source: Source;
  /** What it was read with, to read it again in the same way. */
  vocabulary: Vocabulary;
  reading: BoxReading;
  /** How many wires end on it and start from it, fitting or not, and how many ports those need. */
  wiresIn: number;
  wiresOut: number;
  inlets: number;
  outlets: number;
  facts: BoxFacts;

  // The rest is filled in by lowering.

  /** What it starts, by outlet and then in the order of the wires. */
  starts: Link[];
  /** By value inlet. */
  values: (Link | undefined)[];
  /** A live box that its value goes into. */
  consumer: Node | undefined;
  /** It runs, gives its value to a box that runs, or declares something. */
  live: boolean;
  /** How many wires from live boxes start it. */
  entries: number;
  /** A faulty wire ends on it, which may explain an empty inlet. */
  miswired: boolean;
  /** Its reading has become part of a tree, so a further use must read it again. */
  lowered: boolean;
}

/** The nodes of a patch, in its order. */
export class Nodes {
  readonly all: Node[] = [];
  // Positions, since a large table outlives its use until a full collection, with all that it points to.
  private readonly positions = new Map<string, number>();

  add(node: Node): void {
    this.positions.set(node.box.id, this.all.length);
    this.all.push(node);
  }

  get(id: string): Node | undefined {
    const position = this.positions.get(id);
    return position === undefined ? undefined : this.all[position];
  }
}

export function isHead({ reading }: Node): boolean {
  return 'entry' in reading && reading.entry?.role === 'head';
}

export function originOf({ source }: Node): Origin {
  return source.originAt(0, source.text);
}
