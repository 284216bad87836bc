import type { IntVariable } from '../../store/int-variable.ts';
import type { Frame } from '../frame.ts';
import type { Form } from '../program/form.ts';

/** A guard that holds if a variable lies between two bounds. */
export interface Test {
  variable: IntVariable;
  min: number;
  max: number;
}

/** A form that is run again and again in one frame, and so is worth planning as a row of steps. */
export class Routine {
  /** Its steps, which are valid while `edition` is that of the `Steps`. */
  start = 0;
  end = 0;
  edition = -1;
  /** How often it has run without steps. */
  runs = 0;

  constructor(
    readonly form: Form,
    readonly frame: Frame,
    /** For the body of an `unless`: its guard, if that is so simple. */
    private readonly test?: Test,
  ) {}

  /** Whether the store entails the guard; nothing if its variable's domain cannot say. */
  holds(): boolean | undefined {
    if (this.test === undefined) return undefined;
    const { variable, min, max } = this.test;
    if (variable.min >= min && variable.max <= max) return true;
    return variable.min !== variable.max && variable.linked ? undefined : false;
  }
}
