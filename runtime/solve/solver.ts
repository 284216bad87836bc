import { placed } from '../machine/errors.ts';
import { Hunt } from '../search/hunt.ts';
import { type Outcome, Search } from '../search/search.ts';
import { IntVariable } from '../store/int-variable.ts';
import type { SetVariable } from '../store/set-variable.ts';
import type { Store } from '../store/store.ts';
import { possibleMembers } from '../store/terms/sets.ts';
import type { Variable } from '../store/variable.ts';
import type { Model } from '../tree/model.ts';
import type { Conflict } from '../tree/unit.ts';
import type { Domain, Solution, SolveOptions } from './answers.ts';
import { FIRST_SOLUTION, Problem } from './problem.ts';

/** The work between two pauses: a few milliseconds, after which the caller may look at its clock. */
const SLICE = 50_000;

/** `gave-up`: the limit on failures was reached. */
export type Progress = Outcome | 'gave-up';

/** Finds the solutions of a model's unit 0, one at a time. When optimising, each is better than the last. */
export class Solver {
  /** What propagation alone leaves of each chosen variable; nothing if it already shows a conflict. */
  readonly domains: Record<string, Domain> = {};
  /** The time limit that the model asks for, which the caller keeps. */
  readonly seconds: number;
  readonly optimises: boolean;
  /** Propagation alone has shown that there is no solution. */
  readonly impossible: boolean;
  /** Its value in the last solution. */
  objective: number | undefined = undefined;
  private readonly problem: Problem;
  private readonly store: Store;
  private readonly failureLimit: number;
  private readonly search: Search | undefined;
  /** The hunt for a first solution, from which the search sets out. */
  private hunt: Hunt | undefined;
  private readonly hunted: IntVariable[] = [];
  private huntFailures = 0;

  /** Throws a `ModelError` if unit 0 has no `choose`. */
  constructor(model: Model, options: SolveOptions = {}) {
    const problem = new Problem(model, options);
    const { requests, goal } = problem;
    this.problem = problem;
    this.store = problem.machine.core.store;
    this.impossible = problem.impossible;
    this.optimises = goal !== undefined;
    this.seconds = requests.reduce((least, { seconds }) => Math.min(least, seconds), Infinity);
    this.failureLimit = requests.reduce((least, { failures }) => Math.min(least, failures), Infinity);
    if (problem.impossible) return;
    this.domains = Object.fromEntries(problem.targets.map((target) => [target.name, domainOf(target)]));
    const plan = problem.plan();
    this.search = new Search(this.store, plan);
    this.hunted = problem.toHunt(plan);
    this.hunt = new Hunt(this.store, this.hunted, FIRST_SOLUTION);
    if (!goal) return;
    this.search.bound = () => {
      const { objective: best } = this;
      if (best === undefined) return true;
      return goal.direction === 1
        ? goal.objective.narrow(best + 1, Infinity)
        : goal.objective.narrow(-Infinity, best - 1);
    };
  }

  /** The dead ends so far. */
  get failures(): number {
    return this.huntFailures + (this.search?.failures ?? 0);
  }

  /** Searches for a short while. After `paused`, call it again. */
  next(): Progress {
    return placed(undefined, () => this.advance());
  }

  /** Call after `next` has found one. */
  solution(): Solution {
    return Object.fromEntries(this.problem.targets.map((target) => [target.name, valueIn(target)]));
  }

  /** For a problem without a solution: a small set of rules that clash. It ends the search. */
  clash(): Conflict {
    const { report, teller } = this.problem.machine.core;
    return report.conflicts[0] ?? teller.explain();
  }

  private advance(): Progress {
    const { search, store } = this;
    if (!search) return 'exhausted';
    store.work = 0;
    store.stalled = false;
    if (this.hunt) {
      const outcome = this.hunt.next(SLICE, this.failureLimit);
      this.huntFailures = this.hunt.failures;
      if (outcome !== 'solution') return this.judge(outcome);
      this.problem.startFrom(this.hunted);
      this.hunt.close();
      this.hunt = undefined;
    }
    const { goal } = this.problem;
    if (!goal) search.skipOthers();
    const outcome = search.next(SLICE, this.failureLimit - this.huntFailures);
    if (outcome === 'solution' && goal) this.objective = goal.objective.min;
    return this.judge(outcome);
  }

  private judge(outcome: Outcome): Progress {
    return outcome === 'paused' && this.failures >= this.failureLimit ? 'gave-up' : outcome;
  }
}

function valueIn(target: Variable): Solution[string] {
  if (!(target instanceof IntVariable)) return { has: (target as SetVariable).members.sort((a, b) => a - b) };
  return target.family?.shape.kind === 'bool' ? target.min === 1 : target.min;
}

function domainOf(target: Variable): Domain {
  if (!(target instanceof IntVariable)) {
    const set = target as SetVariable;
    const possible = possibleMembers(set).filter((value) => !set.lacks(value));
    return { has: possible.filter((value) => set.has(value)), open: possible.filter((value) => !set.has(value)) };
  }
  const { min, max, holes } = target;
  const ranges: [number, number][] = [[min, max]];
  for (let value = holes?.base ?? 0; holes?.covers(value); value++) {
    const last = ranges[ranges.length - 1];
    if (value < last[0] || value > max || !holes.has(value)) continue;
    last[1] = value - 1;
    ranges.push([target.after(value), max]);
  }
  return { ranges };
}
