import type { IntVariable } from './int-variable.ts';
import type { Rows } from './rows.ts';
import type { Store } from './store.ts';
import type { Undoable } from './trail.ts';

// What can happen to a domain, as bits.
export const MIN_RISES = 1;
export const MAX_FALLS = 2;
export const HOLE_OPENS = 4;
export const FIXING = 8;
export const BOUNDS_CHANGE = MIN_RISES | MAX_FALLS;
export const ANY_CHANGE = BOUNDS_CHANGE | HOLE_OPENS;

/** Receives `a * x + b * y <= limit`. */
export type PairSink = (a: number, x: IntVariable, b: number, y: IntVariable, limit: number) => void;

/**
 * Removes values that cannot be part of a solution. It must never remove one that can, and once all its
 * variables are fixed it must return false unless its constraint holds. Search does the rest.
 */
export abstract class Propagator implements Undoable {
  readonly variables: IntVariable[];
  /** Neither queued nor retired, so a change can wake it. */
  asleep = true;
  retired = false;
  /** It runs only when no cheap propagator waits. */
  costly = false;
  /** One run leaves nothing for a second, so its own changes need not wake it. */
  thorough = false;
  nextInQueue: Propagator | undefined = undefined;
  visitedAt = 0;
  /** The changes to its variables that wake it. */
  readonly wakesOn: number;

  constructor(variables: IntVariable[], wakesOn: number) {
    this.variables = variables;
    this.wakesOn = wakesOn;
  }

  /** False if the constraint cannot hold. */
  abstract propagate(store: Store): boolean;

  /** Gives the constraints on two variables that follow from it, so that an impossible cycle can be found. */
  implyPairs(_sink: PairSink): void {}

  /** Gives the linear constraints that follow from it. */
  implyRows(_rows: Rows): void {}

  /** Call when the constraint holds whatever happens next. */
  protected retire(store: Store): true {
    store.trail.remember(this, 0);
    this.retired = true;
    this.asleep = false;
    return true;
  }

  undo(): void {
    this.retired = false;
    this.asleep = true;
  }
}
