import { countBits } from '../holes.ts';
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

  /** The open items need as many values as there are items. If there are just enough, each value must be taken. */
  private hasRoom(): boolean {
    const { variables, offsets, done } = this;
    const needed = variables.length - done;
    if (needed === 0) return true;
    let min = variables[done].min + offsets[done];
    let max = min;
    for (let i = done; i < variables.length; i++) {
      min = Math.min(min, variables[i].min + offsets[i]);
      max = Math.max(max, variables[i].max + offsets[i]);
    }
    if (max - min >= 32) return max - min + 1 >= needed;
    let once = 0;
    let twice = 0;
    for (let i = done; i < variables.length; i++) {
      const bits = variables[i].bits(min - offsets[i]);
      twice |= once & bits;
      once |= bits;
    }
    const room = countBits(once);
    if (room !== needed || once === twice) return room >= needed;
    for (let i = done; i < variables.length; i++) {
      const only = variables[i].bits(min - offsets[i]) & ~twice;
      if (only !== 0 && !variables[i].fix(min - offsets[i] + 31 - Math.clz32(only))) return false;
    }
    return true;
  }

  private swap(i: number, j: number): void {
    const { variables, offsets } = this;
    const variable = variables[i];
    const offset = offsets[i];
    variables[i] = variables[j];
    offsets[i] = offsets[j];
    variables[j] = variable;
    offsets[j] = offset;
  }
}

export const DISTINCT: Rule = {
  admits(values: readonly (number | undefined)[]): boolean {
    const known = values.filter((value) => value !== undefined);
    return new Set(known).size === known.length;
  },
  propagator: (variables: IntVariable[], offsets: number[]): Propagator => new Distinct(variables, offsets),
};
