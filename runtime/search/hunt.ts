import { isLinearlyImpossible } from '../store/elimination.ts';
import type { IntVariable } from '../store/int-variable.ts';
import type { Store } from '../store/store.ts';
import { type Outcome, Search, type Strategy } from './search.ts';
import { anySolution, randomValue } from './strategies.ts';

/** The dead ends that the first attempt may meet, and how much more each later one may. */
const FIRST_PATIENCE = 64;
const PATIENCE_GROWTH = 1.5;

/**
 * Looks for any one solution. An attempt that meets too many dead ends is given up, and the next decides first
 * the variables that were most often in a failing constraint (weighted degree). Its limit grows each time, so the
 * hunt is complete. It draws on no stream of the piece, and goes the same way every time.
 */
export class Hunt {
  private search: Search;
  private patience = FIRST_PATIENCE;
  private earlierFailures = 0;
  private noise = 1;
  private readonly places = new Map<IntVariable, number>();
  private readonly weights: number[] = [];

  /** `era` is that of the hints to start from. */
  constructor(
    private readonly store: Store,
    private readonly variables: readonly IntVariable[],
    private readonly era: number,
  ) {
    this.search = this.attempt(anySolution(era));
  }

  get failures(): number {
    return this.earlierFailures + this.search.failures;
  }

  /** As `Search.next`. */
  next(until: number, failures = Infinity): Outcome {
    for (;;) {
      const outcome = this.search.next(until, Math.min(this.patience, failures - this.earlierFailures));
      if (outcome !== 'paused' || this.search.failures < this.patience || this.failures >= failures) return outcome;
      this.search.close();
      if (this.earlierFailures === 0 && isLinearlyImpossible(this.store, this.variables)) return 'exhausted';
      this.earlierFailures += this.search.failures;
      this.patience = Math.ceil(this.patience * PATIENCE_GROWTH);
      this.search = this.attempt(this.learning());
    }
  }

  close(): void {
    this.search.close();
  }

  private attempt(strategy: Strategy): Search {
    return new Search(this.store, { listed: this.variables, strategy, others: [], otherStrategy: strategy });
  }

  private learning(): Strategy {
    const { variables, weights, places, store } = this;
    for (let i = weights.length; i < variables.length; i++) {
      places.set(variables[i], i);
      weights.push(1);
    }
    const plain = anySolution(this.era);
    return {
      variable() {
        let best: IntVariable | undefined;
        let lowest = Infinity;
        store.work += variables.length >> 4;
        for (let i = 0; i < variables.length; i++) {
          const variable = variables[i];
          if (variable.fixed || 2 >= lowest * weights[i]) continue;
          const score = variable.size / weights[i];
          if (score >= lowest) continue;
          best = variable;
          lowest = score;
        }
        return best;
      },
      value: (variable, again) => (variable.wide ? plain.value(variable, again) : randomValue(variable, this.draw)),
      failed(culprits: readonly IntVariable[]): void {
        for (const culprit of culprits) {
          const place = places.get(culprit);
          if (place !== undefined) weights[place]++;
        }
      },
    };
  }

  private readonly draw = (count: number): number => {
    this.noise = (Math.imul(this.noise, 1664525) + 1013904223) | 0;
    return (this.noise >>> 12) % count;
  };
}
