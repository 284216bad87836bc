import { Solver } from '../../runtime/solve/solver.ts';
import type { FoundSolution, Puzzle, SearchOutcome, SearchProgress, SearchWish } from '../protocol/solve.ts';
import { findSolutions } from './find-solutions.ts';

/** Solutions are listed until they hold this many values, and only counted from there on. */
const MOST_LISTED_VALUES = 200_000;
const REPORT_MILLISECONDS = 100;

export function searchForPage(
  { model, inputs }: Puzzle,
  { aim, had, seconds }: SearchWish,
  progress: (report: SearchProgress) => void,
): SearchOutcome {
  const solver = new Solver(model, { inputs });
  if (solver.impossible) return { ending: 'complete', clash: solver.clash() };
  if (aim === 'domains') return { ending: 'enough', domains: solver.domains };

  const mostListed = MOST_LISTED_VALUES / Math.max(10, Object.keys(solver.domains).length);
  const wantsOne = aim === 'next' && !solver.optimises;
  let found: FoundSolution[] = [];
  let reportedAt = 0;
  const report = (count: number): void => {
    progress({ found, count, failures: solver.failures });
    found = [];
    reportedAt = performance.now();
  };
  const { count, ending } = findSolutions(solver, {
    most: wantsOne ? had + 1 : Infinity,
    seconds: Math.min(seconds, solver.seconds),
    onSolution(place) {
      if (place <= had || (aim === 'count' && !solver.optimises)) return;
      const solution = (): FoundSolution => ({ values: solver.solution(), objective: solver.objective });
      if (wantsOne || place <= mostListed) found.push(solution());
      // The best so far is never left out.
      else if (solver.optimises) found = [solution()];
    },
    onPause(soFar) {
      if (performance.now() - reportedAt >= REPORT_MILLISECONDS) report(soFar);
      return true;
    },
  });
  report(count);
  return count === 0 && ending === 'complete' ? { ending, clash: solver.clash() } : { ending };
}
