import { countBits } from '../holes.ts';
import type { IntVariable } from '../int-variable.ts';
import { ANY_CHANGE, Propagator } from '../propagator.ts';
import type { Rows } from '../rows.ts';
import type { Store } from '../store.ts';
import type { Term } from '../terms/term.ts';
import { exactValue, measureWith } from './equation.ts';

/** Each domain is handled as the bits of one word. */
export const MAPPING_SPAN = 32;

/** The pairs are gone through only when they are this few; until then there is little to strike. */
const PAIR_LIMIT = 48;

const UNKNOWN = -1;
/** A result that lies outside the result's domain. */
const OUTSIDE = MAPPING_SPAN;

/**
 * `result = f(a, b)` over small domains, such as an interval modulo 12. It keeps exactly the values that have
 * a partner, which reasoning on bounds cannot do. Each pair is worked out once.
 */
export class Mapping extends Propagator {
  /** For each pair, the result's bit. */
  private readonly results: Int8Array;
  private readonly aBase: number;
  private readonly bBase: number;
  private readonly bSpan: number;
  private readonly resultBase: number;

  constructor(
    private readonly term: Term,
    private readonly a: IntVariable,
    private readonly b: IntVariable,
    private readonly result: IntVariable,
  ) {
    super([a, b, result], ANY_CHANGE);
    this.thorough = true;
    this.aBase = a.min;
    this.bBase = b.min;
    this.bSpan = b.max - b.min + 1;
    this.resultBase = result.min;
    this.results = new Int8Array((a.max - a.min + 1) * this.bSpan).fill(UNKNOWN);
  }

  propagate(store: Store): boolean {
    const { a, b, result, results, bSpan } = this;
    const aBits = a.bits(this.aBase);
    const bBits = b.bits(this.bBase);
    const resultBits = result.bits(this.resultBase);
    const aSize = countBits(aBits);
    const bSize = countBits(bBits);
    if (aSize * bSize > PAIR_LIMIT && countBits(resultBits) > 1) return true;
    store.work += (aSize * bSize) >> 4;
    let aKept = 0;
    let bKept = 0;
    let resultKept = 0;
    for (let xs = aBits; xs !== 0; xs &= xs - 1) {
      const x = 31 - Math.clz32(xs & -xs);
      for (let ys = bBits; ys !== 0; ys &= ys - 1) {
        const y = 31 - Math.clz32(ys & -ys);
        let bit = results[x * bSpan + y];
        if (bit === UNKNOWN) bit = this.calculate(x, y);
        if (bit === OUTSIDE || (resultBits & (1 << bit)) === 0) continue;
        aKept |= 1 << x;
        bKept |= 1 << y;
        resultKept |= 1 << bit;
      }
    }
    if (aKept === 0) return false;
    if (aKept !== aBits) a.keepBits(this.aBase, aKept);
    if (bKept !== bBits) b.keepBits(this.bBase, bKept);
    if (resultKept !== resultBits) result.keepBits(this.resultBase, resultKept);
    return true;
  }

  override implyRows(rows: Rows): void {
    rows.define(this.term, this.result);
  }

  private calculate(x: number, y: number): number {
    const { a, b, term } = this;
    const { min, max } = a;
    a.revert(this.aBase + x, this.aBase + x);
    measureWith(term, b, this.bBase + y);
    a.revert(min, max);
    const bit = exactValue(term) - this.resultBase;
    this.results[x * this.bSpan + y] = bit >= 0 && bit < MAPPING_SPAN ? bit : OUTSIDE;
    return this.results[x * this.bSpan + y];
  }
}
