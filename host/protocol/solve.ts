import type { Domain, Solution } from '../../runtime/solve/answers.ts';
import type { Model } from '../../runtime/tree/model.ts';
import type { Conflict, Inputs, UnitResult } from '../../runtime/tree/unit.ts';

export type { Domain, Solution };

export interface Puzzle {
  model: Model;
  /** What the sliders and toggles give. */
  inputs: Inputs;
}

export interface SearchWish {
  /** `next` finds one solution, or when optimising the best; `domains` only propagates. */
  aim: 'next' | 'all' | 'count' | 'domains';
  /** How many solutions the page already has. A search repeats exactly, so it goes past these without a word. */
  had: number;
  /** The model's own limit holds if it is shorter. */
  seconds: number;
}

export interface FoundSolution {
  values: Solution;
  objective?: number;
}

export interface SearchProgress {
  /** Those since the last report, so that a cancelled search keeps them. */
  found: FoundSolution[];
  /** All so far, also those that are too many to list. */
  count: number;
  failures: number;
}

/** Why a search ended: nothing is left, enough was found, or a limit was reached. */
export type Ending = 'complete' | 'enough' | 'time' | 'failures';

export interface SearchOutcome {
  ending: Ending;
  domains?: Record<string, Domain>;
  /** There is no solution, because of these rules. */
  clash?: Conflict;
}

export interface Rendition {
  units: UnitResult[];
  /** The model plays nothing, so these are the chosen values as a melody. */
  plain: boolean;
}

declare module './core.ts' {
  interface Requests {
    'solve/search': { params: Puzzle & SearchWish; result: SearchOutcome; progress: SearchProgress };
    'solve/render': { params: Puzzle & { solution: Solution }; result: Rendition };
    /** `target` was chosen for saving. */
    'solve/saveMidi': { params: Puzzle & { solution: Solution; target: string }; result: null };
  }
}
