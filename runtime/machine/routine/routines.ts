import type { IntVariable } from '../../store/int-variable.ts';
import { floorModulo } from '../../store/numbers.ts';
import type { Difference } from '../../store/propagators/difference.ts';
import type { SetVariable } from '../../store/set-variable.ts';
import type { Task } from '../calendar.ts';
import type { Core } from '../core.ts';
import { Planner } from './planner.ts';
import type { Routine } from './routine.ts';
import { KIND_BITS, Kind, Steps, WIDTH } from './steps.ts';

/** So many steps may lie unused before they are worth dropping. */
const SLACK = 4096;

/**
 * Runs what a `!` repeats. Its calls, indexes and `par` loops come out the same in every unit, so they are worked
 * out once, and what is left is a row of steps that name their variables. The steps do just what the forms would,
 * in the same order.
 */
export class Routines {
  readonly steps: Steps;
  private readonly planner: Planner;
  /** How many steps belong to the `!` forms that this unit has run. */
  private live = 0;

  constructor(private readonly core: Core) {
    this.steps = new Steps(core.forms);
    this.planner = new Planner(core, this.steps);
  }

  run(routine: Routine): void {
    if (routine.edition !== this.steps.edition && !this.plan(routine)) {
      routine.form.run(routine.frame);
      return;
    }
    this.live += routine.size;
    this.core.agenda.current = routine.form;
    this.follow(routine.start, routine.end);
  }

  /** Asks a guard again that has slept. */
  wake(step: number): void {
    this.follow(step, this.steps.code[step * WIDTH] >> KIND_BITS);
  }

  /** Between units: drops all steps if they are mostly those of ended processes, or if some no longer hold. */
  tidy(variablesWereFreed: boolean): void {
    const { steps } = this;
    if (steps.size > SLACK + 2 * this.live || (variablesWereFreed && steps.outdated)) steps.clear();
    this.live = 0;
  }

  clear(): void {
    this.steps.clear();
  }

  /** Tried in the second run, when the variables exist, and then ever more rarely. */
  private plan(routine: Routine): boolean {
    const runs = ++routine.runs;
    if (runs < 2 || (runs & (runs - 1)) !== 0 || !this.planner.plan(routine)) return false;
    routine.runs = 0;
    return true;
  }

  private follow(start: number, end: number): void {
    const { steps, core } = this;
    const { code, variables } = steps;
    let guard = start;
    let sum = 0;
    for (let step = start; step < end; ) {
      const at = step * WIDTH;
      const kind: Kind = code[at] & ((1 << KIND_BITS) - 1);
      const variable = variables[code[at + 1]] as IntVariable;
      const a = code[at + 2];
      let isDone = true;
      let next = step + 1;
      switch (kind) {
        case Kind.When:
        case Kind.And:
          if (kind === Kind.When) guard = step;
          if (variable.min >= a && variable.max <= code[at + 3]) break;
          next = code[at] >> KIND_BITS;
          if (variable.min === variable.max) break;
          isDone = !variable.linked;
          if (isDone) core.agenda.sleepStep(variable, guard);
          break;
        case Kind.Tell:
          if (variable.min === a && variable.max === a) break;
          isDone = core.plainTells.value(step, undefined, variable, a);
          break;
        case Kind.Member: {
          const set = variables[code[at + 1]] as SetVariable;
          isDone = core.plainTells.member(step, undefined, set, a);
          break;
        }
        case Kind.Order:
          isDone = core.plainTells.order(step, undefined, steps.kept[a] as Difference);
          break;
        case Kind.Scale: {
          const exact = sum * a + code[at + 3] * (variable === undefined ? 1 : variable.min);
          isDone = (exact | 0) === exact && (variable === undefined || variable.min === variable.max);
          sum = isDone ? exact | 0 : 0;
          if (!isDone) next = code[at] >> KIND_BITS;
          break;
        }
        case Kind.Modulo:
          sum = floorModulo(sum, a);
          break;
        case Kind.Assign:
          core.cells.assign(variable, sum, steps.formOf(step));
          sum = 0;
          break;
        case Kind.Unless:
          core.agenda.postpone(steps.kept[a] as Task);
          break;
        case Kind.Next:
          core.calendar.delay(steps.kept[a] as Task, 1);
          break;
        case Kind.Branch:
          this.run(steps.kept[a] as Routine);
          break;
        default:
          isDone = false;
      }
      if (!isDone) steps.formOf(step).run(steps.frameOf(step));
      step = next;
    }
  }
}
