import { IntVariable, LARGEST_INT } from '../int-variable.ts';
import { Links } from '../links.ts';
import { BOUNDS_CHANGE, FIXING, Propagator } from '../propagator.ts';
import type { SetVariable } from '../set-variable.ts';

/** Filling a set up to its size spells out every value, so it is left to search in a wider one. */
const FILL_LIMIT = 4096;

/**
 * Shows a set to the integer constraints: as its size, and as a truth value for each possible member that a
 * constraint has asked about. Search then needs to know nothing of sets.
 */
export class Membership extends Propagator {
  readonly size: IntVariable;
  /** The values of `variables`, whose first entry is the size. */
  private readonly values: number[] = [0];
  readonly flags = new Map<number, IntVariable>();

  static of(set: SetVariable): Membership {
    return set.membership ?? new Membership(set);
  }

  private constructor(private readonly set: SetVariable) {
    super([], BOUNDS_CHANGE);
    this.size = this.adopt(set.count, this.most());
    set.touch();
    set.membership = this;
    set.store.trail.remember({ undo: () => (set.membership = undefined) }, 0);
    set.store.add(this);
  }

  /** 1 if the value is a member. */
  flag(value: number): IntVariable {
    let flag = this.flags.get(value);
    if (flag) return flag;
    flag = this.adopt(0, 1);
    flag.watch(this, FIXING);
    this.values.push(value);
    this.flags.set(value, flag);
    this.set.store.trail.remember(this.lastFlag, 0);
    this.set.touch();
    return flag;
  }

  propagate(): boolean {
    const { set, size, values, variables } = this;
    for (let i = 1; i < variables.length; i++) {
      const flag = variables[i];
      if (flag.fixed) {
        if (!(flag.min === 1 ? set.include(values[i]) : set.exclude(values[i]))) return false;
      } else if (set.has(values[i])) flag.fix(1);
      else if (set.lacks(values[i])) flag.fix(0);
    }
    const most = this.most();
    if (!size.narrow(set.count, most)) return false;
    if (size.max === set.count) set.close();
    else if (size.min === most && set.capacity <= FILL_LIMIT) {
      const { min, max } = set.family.shape;
      for (let value = min; value <= max; value++) if (!set.lacks(value)) set.include(value);
    }
    return true;
  }

  private readonly lastFlag = {
    undo: (): void => {
      this.flags.delete(this.values.pop() as number);
      this.variables.pop();
    },
  };

  private most(): number {
    const { set } = this;
    return set.closed ? set.count : Math.min(set.capacity - set.strangers.length, LARGEST_INT);
  }

  private adopt(min: number, max: number): IntVariable {
    const variable = new IntVariable(this.set.store, min, max);
    variable.links = new Links();
    variable.links.owner = this.set;
    this.variables.push(variable);
    return variable;
  }
}
