import type { IntVariable } from './int-variable.ts';
import type { Store } from './store.ts';
import type { Undoable } from './trail.ts';

// Changes to a domain, from least to most. A propagator wakes on the one that it names and on all above.
export const ANY_CHANGE = 1;
export const BOUNDS_CHANGE = 2;
export const FIXING = 3;
export const NEVER = 4;

/** Receives `a * x + b * y <= limit`. */
export type PairSink = (a: number, x: IntVariable, b: number, y: IntVariable, limit: number) => void;

/**
 * Removes values that cannot be part of a solution. It must never remove one that can, and once all its
 * variables are fixed it must return false unless its constraint holds. Search does the rest.
 */
export abstract class Propagator implements Undoable {
  readonly variables: IntVariable[];
  /** `NEVER` while it is queued or retired, which makes waking one comparison. */
  wakesOn: number;
  /** What `wakesOn` returns to when it leaves the queue. */
  listensTo: number;
  nextInQueue: Propagator | undefined = undefined;
  visitedAt = 0;
  /** It runs only when no cheap propagator waits. */
  costly = false;

  constructor(variables: IntVariable[], wakesOn: number) {
    this.variables = variables;
    this.wakesOn = wakesOn;
    this.listensTo = wakesOn;
  }

  get retired(): boolean {
    return this.listensTo === NEVER;
  }

  /** False if the constraint cannot hold. It is woken by its own changes too, so one pass is enough. */
  abstract propagate(store: Store): boolean;

  /** Gives the constraints on two variables that follow from it, so that an impossible cycle can be found. */
  implyPairs(_sink: PairSink): void {}

  /** Call when the constraint holds whatever happens next. */
  protected retire(store: Store): true {
    store.trail.remember(this, this.listensTo);
    this.listensTo = NEVER;
    this.wakesOn = NEVER;
    return true;
  }

  undo(listensTo: number): void {
    this.listensTo = listensTo;
    this.wakesOn = listensTo;
  }
}
