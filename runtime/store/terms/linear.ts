import { Compound, measured, type Operand, type Term } from './term.ts';

/** A weighted sum of whole terms, small enough that no partial sum can lose a digit. */
export class Linear extends Compound {
  constructor(
    readonly weights: readonly number[],
    parts: readonly Term[],
    readonly constant: number,
  ) {
    super(parts);
  }

  /** `addend` has at most 32 bits, for which the limit on a sum leaves room. */
  plus(addend: number): Linear {
    return measured(new Linear(this.weights, this.parts, this.constant + addend));
  }

  combine(): void {
    let min = this.constant;
    let max = this.constant;
    for (let i = 0; i < this.parts.length; i++) {
      const weight = this.weights[i];
      const part = this.parts[i];
      min += weight * (weight > 0 ? part.min : part.max);
      max += weight * (weight > 0 ? part.max : part.min);
    }
    this.min = min;
    this.max = max;
  }

  protected restrict(min: number, max: number): boolean {
    // A variable may have changed since `measure`, and the slack must fit the bounds that the loop reads.
    this.combine();
    const up = max - this.min;
    const down = this.max - min;
    if (up < 0 || down < 0) return false;
    // A part that an earlier one has tightened, through a shared variable, only gets wider limits.
    for (let i = 0; i < this.parts.length; i++) {
      const part = this.parts[i];
      const weight = this.weights[i];
      const rise = Math.floor(weight > 0 ? up / weight : down / -weight);
      const fall = Math.floor(weight > 0 ? down / weight : up / -weight);
      if (!part.narrow(part.max - fall, part.min + rise)) return false;
    }
    return true;
  }
}

const SAFE_TOTAL = 2 ** 51;

/** The sum of `weights[i] * operands[i]`, flattened; nothing if it is not whole, or too large to be exact. */
export function weightedSum(weights: readonly number[], operands: readonly Operand[]): Operand | undefined {
  const byPart = new Map<Term, number>();
  let constant = 0;
  let magnitude = 0;
  const gather = (weight: number, operand: Operand): boolean => {
    if (typeof operand === 'number') {
      constant += weight * operand;
      magnitude += Math.abs(weight * operand);
      return Number.isInteger(operand);
    }
    if (operand instanceof Linear) {
      return gather(weight, operand.constant) && operand.parts.every((p, i) => gather(weight * operand.weights[i], p));
    }
    byPart.set(operand, (byPart.get(operand) ?? 0) + weight);
    magnitude += Math.abs(weight) * Math.max(1, -operand.min, operand.max);
    return operand.whole;
  };
  const whole = operands.every((operand, i) => Number.isInteger(weights[i]) && gather(weights[i], operand));
  if (!whole || !(magnitude < SAFE_TOTAL)) return undefined;
  const parts = [...byPart.keys()].filter((part) => byPart.get(part) !== 0);
  const merged = parts.map((part) => byPart.get(part) as number);
  if (parts.length === 0) return constant;
  if (parts.length === 1 && merged[0] === 1 && constant === 0) return parts[0];
  return measured(new Linear(merged, parts, constant));
}
