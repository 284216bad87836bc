import { componentOf } from '../store/component.ts';
import { IntVariable } from '../store/int-variable.ts';
import { post } from '../store/post.ts';
import type { Store } from '../store/store.ts';
import { compare } from '../store/terms/build.ts';
import { Equal } from '../store/terms/logic.ts';
import { Constant, type Operand, openVariables } from '../store/terms/term.ts';
import { Hunt } from './hunt.ts';

/** An amount of work that several searches draw on. */
export class Budget {
  /** Dead ends that are still allowed. */
  failures = Infinity;

  constructor(public left: number) {}
}

/** `undefined` stands for "the budget ran out". */
export type Answer = boolean | undefined;

/** Answers exact questions about the store by looking for solutions, and leaves the store as it was. */
export class Inquiry {
  /** The hints of one unit must not steer the next, or a restored run could spend its budget differently. */
  private era = 0;
  /** Changes whenever the store learns something that may remove solutions. */
  private version = 0;
  /** The variables of the last solution, and the version of the store that it solved. */
  private solved: readonly IntVariable[] = [];
  private solvedAt = -1;

  constructor(private readonly store: Store) {}

  beginUnit(): void {
    this.era = ++this.version;
  }

  noteChange(): void {
    this.version++;
  }

  /**
   * Whether some solution fits the assumption, looking only at what is linked to `seeds`. If one does, the
   * variables' hints hold it, and `onSolution` sees it in the variables themselves.
   */
  satisfiable(seeds: readonly IntVariable[], budget: Budget, assume?: () => boolean, onSolution?: () => void): Answer {
    const { store } = this;
    const { trail, work, workLimit } = store;
    const { depth } = trail;
    if (budget.left <= 0 || budget.failures <= 0) return undefined;
    store.workLimit = work + budget.left;
    trail.push();
    try {
      // The component is taken first: what the assumption fixes would hide the constraints behind it.
      const before = componentOf(store, seeds).variables;
      if (assume && !assume()) return store.fail();
      if (!store.propagate()) return false;
      if (store.stalled) return undefined;
      if (!store.loose && !onSolution) return true;
      const changed = trail.variables
        .slice(trail.start, trail.size)
        .filter((variable) => variable instanceof IntVariable);
      const open = componentOf(store, [...seeds, ...before, ...changed]).variables;
      const found = this.search(open, budget);
      if (found) {
        this.note(before);
        onSolution?.();
      }
      return found;
    } finally {
      store.fail();
      trail.popTo(depth);
      budget.left -= store.work - work;
      store.workLimit = workLimit;
      store.stalled = false;
    }
  }

  /** Whether every solution satisfies the constraint. */
  entails(constraint: Operand, budget: Budget): Answer {
    if (typeof constraint === 'number') return constraint === 1;
    if (constraint instanceof Equal && constraint.parts[0].whole && constraint.parts[1] instanceof Constant) {
      // The opposite of each side is linear, which the opposite of the whole is not.
      const [sum, value] = constraint.parts;
      // Both are built first, since a search leaves the bounds of a term as they were at its last node.
      const [notAbove, notBelow] = [compare('<=', sum, value.min), compare('>=', sum, value.min)];
      return this.entails(notAbove, budget) && this.entails(notBelow, budget);
    }
    const opposite = (): boolean => post(this.store, constraint, 0);
    const counterexample = this.satisfiable(openVariables(constraint), budget, opposite);
    return counterexample === undefined ? undefined : !counterexample;
  }

  /** The one value that the solutions leave to a linked variable; false if they leave several, or none. */
  onlyValue(variable: IntVariable, budget: Budget): number | false | undefined {
    const { links } = variable;
    if (!links || links.ambiguousAt === this.version) return false;
    const first = links.hintedAt === this.era && this.solvedAt === this.version && this.solved.includes(variable);
    const found = first || this.satisfiable([variable], budget);
    if (!found) return found;
    const value = links.hint;
    for (const [min, max] of [
      [value + 1, Infinity],
      [-Infinity, value - 1],
    ]) {
      const other = this.satisfiable([variable], budget, () => variable.narrow(min, max));
      if (other !== false) return other && false;
    }
    return value;
  }

  /** The least and the greatest value in any solution, or the best bounds that the budget allowed. */
  bounds(variable: IntVariable, budget: Budget): [number, number] {
    const [min, max] = [this.extreme(variable, -1, budget), this.extreme(variable, 1, budget)];
    // They cross in a store that has no solution.
    return min <= max ? [min, max] : [variable.min, variable.max];
  }

  private extreme(variable: IntVariable, direction: -1 | 1, budget: Budget): number {
    // Both are measured along the direction: `reached` is in a solution, and nothing lies beyond `limit`.
    let limit = direction * (direction === 1 ? variable.max : variable.min);
    let reached = direction * (direction === 1 ? variable.min : variable.max);
    for (let target = limit; reached < limit; target = Math.ceil((reached + limit) / 2)) {
      const assume = (): boolean =>
        direction === 1 ? variable.narrow(target, Infinity) : variable.narrow(-Infinity, -target);
      const found = this.satisfiable([variable], budget, assume);
      if (found === undefined) break;
      if (found) reached = target;
      else limit = target - 1;
    }
    return direction * limit + 0;
  }

  private search(variables: readonly IntVariable[], budget: Budget): Answer {
    const search = new Hunt(this.store, variables, this.era);
    const outcome = search.next(this.store.workLimit, budget.failures);
    budget.failures -= search.failures;
    return outcome === 'paused' ? undefined : outcome === 'solution';
  }

  /** Keeps the solution as hints. Where it differs from the last one of the same store, the variable is not known. */
  private note(variables: readonly IntVariable[]): void {
    const { era, version } = this;
    const comparable = this.solvedAt === version ? new Set(this.solved) : undefined;
    const fixed = variables.filter((variable) => variable.fixed);
    for (const variable of fixed) {
      const { links } = variable;
      if (!links) continue;
      if (links.hint !== variable.min && comparable?.has(variable)) links.ambiguousAt = version;
      links.hint = variable.min;
      links.hintedAt = era;
    }
    this.solved = fixed;
    this.solvedAt = version;
  }
}
