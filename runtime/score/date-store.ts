import { IntVariable } from '../store/int-variable.ts';
import { postDifference } from '../store/propagators/difference.ts';
import { Store } from '../store/store.ts';

/** `date[to] - date[from] >= least`. */
export interface Separation {
  from: number;
  to: number;
  least: number;
}

/** No chain of a score's durations reaches this far, so a date that may pass it has no bound at all. */
export const HORIZON = 1_050_000_000;

/** A variable for each point of a score. Point 0 is the start of the piece. With only differences, bounds are exact. */
export class DateStore {
  readonly store = new Store();
  /** By point, which is also each one's `first` index. */
  readonly dates: IntVariable[];

  constructor(points: number) {
    const variable = (_: unknown, point: number): IntVariable =>
      point === 0
        ? new IntVariable(this.store, 0, 0)
        : new IntVariable(this.store, -HORIZON, 2 * HORIZON, undefined, point);
    this.dates = Array.from({ length: points }, variable);
    this.store.trail.push();
  }

  /** False if no dates keep them all; the level must then be popped. */
  demand(separations: readonly Separation[]): boolean {
    const { store, dates } = this;
    const posted = separations.every(({ from, to, least }) => postDifference(store, dates[from], least, dates[to]));
    return posted ? store.propagate() : store.fail();
  }

  /** Runs `look` in a level of its own, and takes back whatever it changed. */
  trying<Result>(look: () => Result): Result {
    const { trail } = this.store;
    const depth = trail.depth;
    trail.push();
    const result = look();
    trail.popTo(depth);
    return result;
  }
}
