import type { IntVariable } from './int-variable.ts';
import { Difference } from './propagators/difference.ts';
import type { Store } from './store.ts';

/**
 * Grows chains and trees of differences in linear time. Adding `x[n] < x[n + 1]` lowers the greatest value of
 * every link before it, so n such tells would cost n². A link to a variable that is in no constraint yet cannot
 * make the store fail further back, so that ripple can wait and pass once through all the new links.
 */
export class Chains {
  /** Oldest first. All wait for a ripple in the same direction. */
  private readonly links: Difference[] = [];
  private count = 0;
  private growsUpward = true;

  constructor(private readonly store: Store) {}

  get pending(): boolean {
    return this.count > 0;
  }

  /** Adds `lower + gap <= upper` if it is such a link, and says whether it was. */
  extend(lower: IntVariable, gap: number, upper: IntVariable): boolean {
    const upward = this.count > 0 ? this.growsUpward : !upper.linked;
    const fresh = upward ? upper : lower;
    if (this.store.loose || lower === upper || fresh.linked || lower.min + gap > upper.max) return false;
    if (lower.max + gap <= upper.min) return true;
    if (upward) upper.narrow(lower.min + gap, upper.max);
    else lower.narrow(lower.min, upper.max - gap);
    const link = new Difference(lower, gap, upper);
    this.store.addDifference(link, lower, upper);
    // It counts as queued, so the ripple does not put it on the queue as well.
    link.asleep = false;
    this.links[this.count++] = link;
    this.growsUpward = upward;
    return true;
  }

  /** Sends the ripple back from the newest link. `propagate` must follow, for the older constraints. */
  ripple(): void {
    while (this.count > 0) {
      const link = this.links[--this.count];
      link.propagate();
      link.asleep = true;
    }
  }

  discard(): void {
    this.count = 0;
  }
}
