import type { Origin } from '../tree/origin.ts';
import type { Frame, Value } from './frame.ts';
import type { Form } from './program/form.ts';

/** A choice that waits to be resolved and has an enabled branch. */
export interface OpenChoice {
  /** Counts the choices of a unit in the order of their arrival. */
  id: number;
  form: Form;
  /** Its enabled branches: their numbers, or the binder's values. */
  options: { readonly size: number; at(position: number): Value };
  /** For a `prob`: positive, one for each option. */
  weights: readonly number[] | undefined;
  /** Whether the store has enabled more of its branches since. Absent if it never can. */
  hasGrown: (() => boolean) | undefined;
}

/** Stands in for the seeded streams, so that every way through a unit can be taken in turn. */
export interface Chooser {
  /** The position of the option taken by a `sum` that can gain no branch. It goes first, which loses no outcome. */
  settle(id: number, options: OpenChoice['options']): number;
  /** Which of the other open choices, all of one kind, is resolved next. */
  order(open: readonly OpenChoice[]): OpenChoice;
  /** The position of the option that the choice just named takes. */
  branch(choice: OpenChoice): number;
  /** No `sum` or `prob` is open, for now. */
  rest(): void;
  /** A number below `count`, which is at least 2: a unit of the window of a `*`, or a step of a `choose`. */
  pick(kind: 'window' | 'choose', count: number, at: Origin): number;
  /** How many copies of a pending `*P` run now. `fresh` says that it started in this unit. */
  fire(form: Form, frame: Frame, copies: number, fresh: boolean): number;
}
