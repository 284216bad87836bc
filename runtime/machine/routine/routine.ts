import type { IntVariable } from '../../store/int-variable.ts';
import type { Frame } from '../frame.ts';
import type { Form } from '../program/form.ts';

/** A guard that holds if a variable lies between two bounds. */
export interface Test {
  variable: IntVariable;
  min: number;
  max: number;
}

/** Planning costs about as much as this many runs, so a `!` that may soon end first runs as often without. */
const TRIAL_RUNS = 8;

/** A form that is run again and again in one frame, and so is worth planning as a row of steps. */
export class Routine {
  /** Its steps, which are valid while `edition` is that of the `Steps`. */
  start = 0;
  end = 0;
  edition = -1;
  /** Counts its runs without steps. */
  runs = 0;
  /** For the body of a `!`: how many steps it has, with those of the routines inside it. */
  size = 0;

  constructor(
    readonly form: Form,
    readonly frame: Frame,
    /** The body of the `!` that it stands in, unless it is that itself. */
    readonly outermost?: Routine,
    /** For the body of an `unless`: its guard, if that is so simple. */
    private readonly test?: Test,
  ) {}

  static ofLoop(body: Form, frame: Frame, hasWindow: boolean): Routine {
    const routine = new Routine(body, frame);
    if (hasWindow || frame.scope.lifetime.until) routine.runs = -TRIAL_RUNS;
    return routine;
  }

  /** Whether the store entails the guard; nothing if its variable's domain cannot say. */
  holds(): boolean | undefined {
    if (this.test === undefined) return undefined;
    const { variable, min, max } = this.test;
    if (variable.min >= min && variable.max <= max) return true;
    return variable.min !== variable.max && variable.linked ? undefined : false;
  }
}
