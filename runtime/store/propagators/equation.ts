import { Fault } from '../faults.ts';
import type { IntVariable } from '../int-variable.ts';
import { OVERFLOW } from '../numbers.ts';
import { ANY_CHANGE, Propagator } from '../propagator.ts';
import type { Rows } from '../rows.ts';
import type { Store } from '../store.ts';
import { openVariables, type Term } from '../terms/term.ts';

/** A term's bounds with a variable held at one value for a moment, unseen by the trail. */
export function measureWith(term: Term, variable: IntVariable, value: number): void {
  const { min, max } = variable;
  variable.revert(value, value);
  term.measure();
  variable.revert(min, max);
}

/** The value of a term that was measured with all its variables fixed. */
export function exactValue(term: Term): number {
  if (term.min !== term.max) throw new Fault(`overflow: ${OVERFLOW}`);
  return term.min;
}

/** `result = term`, for any whole term. It narrows bounds, and tries each value of the last open variable. */
export class Equation extends Propagator {
  private readonly inputs: IntVariable[];

  constructor(
    private readonly term: Term,
    private readonly result: IntVariable,
  ) {
    const inputs = openVariables(term);
    super([...inputs, result], ANY_CHANGE);
    this.inputs = inputs;
  }

  propagate(store: Store): boolean {
    const { term, result, inputs } = this;
    store.work += 4 + 2 * inputs.length;
    term.measure();
    if (!result.narrow(term.min, term.max)) return false;
    if (term.min === term.max) return this.retire(store);
    if (!term.narrow(result.min, result.max)) return false;
    let open: IntVariable | undefined;
    for (let i = 0; i < inputs.length; i++) {
      if (inputs[i].fixed) continue;
      if (open) return true;
      open = inputs[i];
    }
    if (open) return !(result.fixed || result.holes?.count) || !open.sievable || this.sieve(store, open);
    term.measure();
    return result.fix(exactValue(term));
  }

  override implyRows(rows: Rows): void {
    rows.define(this.term, this.result);
  }

  private sieve(store: Store, variable: IntVariable): boolean {
    const { term, result } = this;
    for (let value = variable.min; value <= variable.max; value = variable.after(value)) {
      store.work++;
      measureWith(term, variable, value);
      if (!result.has(exactValue(term)) && !variable.remove(value)) return false;
    }
    return !result.fixed || this.retire(store);
  }
}
