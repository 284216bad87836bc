import type { IntVariable } from '../store/int-variable.ts';
import type { Store } from '../store/store.ts';
import type { Answer, Budget, Inquiry } from './inquiry.ts';
import { type Draw, valueOrder, variableOrder } from './strategies.ts';

/** What a `choose` asks for. */
export interface Wish {
  variables: readonly IntVariable[];
  order: string;
  values: string;
  /** To be made least (`direction` -1) or greatest (1). */
  goal: { objective: IntVariable; direction: -1 | 1 } | undefined;
}

export interface Picked {
  /** One for each variable; nothing if no solution was found. */
  values: number[] | undefined;
  /** The budget was enough to keep every promise: an even draw, the best objective, or that there is no solution. */
  exact: boolean;
}

/** Picks each variable's value in turn among those that lead to a solution. It leaves its picks in the store. */
export class Picker {
  /** A solution that agrees with every pick so far, to fall back on when the budget runs out. */
  private witness = new Map<IntVariable, number>();
  private exact = true;

  constructor(
    private readonly store: Store,
    private readonly inquiry: Inquiry,
    private readonly budget: Budget,
    private readonly wish: Wish,
    private readonly draw: Draw,
    /** `draw` must be asked only among values that lead to a solution, since every answer will be tried. */
    private readonly exhaustive: boolean,
  ) {}

  pick(): Picked {
    const { variables, goal, order } = this.wish;
    const found = this.store.propagate() && (!this.store.loose && !goal ? true : this.solve());
    if (!found) return { values: undefined, exact: found === false };
    if (goal) this.optimise(goal.objective, goal.direction);
    const next = variableOrder(order, this.draw);
    for (let i = 0; i < variables.length; i++) {
      const variable = order === 'given' ? variables[i] : next(variables);
      if (variable === undefined || variable.fixed) continue;
      if (!variable.fix(this.valueFor(variable)) || !this.store.propagate()) return { values: undefined, exact: false };
    }
    return { values: variables.map(({ min }) => min), exact: this.exact };
  }

  private solve(assume?: () => boolean): Answer {
    const { variables, goal } = this.wish;
    const watched = goal ? [...variables, goal.objective] : variables;
    const keep = (): void => {
      this.witness = new Map(watched.filter(({ fixed }) => fixed).map((variable) => [variable, variable.min]));
    };
    const answer = this.inquiry.satisfiable(watched, this.budget, assume, keep);
    if (answer === undefined) this.exact = false;
    return answer;
  }

  /** Asks for better solutions in growing strides, until a stride of one fails. */
  private optimise(objective: IntVariable, direction: -1 | 1): void {
    const beyond = (value: number): boolean =>
      direction === 1 ? objective.narrow(value, Infinity) : objective.narrow(-Infinity, value);
    // An objective that no constraint reads is in no solution, and may simply take its best value.
    const best = (): number => this.witness.get(objective) ?? (direction === 1 ? objective.max : objective.min);
    for (let stride = 1; this.exact; ) {
      if (this.solve(() => beyond(best() + direction * stride))) stride *= 2;
      else if (stride === 1) break;
      else stride = 1;
    }
    if (beyond(best())) this.store.propagate();
  }

  private valueFor(variable: IntVariable): number {
    const { wish, draw, store } = this;
    if (this.exhaustive && wish.values === 'random') return this.anyFeasible(variable);
    const propose = valueOrder(wish.values, draw);
    for (let tries = 0; this.exact || !this.witness.has(variable); tries++) {
      const value = propose(variable, false);
      const feasible = this.leadsToSolution(variable, value);
      if (feasible) return value;
      if (feasible === undefined) break;
      if (tries === 0 && variable.wide) variable.narrow(...this.inquiry.bounds(variable, this.budget));
      variable.remove(value);
      store.propagate();
    }
    return this.witness.get(variable) ?? variable.min;
  }

  private anyFeasible(variable: IntVariable): number {
    const witness = this.witness;
    if (variable.size > this.budget.left) this.exact = false;
    const feasible = this.exact ? variable.values().filter((value) => this.leadsToSolution(variable, value)) : [];
    if (!this.exact) {
      this.witness = witness;
      return witness.get(variable) ?? variable.min;
    }
    const value = feasible[feasible.length > 1 ? this.draw(feasible.length) : 0];
    this.leadsToSolution(variable, value);
    return value;
  }

  private leadsToSolution(variable: IntVariable, value: number): Answer {
    const { store } = this;
    if (!variable.linked || this.witness.get(variable) === value) return true;
    if (store.loose || this.wish.goal) return this.solve(() => variable.fix(value));
    store.trail.push();
    const holds = variable.fix(value) && store.propagate();
    store.trail.pop();
    return holds;
  }
}
