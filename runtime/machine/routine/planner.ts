import { Fault } from '../../store/faults.ts';
import type { Core } from '../core.ts';
import type { Frame } from '../frame.ts';
import type { Form } from '../program/form.ts';
import { compilePlan } from './plans.ts';
import { Routine } from './routine.ts';
import { Kind, type Steps } from './steps.ts';

/** The most forms that are unfolded for one routine, and the most steps of all routines. */
const MOST_STEPS = 500_000;

/** How much of a guard's body is planned with the guard. The rest waits until it is known to run. */
const GUARDED_FORMS = 64;

/** Adds the steps of a form in a frame. False if that cannot be done yet; its steps are then taken back. */
export type Plan = (frame: Frame) => boolean;

/** Unfolds routines into steps. */
export class Planner {
  /** For each form that has been met; `null` for one that is simply run. */
  private readonly plans: (Plan | null | undefined)[] = [];
  /** The body of the `!` whose steps are being added. */
  outermost: Routine | undefined = undefined;
  /** How many more forms may be unfolded. */
  private room = 0;

  constructor(
    readonly core: Core,
    readonly steps: Steps,
  ) {}

  plan(routine: Routine): boolean {
    const { steps } = this;
    const start = steps.size;
    this.room = MOST_STEPS - start;
    this.outermost = routine.outermost ?? routine;
    if (!this.unfold(routine.form, routine.frame)) return false;
    routine.size = 0;
    this.outermost.size += steps.size - start;
    routine.start = start;
    routine.end = steps.size;
    routine.edition = steps.edition;
    return true;
  }

  hasRoom(forms: number): boolean {
    return forms <= this.room;
  }

  add(form: Form, frame: Frame): void {
    const { steps } = this;
    if (this.unfold(form, frame)) return;
    if (this.planOf(form) === null || steps.size >= MOST_STEPS) steps.add(Kind.Run, form, frame);
    else steps.addKeeping(Kind.Branch, form, frame, new Routine(form, frame, this.outermost));
  }

  addGuarded(form: Form, frame: Frame): void {
    const heldBack = Math.max(0, this.room - GUARDED_FORMS);
    this.room -= heldBack;
    this.add(form, frame);
    this.room += heldBack;
  }

  private unfold(form: Form, frame: Frame): boolean {
    const plan = this.planOf(form);
    if (plan === null || this.room-- <= 0) return false;
    const { size } = this.steps;
    try {
      if (plan(frame)) return true;
    } catch (error) {
      // The form reports a fault, if it ever runs.
      if (!(error instanceof Fault)) throw error;
    }
    this.steps.size = size;
    return false;
  }

  private planOf(form: Form): Plan | null {
    let plan = this.plans[form.id];
    if (plan === undefined) {
      plan = compilePlan(this, form) ?? null;
      this.plans[form.id] = plan;
    }
    return plan;
  }
}
