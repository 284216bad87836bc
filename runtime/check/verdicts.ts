import type { Formula } from '../tree/formula.ts';
import type { Model } from '../tree/model.ts';
import type { CheckOptions, Verdict } from './answers.ts';
import { Exploration } from './explore/exploration.ts';
import type { Temporal } from './logic/temporal.ts';
import { findRun } from './runs/find-run.ts';
import { replay } from './runs/replay.ts';
import { CAPS, conflictIn, inStages, PILES_TOO_DEEP, unknown } from './stages.ts';
import { Subject } from './subject.ts';

/** Holds exactly when no run reaches a conflict. */
export const NO_CONFLICT: Formula = { kind: 'atom', constraint: { kind: 'truth', value: true } };

const STARS_ALIKE = 'the only run found against it is unfair to one of several pending `*` that look alike';

/** A verdict for each formula. A conflict is the one verdict of all those that it leaves open. */
export function checkFormulas(model: Model, formulas: readonly Formula[], options: CheckOptions = {}): Verdict[] {
  const subject = new Subject(model, options);
  const opposites = formulas.map((formula) => subject.logic.read(formula, false));
  const verdicts = new Map<Temporal, Verdict>();
  let open = [...new Set(opposites)];
  for (const cap of CAPS) {
    if (open.length === 0) break;
    const exploration = new Exploration(subject, { cap, forgets: true, weighs: false });
    const doubtful = decide(exploration, open, verdicts);
    open = exploration.capped && exploration.limit === undefined ? doubtful : [];
  }
  return opposites.map((opposite) => {
    const verdict = verdicts.get(opposite) as Verdict;
    return verdict.verdict === 'conflict' ? verdict : { ...verdict };
  });
}

/** Gives each opposite a verdict, and returns those whose only counterexample could not be played. */
function decide(exploration: Exploration, opposites: Temporal[], verdicts: Map<Temporal, Verdict>): Temporal[] {
  const { logic, inputs } = exploration.subject;
  const doubtful: Temporal[] = [];
  const doubt = (opposite: Temporal, depth: number): void => {
    verdicts.set(opposite, { ...unknown(exploration, exploration.capped ? PILES_TOO_DEEP : STARS_ALIKE), depth });
    doubtful.push(opposite);
  };
  const open = new Set(opposites);
  for (const _ of inStages(exploration)) {
    const { states, limit } = exploration;
    if (exploration.conflictNode !== undefined) {
      const conflict = conflictIn(exploration);
      for (const opposite of open) {
        if (conflict) verdicts.set(opposite, conflict);
        else doubt(opposite, Math.max(0, exploration.depth - 1));
      }
      break;
    }
    for (const opposite of open) {
      const { run, depth } = findRun(exploration, logic, opposite, exploration.mostBytes);
      const units = run && replay(exploration, run, opposite);
      const gap = limit ?? (depth === undefined ? inputs.gaps[0] : 'the formula takes more memory than is allowed');
      const { assuming } = inputs;
      if (units) verdicts.set(opposite, { verdict: 'violated', states, units, loop: run.loop, assuming });
      else if (run)
        doubt(opposite, run.loop === undefined ? Math.min(exploration.depth, run.steps.length - 1) : exploration.depth);
      else if (!exploration.isOver) continue;
      else if (gap === undefined) verdicts.set(opposite, { verdict: 'holds', states, assuming });
      else verdicts.set(opposite, { ...unknown(exploration, gap), depth: depth ?? exploration.depth });
      open.delete(opposite);
    }
    if (open.size === 0) break;
  }
  return doubtful;
}
