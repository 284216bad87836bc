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

/** A form with its frame. */
export interface Layer {
  /** The form's id. */
  form: number;
  /** The units until its task runs, or until the guard of an `until` is asked. */
  delay: number;
  period: number;
  /** The code of each name that it reads. */
  codes: number[];
}

/** A task apart from its copies, and apart from which locals it names: those are counted from 0 within it. */
export interface Template {
  /** The task, then the `until` forms around it, from the inside out. */
  layers: Layer[];
  /** The runs that are left of a `![m..n]`. */
  remaining: number;
  locals: number;
  /** How many copies of it can be told apart. For a pending `*`, how many that run in one unit. */
  ways: number;
  /** For a pending `*`: a number that it keeps while it waits. Else -1. */
  pile: number;
}

/** The numbers by which states are written. Machines for one model can share it, and so compare their states. */
export class Dictionary {
  readonly things = new Numbering<Thing>();
  readonly shapes = new Numbering<Shape>();
  /** Processes that read the same. */
  readonly texts = new Numbering<undefined>();
  /** Forms whose tasks do the same, each kind with the id of the first such form. */
  readonly kinds = new Numbering<number>();
  readonly templateVectors = new VectorTable();
  readonly templates: Template[] = [];
  /** The shapes and lasting values of locals. */
  readonly contents = new VectorTable();
  readonly debts = new Numbering<undefined>();
}
