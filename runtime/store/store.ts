import { grouped } from '../tree/numerals.ts';
import { hasImpossibleCycle } from './cycles.ts';
import { isLinearlyImpossible } from './elimination.ts';
import type { Family } from './family.ts';
import { StoreFull } from './faults.ts';
import { MAX_FALLS, MIN_RISES, type Propagator } from './propagator.ts';
import type { Difference } from './propagators/difference.ts';
import { Trail, type Undoable } from './trail.ts';
import type { Variable } from './variable.ts';

const MOST_NEW_MEMBERS = 1_000_000;
const MOST_MEMBERS = 10_000_000;
const MOST_PROPAGATORS = 500_000;

/** A fixpoint that takes this many runs may be stepping through a range, and is searched for a cycle. */
const FIRST_CYCLE_CHECK = 2_000;

class Queue {
  head: Propagator | undefined = undefined;
  private tail: Propagator | undefined = undefined;

  add(propagator: Propagator): void {
    if (this.head === undefined) this.head = propagator;
    else (this.tail as Propagator).nextInQueue = propagator;
    this.tail = propagator;
  }

  take(): Propagator | undefined {
    const propagator = this.head;
    if (propagator === undefined) return undefined;
    this.head = propagator.nextInQueue;
    propagator.nextInQueue = undefined;
    propagator.asleep = !propagator.retired;
    return propagator;
  }
}

/** Runs propagators to a fixpoint, over variables whose changes a trail can take back. */
export class Store implements Undoable {
  readonly trail = new Trail();
  /**
   * False while every propagator is a difference `x + c <= y`. The least values then make a solution, and so do
   * the greatest, so the bounds are exact and nothing needs a search.
   */
  loose = false;
  /** A value has been struck from inside some domain in this unit. */
  sieved = false;
  /** Counts propagator runs and search nodes. Budgets are set in this, never in time, so that runs repeat. */
  work = 0;
  /** Propagation gives up when `work` passes this, and `stalled` says so. */
  workLimit = Infinity;
  stalled = false;
  /** The propagator that failed last. */
  culprit: Propagator | undefined = undefined;
  /** Changes with each walk over the constraints. */
  visit = 0;

  memberCount = 0;
  newMembers = 0;
  readonly overgrown: Family[] = [];
  /** Told of each new member of a family. */
  onMember: ((member: Variable) => void) | undefined = undefined;
  private propagatorCount = 0;
  private readonly cheap = new Queue();
  private readonly costly = new Queue();

  /** Adds a propagator until the present level is popped. `propagate` runs it. */
  add(propagator: Propagator): true {
    this.count();
    this.trail.remember(this, +this.loose);
    this.loose = true;
    for (const variable of propagator.variables) {
      if (!variable.fixed) variable.watch(propagator, propagator.wakesOn);
    }
    this.schedule(propagator);
    return true;
  }

  /** Adds a difference of which the bounds already take account. */
  addDifference(difference: Difference): true {
    this.count();
    difference.lower.link().add(difference, MIN_RISES);
    difference.upper.link().add(difference, MAX_FALLS);
    this.trail.remember(difference, 0);
    return true;
  }

  removeDifference({ lower, upper }: Difference): void {
    lower.links?.undo();
    upper.links?.undo();
    this.propagatorCount--;
  }

  private count(): void {
    if (this.propagatorCount === MOST_PROPAGATORS) {
      throw new StoreFull(`the store holds more than ${grouped(MOST_PROPAGATORS)} constraints`);
    }
    this.propagatorCount++;
  }

  undo(wasLoose: number): void {
    this.loose = wasLoose === 1;
    this.propagatorCount--;
  }

  schedule(propagator: Propagator): void {
    if (!propagator.asleep) return;
    propagator.asleep = false;
    (propagator.costly ? this.costly : this.cheap).add(propagator);
  }

  /** False if the store has no solution, and the level must then be popped. True does not promise one. */
  propagate(): boolean {
    let cycleCheck = FIRST_CYCLE_CHECK;
    for (let runs = 1; ; runs++) {
      const propagator = this.cheap.take() ?? this.costly.take();
      if (propagator === undefined) return true;
      if (propagator.retired) continue;
      this.work++;
      if (!this.run(propagator)) {
        this.culprit = propagator;
        return this.fail();
      }
      if (runs < cycleCheck && (runs < FIRST_CYCLE_CHECK || this.work <= this.workLimit)) continue;
      cycleCheck *= 2;
      if (hasImpossibleCycle(this, propagator.variables, runs)) return this.fail();
      if (runs < 2 * FIRST_CYCLE_CHECK && this.loose && isLinearlyImpossible(this, propagator.variables))
        return this.fail();
      if (this.work > this.workLimit) {
        this.stalled = true;
        return !this.fail();
      }
    }
  }

  private run(propagator: Propagator): boolean {
    if (!propagator.thorough) return propagator.propagate(this);
    propagator.asleep = false;
    const holds = propagator.propagate(this);
    propagator.asleep = !propagator.retired;
    return holds;
  }

  /** Empties the queue after a change was refused. */
  fail(): false {
    while (this.cheap.take() ?? this.costly.take());
    return false;
  }

  countMember(member: Variable): void {
    const { name, local } = (member.family as Family).shape;
    this.onMember?.(member);
    if (++this.newMembers > MOST_NEW_MEMBERS) {
      throw new StoreFull(`one unit names more than ${grouped(MOST_NEW_MEMBERS)} new variables (${name})`);
    }
    if (!local && ++this.memberCount > MOST_MEMBERS) {
      throw new StoreFull(`the store holds more than ${grouped(MOST_MEMBERS)} variables (${name})`);
    }
  }

  /** Between units: frees the family members that hold nothing. False if it has not looked for any. */
  reclaim(): boolean {
    const due = this.overgrown.length > 0;
    if (due) for (const family of this.overgrown.splice(0)) family.sweep();
    this.newMembers = 0;
    return due;
  }
}
