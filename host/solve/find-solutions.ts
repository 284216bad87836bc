import type { Solver } from '../../runtime/solve/solver.ts';
import type { Ending } from '../protocol/solve.ts';

export interface Searched {
  count: number;
  ending: Ending;
}

export interface SearchRequest {
  /** The most solutions to find. */
  most: number;
  /** Replaces the model's own time limit. */
  seconds?: number;
  /** Called while the solver stands at a solution. */
  onSolution?(count: number): void;
  /** Called every few milliseconds. False ends the search. */
  onPause?(count: number): boolean;
}

/** Drives a solver by the clock. */
export function findSolutions(solver: Solver, request: SearchRequest): Searched {
  const deadline = process.uptime() + (request.seconds ?? solver.seconds);
  let count = 0;
  while (count < request.most) {
    const progress = solver.next();
    if (progress === 'exhausted') return { count, ending: 'complete' };
    if (progress === 'gave-up') return { count, ending: 'failures' };
    if (progress === 'solution') {
      count++;
      request.onSolution?.(count);
      // Solutions may come too fast for the solver ever to pause, and too fast to read the clock for each.
      if (count % 256 !== 0) continue;
    }
    if (request.onPause?.(count) === false) break;
    if (count < request.most && process.uptime() > deadline) return { count, ending: 'time' };
  }
  return { count, ending: 'enough' };
}
