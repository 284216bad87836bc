import type { Origin } from '../tree/origin.ts';
import type { Frame, Value } from './frame.ts';
import type { Form } from './program/form.ts';

/**
 * - `sum`, `prob`: which enabled branch is taken.
 * - `window`: the unit of its window in which a `*[m..n] P` runs.
 * - `choose`: the next variable, or its value among those that lead to a solution.
 */
export type ChoiceKind = 'sum' | 'prob' | 'window' | 'choose';

/** A choice that waits to be resolved and has an enabled branch. */
export interface OpenChoice {
  /** Counts the choices of a unit in the order of their arrival. */
  id: number;
  form: Form;
  /** Its enabled branches: their numbers, or the binder's values. */
  options: { readonly size: number; at(position: number): Value };
  /** Nothing that the store may still learn would change its branches or their weights. */
  settled: boolean;
}

/** Stands in for the seeded streams, so that every way through a unit can be taken in turn. */
export interface Chooser {
  /** Which of two or more choices of one kind is resolved next. */
  order(open: readonly OpenChoice[]): number;
  /** Answers with a number below `count`, which is at least 2. A `prob` gives its positive weights. */
  pick(kind: ChoiceKind, count: number, at: Origin, weights?: readonly number[]): number;
  /** How many copies of a pending `*P` run now. `fresh` says that it started in this unit. */
  fire(form: Form, frame: Frame, copies: number, fresh: boolean): number;
}
