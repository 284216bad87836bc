import type { Value } from '../../machine/frame.ts';
import type { Shape } from '../../store/family.ts';
import { Numbering } from '../graph/numbering.ts';
import { VectorTable } from '../graph/vector-table.ts';

export interface Member {
  first: number;
  second: number | string;
}

/** What a name can be bound to, apart from a small integer. Without `member` it is a whole family. */
export type Thing = { value: Value } | { global: string; member?: Member } | { local: number; member?: Member };

/** The numbers by which states are written. Machines for one model can share it, and so compare their states. */
export class Dictionary {
  readonly things = new Numbering<Thing>();
  readonly shapes = new Numbering<Shape>();
  /** Processes that read the same. */
  readonly texts = new Numbering<undefined>();
  /** Forms whose tasks do the same, each kind with the id of the first such form. */
  readonly kinds = new Numbering<number>();
  readonly templates = new VectorTable();
  /** The shapes and lasting values of locals. */
  readonly contents = new VectorTable();
  readonly debts = new Numbering<undefined>();
}
