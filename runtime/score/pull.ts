import type { IntVariable } from '../store/int-variable.ts';
import { DateStore, type Separation } from './date-store.ts';

export interface Grip {
  /** These go the whole way together, and so decide how far the pull can go. */
  pulled: readonly number[];
  /** These come along as far as they can. */
  carried: readonly number[];
  held: readonly number[];
}

/**
 * Drags some points of a solution, and moves each of the others as little as it can.
 *
 * In a pull to the right nothing needs to go left, so every date starts with its old value as its least, and the least
 * values after propagation are the answer. A step therefore visits only the points that move, however many there are.
 */
export class Pull {
  private readonly right: DateStore;
  private readonly left: DateStore;

  constructor(
    private readonly written: readonly number[],
    separations: readonly Separation[],
    private readonly grip: Grip,
  ) {
    const side = (restrict: (date: IntVariable, old: number) => void): DateStore => {
      const network = new DateStore(written.length);
      for (const [point, date] of network.dates.entries()) restrict(date, written[point]);
      for (const point of grip.held) network.dates[point].fix(written[point]);
      network.demand(separations);
      return network;
    };
    this.right = side((date, old) => date.narrow(old, Infinity));
    this.left = side((date, old) => date.narrow(-Infinity, old));
  }

  /** Reports the new date of each point that moves. */
  by(units: number, moved: (point: number, date: number) => void): void {
    const { written, grip } = this;
    const rightwards = units > 0;
    const network = rightwards ? this.right : this.left;
    const { store, dates } = network;
    const room = (point: number): number =>
      rightwards ? dates[point].max - written[point] : written[point] - dates[point].min;
    const distance = Math.min(Math.abs(units), ...grip.pulled.map(room));

    network.trying(() => {
      for (const point of [...grip.pulled, ...grip.carried]) {
        const shift = Math.min(distance, room(point));
        if (rightwards) dates[point].narrow(written[point] + shift, Infinity);
        else dates[point].narrow(-Infinity, written[point] - shift);
      }
      store.propagate();
      for (let index = store.trail.start; index < store.trail.size; index++) {
        const date = store.trail.variables[index] as IntVariable;
        moved(date.first, rightwards ? date.min : date.max);
      }
    });
  }
}
