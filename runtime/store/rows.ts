import type { IntVariable } from './int-variable.ts';
import { Quotient, Remainder } from './terms/arithmetic.ts';
import { Linear } from './terms/linear.ts';
import { AtMost, Equal } from './terms/logic.ts';
import type { Term } from './terms/term.ts';

/** An integer unknown: a variable, a term that is not linear, or a quotient that stands in for `div` and `mod`. */
export type Unknown = object;

/** `weights · unknowns <= limit`. */
export interface Row {
  weights: Map<Unknown, number>;
  limit: number;
}

type Sum = readonly (readonly [weight: number, part: Term])[];

/** Gathers what constraints say in linear terms. Whatever is not linear is an unknown within its bounds. */
export class Rows {
  readonly all: Row[] = [];
  private readonly bounded = new Set<Term>();
  private readonly quotients = new Map<Term, Unknown>();

  /** `least <= sum <= most`; either may be infinite. */
  add(sum: Sum, least: number, most: number): void {
    if (!sum.every(([, part]) => part.whole)) return;
    const weights = new Map<Unknown, number>();
    const constant = sum.reduce((total, [weight, part]) => total + this.spread(weight, part, weights), 0);
    this.between(weights, least - constant, most - constant);
  }

  /** `result = term`, where the term may be a comparison. */
  define(term: Term, result: IntVariable): void {
    term.measure();
    const [left, right] = term.parts;
    const isComparison = term instanceof AtMost || term instanceof Equal;
    const [plus, minus] = isComparison ? [left, right] : [term, result];
    const difference: Sum = [
      [1, plus],
      [-1, minus],
    ];
    if (term instanceof AtMost && result.fixed)
      this.add(difference, result.min ? -Infinity : 1, result.min ? 0 : Infinity);
    else if (!isComparison || (term instanceof Equal && result.min === 1)) this.add(difference, 0, 0);
  }

  private between(weights: Map<Unknown, number>, least: number, most: number): void {
    if (most < Infinity) this.all.push({ weights, limit: most });
    const negated = new Map([...weights].map(([unknown, weight]) => [unknown, -weight]));
    if (least > -Infinity) this.all.push({ weights: negated, limit: -least });
  }

  /** Adds `weight * term` to the weights, and returns its constant part. */
  private spread(weight: number, term: Term, weights: Map<Unknown, number>): number {
    const gain = (unknown: Unknown, by: number): number => {
      weights.set(unknown, (weights.get(unknown) ?? 0) + by);
      return 0;
    };
    if (term.min === term.max) return weight * term.min;
    if (term instanceof Linear) {
      const spreadPart = (total: number, part: Term, i: number): number =>
        total + this.spread(weight * term.weights[i], part, weights);
      return term.parts.reduce(spreadPart, weight * term.constant);
    }
    const [dividend, divisor] = term.parts;
    const divides = term instanceof Remainder || term instanceof Quotient;
    if (divides && dividend.whole && divisor.whole && divisor.min === divisor.max && divisor.min > 0) {
      const quotient = this.quotientOf(term, dividend, divisor.min);
      if (term instanceof Quotient) return gain(quotient, weight);
      return gain(quotient, -weight * divisor.min) + this.spread(weight, dividend, weights);
    }
    if (!this.bounded.has(term)) this.between(new Map([[term, 1]]), term.min, term.max);
    this.bounded.add(term);
    return gain(term, weight);
  }

  private quotientOf(term: Term, dividend: Term, divisor: number): Unknown {
    const known = this.quotients.get(term);
    if (known) return known;
    const quotient = {};
    this.quotients.set(term, quotient);
    const remainder = new Map<Unknown, number>([[quotient, -divisor]]);
    const constant = this.spread(1, dividend, remainder);
    this.between(remainder, -constant, divisor - 1 - constant);
    return quotient;
  }
}
