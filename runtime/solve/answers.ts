import type { PlainValue } from '../tree/expression.ts';
import type { Inputs } from '../tree/unit.ts';

export interface SolveOptions {
  set?: Readonly<Record<string, PlainValue>>;
  /** For the `sum` and `prob` forms of unit 0, and for random orders. The model's own when absent. */
  seed?: number;
  /** What unit 0 is given. */
  inputs?: Inputs;
}

/** The chosen variables by member name, in the order in which they were named. */
export type Solution = Record<string, number | boolean | { has: number[] }>;

/** What propagation leaves of a chosen variable. A set may still take the values that are `open`. */
export type Domain = { ranges: [number, number][] } | { has: number[]; open: number[] };
