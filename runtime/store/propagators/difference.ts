import type { IntVariable } from '../int-variable.ts';
import { BOUNDS_CHANGE, type PairSink, Propagator } from '../propagator.ts';
import type { Rows } from '../rows.ts';
import type { Store } from '../store.ts';

/** `lower + gap <= upper`. */
export class Difference extends Propagator {
  constructor(
    readonly lower: IntVariable,
    readonly gap: number,
    readonly upper: IntVariable,
  ) {
    super([lower, upper], BOUNDS_CHANGE);
  }

  propagate(): boolean {
    const { lower, gap, upper } = this;
    if (lower.max > upper.max - gap && !lower.narrow(lower.min, upper.max - gap)) return false;
    return upper.min >= lower.min + gap || upper.narrow(lower.min + gap, upper.max);
  }

  /** A difference never retires, so this is its removal. */
  override undo(): void {
    this.lower.store.removeDifference(this);
  }

  override implyRows(rows: Rows): void {
    rows.add(
      [
        [1, this.upper],
        [-1, this.lower],
      ],
      this.gap,
      Infinity,
    );
  }

  override implyPairs(sink: PairSink): void {
    sink(1, this.lower, -1, this.upper, -this.gap);
  }
}

/** Tells `lower + gap <= upper`. */
export function postDifference(store: Store, lower: IntVariable, gap: number, upper: IntVariable): boolean {
  if (lower === upper) return gap <= 0;
  if (!lower.narrow(lower.min, upper.max - gap) || !upper.narrow(lower.min + gap, upper.max)) return false;
  return lower.max + gap <= upper.min || store.addDifference(new Difference(lower, gap, upper));
}
