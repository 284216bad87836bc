import type { IntVariable } from '../int-variable.ts';
import { ANY_CHANGE, Propagator } from '../propagator.ts';
import type { Store } from '../store.ts';
import type { Term } from '../terms/term.ts';
import { exactValue, measureWith } from './equation.ts';

/** The most pairs of values for which results are remembered. */
export const LARGEST_MAPPING = 128 * 128;

/** With both inputs open, the pairs are gone through only when they are this few. */
const PAIR_LIMIT = 64;

/**
 * `result = f(a, b)` over small domains, such as an interval modulo 12. It keeps exactly the values that have
 * a partner, which reasoning on bounds cannot do. Each pair is worked out once.
 */
export class Mapping extends Propagator {
  private readonly results: (number | undefined)[][] = [];
  private readonly aBase: number;
  private readonly bBase: number;
  private readonly resultBase: number;
  /** For each value of `b` and of the result, the last run in which it had a partner. */
  private readonly bSeen: number[];
  private readonly resultSeen: number[];
  private run = 0;

  constructor(
    private readonly term: Term,
    private readonly a: IntVariable,
    private readonly b: IntVariable,
    private readonly result: IntVariable,
  ) {
    super([a, b, result], ANY_CHANGE);
    this.aBase = a.min;
    this.bBase = b.min;
    this.resultBase = result.min;
    this.bSeen = new Array<number>(b.max - b.min + 1).fill(0);
    this.resultSeen = new Array<number>(result.max - result.min + 1).fill(0);
  }

  propagate(store: Store): boolean {
    const { a, b, result, bSeen, resultSeen, bBase, resultBase } = this;
    if (!a.fixed && !b.fixed && a.size * b.size > PAIR_LIMIT) return this.narrowBounds();
    const run = ++this.run;
    for (let x = a.min; x <= a.max; x = a.after(x)) {
      this.results[x - this.aBase] ??= new Array(bSeen.length).fill(undefined);
      const row = this.results[x - this.aBase];
      let supported = false;
      for (let y = b.min; y <= b.max; y = b.after(y)) {
        row[y - bBase] ??= this.calculate(x, y);
        const value = row[y - bBase] as number;
        if (!result.has(value)) continue;
        supported = true;
        bSeen[y - bBase] = run;
        resultSeen[value - resultBase] = run;
      }
      store.work++;
      if (!supported && !a.remove(x)) return false;
    }
    return keepSeen(b, bSeen, bBase, run) && keepSeen(result, resultSeen, resultBase, run);
  }

  private narrowBounds(): boolean {
    const { term, result } = this;
    term.measure();
    return result.narrow(term.min, term.max) && term.narrow(result.min, result.max);
  }

  private calculate(x: number, y: number): number {
    const { a, b, term } = this;
    const { min, max } = a;
    a.revert(x, x);
    measureWith(term, b, y);
    a.revert(min, max);
    return exactValue(term) | 0;
  }
}

function keepSeen(variable: IntVariable, seen: readonly number[], base: number, run: number): boolean {
  for (let value = variable.min; value <= variable.max; value = variable.after(value)) {
    if (seen[value - base] !== run && !variable.remove(value)) return false;
  }
  return true;
}
