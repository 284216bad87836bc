import type { IntVariable } from '../int-variable.ts';
import { FIXING, Propagator } from '../propagator.ts';
import type { Store } from '../store.ts';
import type { Rule } from '../terms/global.ts';

/** No two of `variables[i] + offsets[i]` are equal. It strikes each known value from the other items. */
class Distinct extends Propagator {
  /** Items before this place are fixed and have been struck from the rest. */
  private done = 0;
  private readonly progress = {
    undo: (done: number): void => {
      this.done = done;
    },
  };

  constructor(
    variables: IntVariable[],
    private readonly offsets: number[],
  ) {
    super(variables, FIXING);
  }

  propagate(store: Store): boolean {
    const { variables, offsets } = this;
    store.trail.remember(this.progress, this.done);
    for (let i = this.done; i < variables.length; i++) {
      if (!variables[i].fixed) continue;
      const value = variables[i].min + offsets[i];
      // A wide domain may have kept a value that was struck.
      for (let j = 0; j < this.done; j++) if (variables[j].min + offsets[j] === value) return false;
      this.swap(i, this.done++);
      for (let j = this.done; j < variables.length; j++) if (!variables[j].remove(value - offsets[j])) return false;
      store.work += variables.length >> 3;
    }
    return this.hasRoom();
  }

  /** The open items need at least as many values as there are items. */
  private hasRoom(): boolean {
    const { variables, offsets, done } = this;
    if (done === variables.length) return true;
    let min = Infinity;
    let max = -Infinity;
    for (let i = done; i < variables.length; i++) {
      min = Math.min(min, variables[i].min + offsets[i]);
      max = Math.max(max, variables[i].max + offsets[i]);
    }
    const needed = variables.length - done;
    if (max - min >= 2 * variables.length) return true;
    let room = 0;
    for (let value = min; value <= max && room < needed; value++) {
      let i = done;
      while (i < variables.length && !variables[i].has(value - offsets[i])) i++;
      if (i < variables.length) room++;
    }
    return room >= needed;
  }

  private swap(i: number, j: number): void {
    const { variables, offsets } = this;
    [variables[i], variables[j]] = [variables[j], variables[i]];
    [offsets[i], offsets[j]] = [offsets[j], offsets[i]];
  }
}

export const DISTINCT: Rule = {
  admits(values: readonly (number | undefined)[]): boolean {
    const known = values.filter((value) => value !== undefined);
    return new Set(known).size === known.length;
  },
  propagator: (variables: IntVariable[], offsets: number[]): Propagator => new Distinct(variables, offsets),
};
