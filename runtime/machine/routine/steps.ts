import type { Difference } from '../../store/propagators/difference.ts';
import { doubled } from '../../store/room.ts';
import type { Variable } from '../../store/variable.ts';
import type { Task } from '../calendar.ts';
import type { Frame } from '../frame.ts';
import type { Form } from '../program/form.ts';
import type { Routine } from './routine.ts';

/** Each step has a variable and two numbers, `a` and `b`. One that meets anything unusual runs its form instead. */
export enum Kind {
  /** Runs the form. */
  Run,
  /** Goes on if the variable lies in `a..b`; else the guard sleeps, and its body is passed over. */
  When,
  /** A further part of the same guard. */
  And,
  /** Tells that the variable is `a`. */
  Tell,
  /** Tells that `a` is in the variable. */
  Member,
  /** Tells the difference that the step keeps. */
  Order,
  /** Multiplies a running sum by `a`, then adds `b` times the variable's value, or `b` if there is no variable. */
  Scale,
  /** Takes the sum modulo `a`. */
  Modulo,
  /** Assigns the sum to the variable, and starts it again at 0. */
  Assign,
  // These hand on the task that the step keeps.
  Unless,
  Next,
  /** Runs the routine that the step keeps, which is planned only if it is used. */
  Branch,
}

/** The numbers of one step: its kind with its `end`, its variable's place in `variables`, `a` and `b`. */
export const WIDTH = 4;
export const KIND_BITS = 4;

type Kept = Difference | Task | Routine;

/**
 * The steps of all routines, one after another. They are numbers and not objects because a large patch has
 * hundreds of thousands, which must stay in the processor's cache.
 */
export class Steps {
  size = 0;
  /** Changes when all steps are dropped. */
  edition = 0;
  code = new Int32Array(64 * WIDTH);
  /** The first stands for no variable. */
  variables: (Variable | undefined)[] = [undefined];
  /** What steps keep, each at its step's `a`. */
  kept: Kept[] = [];
  /** For each step: its form's id, and its frame's place in `frames`. */
  private sources = new Int32Array(64 * 2);
  private frames: Frame[] = [];
  private readonly places = new Map<Variable, number>();

  /** `forms` are those of the program. */
  constructor(private readonly forms: readonly Form[]) {}

  formOf(step: number): Form {
    return this.forms[this.sources[2 * step]];
  }

  frameOf(step: number): Frame {
    return this.frames[this.sources[2 * step + 1]];
  }

  add(kind: Kind, form: Form, frame: Frame, variable?: Variable, a = 0, b = 0): void {
    const step = this.size++;
    if (step * WIDTH === this.code.length) {
      this.code = doubled(this.code);
      this.sources = doubled(this.sources);
    }
    const { code, sources, frames } = this;
    code[step * WIDTH] = kind;
    code[step * WIDTH + 1] = this.placeOf(variable);
    code[step * WIDTH + 2] = a;
    code[step * WIDTH + 3] = b;
    if (frames.at(-1) !== frame) frames.push(frame);
    sources[2 * step] = form.id;
    sources[2 * step + 1] = frames.length - 1;
  }

  addKeeping(kind: Kind, form: Form, frame: Frame, kept: Kept, ...uses: (Variable | undefined)[]): void {
    this.add(kind, form, frame, undefined, this.kept.push(kept) - 1);
    for (const variable of uses) this.placeOf(variable);
  }

  /** Notes in `count` steps, from `first` on, that their form ends with the last step so far. */
  markEnd(first: number, count: number): void {
    for (let step = first; step < first + count; step++) this.code[step * WIDTH] |= this.size << KIND_BITS;
  }

  /** Whether the store has freed a variable that a step uses. */
  get outdated(): boolean {
    return this.variables.some((variable) => variable !== undefined && variable.chain === variable);
  }

  clear(): void {
    if (this.frames.length === 0) return;
    this.size = 0;
    this.edition++;
    this.variables = [undefined];
    this.frames = [];
    this.kept = [];
    this.places.clear();
  }

  private placeOf(variable: Variable | undefined): number {
    if (variable === undefined) return 0;
    let place = this.places.get(variable);
    if (place === undefined) {
      place = this.variables.push(variable) - 1;
      this.places.set(variable, place);
    }
    return place;
  }
}
