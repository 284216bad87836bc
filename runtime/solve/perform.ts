import { applyPlain } from '../machine/expression/constraint.ts';
import { readInputs } from '../machine/unit/inputs.ts';
import { Members } from '../store/collection.ts';
import type { Model } from '../tree/model.ts';
import type { UnitResult } from '../tree/unit.ts';
import type { Solution, SolveOptions } from './answers.ts';
import { Problem } from './problem.ts';

/**
 * Runs the model with its `choose` forms of unit 0 taking this solution, for at most `units` units.
 * It stops where the model ends, or where one of those forms would choose anew.
 */
export function perform(model: Model, solution: Solution, units: number, options: SolveOptions = {}): UnitResult[] {
  const { machine, targets } = new Problem(model, options);
  const { teller, topFrame, store, choices } = machine.core;
  const solved = new Set(choices.searches.map(({ form }) => form));
  store.trail.pop();
  const give = (): boolean =>
    targets.every((target) => {
      const value = solution[target.name];
      return applyPlain(target, typeof value === 'object' ? Members.of(value.has) : +value, false);
    });
  machine.finish(() => teller.tell({ post: give, mentions: () => targets, at: undefined }, topFrame));
  const results = [machine.result()];
  while (results.length < units && !machine.finished) {
    machine.run(readInputs(machine.core, options.inputs ?? {}), false);
    if (choices.searches.some(({ form }) => solved.has(form))) break;
    machine.finish(() => undefined);
    results.push(machine.result());
  }
  return results;
}
