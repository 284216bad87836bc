import { floorModulo } from '../numbers.ts';
import { Compound, safeAbove, safeBelow, type Term } from './term.ts';

/** A sum that `Linear` cannot hold: a real one, or a huge one. */
export class Sum extends Compound {
  constructor(left: Term, right: Term) {
    super([left, right], left.whole && right.whole);
  }

  combine(): void {
    const { 0: left, 1: right } = this.parts;
    this.bound(left.min + right.min, left.max + right.max);
  }

  protected restrict(min: number, max: number): boolean {
    const { 0: left, 1: right } = this.parts;
    const rest = (part: Term, other: Term): boolean =>
      part.narrow(safeBelow(min - other.max), safeAbove(max - other.min));
    return rest(left, right) && rest(right, left);
  }
}

/** Zero times an unbounded factor is zero. */
function times(a: number, b: number): number {
  return a === 0 || b === 0 ? 0 : a * b;
}

export class Product extends Compound {
  constructor(left: Term, right: Term) {
    super([left, right], left.whole && right.whole);
  }

  combine(): void {
    const { 0: a, 1: b } = this.parts;
    const corners = [times(a.min, b.min), times(a.min, b.max), times(a.max, b.min), times(a.max, b.max)];
    const least = Math.min(...corners);
    this.bound(a === b ? Math.max(least, 0) : least, Math.max(...corners));
  }

  protected restrict(min: number, max: number): boolean {
    const { 0: a, 1: b } = this.parts;
    if (a === b) return a.narrow(-Math.ceil(Math.sqrt(max)), Math.ceil(Math.sqrt(max)));
    return narrowFactor(a, b, min, max) && narrowFactor(b, a, min, max);
  }
}

function narrowFactor(factor: Term, other: Term, min: number, max: number): boolean {
  if (other.min <= 0 && other.max >= 0 && min <= 0 && max >= 0) return true;
  const [low, high] = quotientBounds(min, max, other);
  return factor.narrow(safeBelow(low), safeAbove(high));
}

/** Bounds on `n / divisor` for `n` in `min..max` and a divisor that is not 0. */
function quotientBounds(min: number, max: number, divisor: Term): [number, number] {
  const spansZero = divisor.min <= 0 && divisor.max >= 0;
  if (divisor.min === 0 && divisor.max === 0) return [0, 0];
  if (spansZero && !divisor.whole) return [-Infinity, Infinity];
  const ends = [divisor.min, divisor.max, ...(spansZero ? [-1, 1] : [])];
  const corners = ends
    .filter((end) => end !== 0 && end >= divisor.min && end <= divisor.max)
    .flatMap((end) => [min / end, max / end]);
  return corners.some(Number.isNaN) ? [-Infinity, Infinity] : [Math.min(...corners), Math.max(...corners)];
}

/** `/` and `div`. Where the divisor is 0 the value is arbitrary: the enclosing comparison rules that case out. */
export class Quotient extends Compound {
  constructor(dividend: Term, divisor: Term, roundsDown: boolean) {
    super([dividend, divisor], roundsDown);
  }

  combine(): void {
    const { 0: dividend, 1: divisor } = this.parts;
    const [min, max] = quotientBounds(dividend.min, dividend.max, divisor);
    if (this.whole) this.bound(Math.floor(min), Math.floor(max));
    else this.bound(min, max);
  }

  protected restrict(min: number, max: number): boolean {
    const { 0: dividend, 1: divisor } = this.parts;
    const by = divisor.min;
    if (by !== divisor.max || by === 0 || !dividend.whole || !divisor.whole) return true;
    const [low, high] = by > 0 ? [min * by, (max + 1) * by - 1] : [(max + 1) * by + 1, min * by];
    return dividend.narrow(safeBelow(low), safeAbove(high));
  }
}

/** `mod`, with the divisor's sign. A divisor of 0 is treated as in `Quotient`. */
export class Remainder extends Compound {
  constructor(dividend: Term, divisor: Term) {
    super([dividend, divisor], dividend.whole && divisor.whole);
  }

  combine(): void {
    const { 0: dividend, 1: divisor } = this.parts;
    const by = divisor.min;
    const finite = Number.isFinite(dividend.max - dividend.min);
    if (by === divisor.max && by !== 0 && finite && Math.floor(dividend.min / by) === Math.floor(dividend.max / by)) {
      this.bound(floorModulo(dividend.min, by), floorModulo(dividend.max, by));
      return;
    }
    const gap = this.whole ? 1 : 0;
    this.bound(Math.min(0, divisor.min + gap), Math.max(0, divisor.max - gap));
  }

  protected restrict(min: number, max: number): boolean {
    const { 0: dividend, 1: divisor } = this.parts;
    const by = divisor.min;
    if (by !== divisor.max || by === 0 || !Number.isFinite(dividend.max - dividend.min)) return true;
    const first = floorModulo(dividend.min, by);
    const last = floorModulo(dividend.max, by);
    const rise = first >= min && first <= max ? 0 : floorModulo(min - first, Math.abs(by));
    const fall = last >= min && last <= max ? 0 : floorModulo(last - max, Math.abs(by));
    return dividend.narrow(dividend.min + rise, dividend.max - fall);
  }
}

export class Absolute extends Compound {
  constructor(operand: Term) {
    super([operand], operand.whole);
  }

  combine(): void {
    const { min, max } = this.parts[0];
    this.bound(Math.max(min, -max, 0), Math.max(-min, max));
  }

  protected restrict(min: number, max: number): boolean {
    const { 0: operand } = this.parts;
    return operand.narrow(operand.min > -min ? min : -max, operand.max < min ? -min : max);
  }
}

/** A function that never falls, such as `round` or `sqrt`. */
export class Rising extends Compound {
  constructor(
    operand: Term,
    private readonly apply: (value: number) => number,
    whole: boolean,
  ) {
    super([operand], whole);
  }

  combine(): void {
    this.bound(this.apply(this.parts[0].min), this.apply(this.parts[0].max));
  }

  protected restrict(): boolean {
    return true;
  }
}
