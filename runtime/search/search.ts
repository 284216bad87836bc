import type { IntVariable } from '../store/int-variable.ts';
import type { Store } from '../store/store.ts';

export interface Strategy {
  /** The open variable to decide next; nothing when all are fixed. */
  variable(variables: readonly IntVariable[]): IntVariable | undefined;
  /** The value to try first. `again` says that the last try on this variable failed. */
  value(variable: IntVariable, again: boolean): number;
  /** Told the variables of each constraint that fails. */
  failed?(culprits: readonly IntVariable[]): void;
}

export interface Plan {
  /** Each solution differs from the others in these. */
  listed: readonly IntVariable[];
  strategy: Strategy;
  /** These need only have some value that fits. */
  others: readonly IntVariable[];
  otherStrategy: Strategy;
}

export type Outcome = 'solution' | 'exhausted' | 'paused';

/** A decision's branches, in order. Where a domain can show the hole, `OTHER` stands for both sides. */
const EQUAL = 0;
const OTHER = 1;
const ABOVE = 2;

/**
 * Depth-first search that can pause and go on. While it is open it holds levels of the trail, and at a solution
 * the variables show their values. `close` puts the store back as it was.
 */
export class Search {
  failures = 0;
  /** Applied at every node; it may tighten as solutions are found (branch and bound). */
  bound: (() => boolean) | undefined = undefined;
  private readonly floor: number;
  private readonly variables: IntVariable[] = [];
  private readonly values: number[] = [];
  private readonly branches: number[] = [];
  private depth = 0;
  /** Decisions from this depth on are about the others. */
  private listedDepth = Infinity;
  /** The present node is sound and has not been looked into. */
  private fresh = true;
  private retried: IntVariable | undefined = undefined;

  constructor(
    private readonly store: Store,
    private readonly plan: Plan,
  ) {
    this.floor = store.trail.depth;
  }

  /** Pauses when the store's `work` passes `until`, or at the given number of failures. */
  next(until: number, failures = Infinity): Outcome {
    const { store } = this;
    for (;;) {
      if (store.work++ > until || store.stalled || this.failures >= failures) return 'paused';
      if (!this.fresh) {
        if (this.depth === 0) return 'exhausted';
        this.backtrack();
      } else if (!this.descend()) {
        this.fresh = false;
        return 'solution';
      }
    }
  }

  /** Call after a solution, so that the next one differs in the listed variables. */
  skipOthers(): void {
    if (this.depth <= this.listedDepth) return;
    this.depth = this.listedDepth;
    this.store.trail.popTo(this.floor + this.depth);
  }

  close(): void {
    this.store.trail.popTo(this.floor);
  }

  /** False if nothing is left to decide. */
  private descend(): boolean {
    const { plan, depth } = this;
    if (depth <= this.listedDepth) this.listedDepth = Infinity;
    let { strategy } = plan;
    let variable = this.listedDepth === Infinity ? strategy.variable(plan.listed) : undefined;
    if (variable === undefined) {
      this.listedDepth = Math.min(this.listedDepth, depth);
      strategy = plan.otherStrategy;
      variable = strategy.variable(plan.others);
      if (variable === undefined) return false;
    }
    const value = strategy.value(variable, variable === this.retried);
    this.variables[depth] = variable;
    this.values[depth] = value;
    this.branches[depth] = EQUAL;
    this.depth++;
    this.retried = undefined;
    this.store.trail.push();
    this.enter(variable.fix(value));
    return true;
  }

  private backtrack(): void {
    const top = this.depth - 1;
    const variable = this.variables[top];
    const value = this.values[top];
    const { trail } = this.store;
    trail.pop();
    const split = value > variable.min && value < variable.max && !variable.sievable;
    const branch = ++this.branches[top];
    if (branch > (split ? ABOVE : OTHER)) {
      this.depth = top;
      return;
    }
    if (top < this.listedDepth) this.listedDepth = Infinity;
    this.retried = variable;
    trail.push();
    if (!split) this.enter(variable.remove(value));
    else this.enter(branch === OTHER ? variable.narrow(-Infinity, value - 1) : variable.narrow(value + 1, Infinity));
  }

  private enter(changed: boolean): void {
    const { store, bound } = this;
    this.fresh = changed && (bound === undefined || bound()) ? store.propagate() : store.fail();
    if (this.fresh) return;
    this.failures++;
    if (store.culprit) this.plan.strategy.failed?.(store.culprit.variables);
    store.culprit = undefined;
  }
}
