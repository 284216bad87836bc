import type { Origin } from '../tree/origin.ts';

/**
 * - `order`: which of the waiting choices that have an enabled branch is resolved next.
 * - `sum`, `prob`: which enabled branch is taken.
 * - `star`: whether a `*P` without a window runs now (0) or stays pending (1).
 * - `window`: the unit of its window in which a `*[m..n] P` runs.
 * - `choose`: the next variable, or its value among those that lead to a solution.
 */
export type ChoiceKind = 'order' | 'sum' | 'prob' | 'star' | 'window' | 'choose';

/** Stands in for the seeded streams, so that every way through a unit can be taken in turn. */
export interface Chooser {
  /** Answers with a number below `count`, which is at least 2. A `prob` gives its positive weights. */
  pick(kind: ChoiceKind, count: number, at: Origin, weights?: readonly number[]): number;
}
