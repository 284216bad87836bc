import { create } from 'zustand';
import type {
  FoundSolution,
  Puzzle,
  Rendition,
  SearchOutcome,
  SearchWish,
  Solution,
} from '../../host/protocol/solve.ts';

export interface SolveState {
  seconds: number;
  /** What the answers below belong to. They are out of date once the patch or its controls have changed. */
  puzzle?: Puzzle;
  aim: SearchWish['aim'];
  solutions: readonly FoundSolution[];
  /** It may be more than are listed. */
  count: number;
  failures: number;
  selected: number;
  /** Of the selected solution, or until that has come, of the one before. */
  rendition?: Rendition & { of: Solution };
  /** Absent while the search runs, and if it was cancelled. */
  outcome?: SearchOutcome;
  /** Present while the search runs. */
  cancel?: () => void;
  /** Present while a solution sounds. */
  silence?: () => void;
  /** Why the last request failed. */
  problem?: string;
}

export const NO_ANSWERS = {
  puzzle: undefined,
  solutions: [],
  count: 0,
  failures: 0,
  selected: 0,
  rendition: undefined,
  outcome: undefined,
  problem: undefined,
} satisfies Partial<SolveState>;

export const useSolving = create<SolveState>(() => ({ ...NO_ANSWERS, seconds: 30, aim: 'next' }));

export function selectedSolution({ solutions, selected }: SolveState): FoundSolution | undefined {
  return solutions[selected];
}

export function selectSolution(place: number): void {
  useSolving.setState(({ solutions }) => ({ selected: Math.max(0, Math.min(solutions.length - 1, place)) }));
}
