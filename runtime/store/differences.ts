import type { IntVariable } from './int-variable.ts';
import type { Links } from './links.ts';
import { BOUNDS_CHANGE, MAX_FALLS, MIN_RISES } from './propagator.ts';
import type { Difference } from './propagators/difference.ts';
import { withRoom } from './room.ts';
import type { Store } from './store.ts';

/**
 * Changes to a store in which every constraint is a difference, of kinds that cannot make it fail. They need no
 * level of the trail and no queue of propagators: each bound passes straight to the variable's neighbours.
 *
 * Adding `x[n] < x[n + 1]` lowers the greatest value of every link before it, so n such tells would cost n². That
 * ripple waits, and passes once through all the new links.
 */
export class Differences {
  /** The variables that the last `spread` went through, some more than once. Only the first `size` count. */
  readonly changed = withRoom<IntVariable>();
  size = 0;
  /** How many new links wait for their ripple. Until then, bounds may be too wide. */
  pending = 0;
  /** Oldest first. All wait for a ripple in the same direction. */
  private readonly links = withRoom<Difference>();
  private growsUpward = true;

  constructor(private readonly store: Store) {}

  /** Adds a difference if one of its variables is in no constraint yet and it fits, and says whether it did. */
  extend(link: Difference): boolean {
    const { lower, gap, upper } = link;
    const upward = this.pending > 0 ? this.growsUpward : !upper.linked;
    const least = lower.min + gap;
    if (this.store.loose || lower === upper || (upward ? upper : lower).linked || least > upper.max) return false;
    if (lower.max + gap <= upper.min) return true;
    this.store.addDifference(link);
    if (upward) upper.raise(least);
    else lower.cap(upper.max - gap);
    this.links[this.pending++] = link;
    this.growsUpward = upward;
    return true;
  }

  /** Sends the ripple back from the newest link. */
  ripple(): void {
    this.size = 0;
    while (this.pending > 0) {
      this.tighten(this.growsUpward ? MAX_FALLS : MIN_RISES, this.links[--this.pending]);
    }
    this.spread();
  }

  /** Gives a linked variable a value if that is sure to fit, and says whether it did. No ripple may be pending. */
  fix(variable: IntVariable, value: number): boolean {
    const { store } = this;
    // The bounds are exact, so any value between them has a solution, unless a neighbour has a hole there.
    if (store.loose || store.sieved || store.work > store.workLimit) return false;
    if (!variable.settle(value)) return false;
    this.size = 0;
    this.note(variable, BOUNDS_CHANGE);
    this.spread();
    return true;
  }

  /** Passes a change over a link: a least value upward, or a greatest one downward. */
  private tighten(change: number, { lower, gap, upper }: Difference): void {
    const rises = change === MIN_RISES;
    if (rises ? upper.raise(lower.min + gap) : lower.cap(upper.max - gap)) this.note(rises ? upper : lower, change);
  }

  private note(variable: IntVariable, change: number): void {
    const links = variable.links as Links;
    if (links.unspread === 0) this.changed[this.size++] = variable;
    links.unspread |= change;
  }

  private spread(): void {
    for (let next = 0; next < this.size; next++) {
      const links = this.changed[next].links as Links;
      const { unspread, count, wakesOn, propagators } = links;
      links.unspread = 0;
      this.store.work += count;
      for (let i = 0; i < count; i++) {
        if ((wakesOn[i] & unspread) !== 0) this.tighten(wakesOn[i], propagators[i] as Difference);
      }
    }
  }
}
