import type { IntVariable } from '../int-variable.ts';
import { BOUNDS_CHANGE, Propagator } from '../propagator.ts';
import type { Store } from '../store.ts';
import { openVariables, type Term } from '../terms/term.ts';
import { exactValue } from './equation.ts';

/** `flag` is the truth of a comparison. Once the flag is fixed, `commit` posts the comparison or its opposite. */
export class Switch extends Propagator {
  constructor(
    private readonly comparison: Term,
    private readonly flag: IntVariable,
    private readonly commit: (truth: 0 | 1) => boolean,
  ) {
    super([...openVariables(comparison), flag], BOUNDS_CHANGE);
  }

  propagate(store: Store): boolean {
    const { comparison, flag, variables } = this;
    if (flag.fixed) return this.retire(store) && this.commit(flag.min as 0 | 1);
    comparison.measure();
    const decided = comparison.min === comparison.max || variables.every((one) => one.fixed || one === flag);
    return !decided || (this.retire(store) && flag.fix(exactValue(comparison)));
  }
}
