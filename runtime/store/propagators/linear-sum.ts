import type { IntVariable } from '../int-variable.ts';
import { BOUNDS_CHANGE, FIXING, type PairSink, Propagator } from '../propagator.ts';
import type { Rows } from '../rows.ts';
import type { Store } from '../store.ts';

/** Longer sums give too many pairs, each too weak, to be worth a look for cycles. */
const PAIR_LIMIT = 5;

/** `least <= weights · variables <= most`, on bounds. Either limit may be infinite. No variable stands twice. */
export class LinearSum extends Propagator {
  constructor(
    private readonly weights: readonly number[],
    variables: IntVariable[],
    private readonly least: number,
    private readonly most: number,
  ) {
    super(variables, BOUNDS_CHANGE);
  }

  propagate(store: Store): boolean {
    const { weights, variables } = this;
    let min = 0;
    let max = 0;
    let widest = 0;
    for (let i = 0; i < variables.length; i++) {
      const a = weights[i] * variables[i].min;
      const b = weights[i] * variables[i].max;
      min += Math.min(a, b);
      max += Math.max(a, b);
      widest = Math.max(widest, Math.abs(b - a));
    }
    store.work += variables.length >> 3;
    if (min >= this.least && max <= this.most) return this.retire(store);
    const up = this.most - min;
    const down = max - this.least;
    if (up < 0 || down < 0) return false;
    if (up >= widest && down >= widest) return true;
    for (let i = 0; i < variables.length; i++) {
      const variable = variables[i];
      const weight = weights[i];
      const rise = Math.floor(weight > 0 ? up / weight : down / -weight);
      const fall = Math.floor(weight > 0 ? down / weight : up / -weight);
      if (!variable.narrow(variable.max - fall, variable.min + rise)) return false;
    }
    return true;
  }

  override implyRows(rows: Rows): void {
    const sum = this.variables.map((variable, i) => [this.weights[i], variable] as const);
    rows.add(sum, this.least, this.most);
  }

  override implyPairs(sink: PairSink): void {
    const { variables } = this;
    if (variables.length > PAIR_LIMIT) return;
    for (const [sign, limit] of [
      [1, this.most],
      [-1, -this.least],
    ]) {
      if (limit === Infinity) continue;
      const weights = this.weights.map((weight) => sign * weight);
      const floors = variables.map(({ min, max }, i) => weights[i] * (weights[i] > 0 ? min : max));
      const slack = limit - floors.reduce((sum, floor) => sum + floor);
      for (let i = 0; i < variables.length; i++) {
        for (let j = 0; j < i; j++) {
          sink(weights[i], variables[i], weights[j], variables[j], slack + floors[i] + floors[j]);
        }
      }
    }
  }
}

/** `weights · variables != value`. */
export class UnequalSum extends Propagator {
  constructor(
    private readonly weights: readonly number[],
    variables: IntVariable[],
    private readonly value: number,
  ) {
    super(variables, FIXING);
  }

  propagate(store: Store): boolean {
    const { weights, variables } = this;
    let rest = this.value;
    let open = -1;
    for (let i = 0; i < variables.length; i++) {
      if (variables[i].fixed) rest -= weights[i] * variables[i].min;
      else if (open >= 0) return true;
      else open = i;
    }
    if (open < 0) return rest !== 0;
    const forbidden = rest / weights[open];
    if (!Number.isInteger(forbidden)) return this.retire(store);
    return variables[open].remove(forbidden) && (variables[open].has(forbidden) || this.retire(store));
  }
}
