import type { Formula } from '../tree/formula.ts';
import type { Model } from '../tree/model.ts';
import type { CheckOptions, Interval, Probability } from './answers.ts';
import { greatestChance } from './chance/greatest.ts';
import { Exploration } from './explore/exploration.ts';
import type { Temporal } from './logic/temporal.ts';
import { CAPS, conflictIn, inStages, PILES_TOO_DEEP, unknown } from './stages.ts';
import { Subject } from './subject.ts';

/** Bounds this close count as one value. */
const PRECISION = 1e-9;
const DIGITS = 7;

/** The greatest probability of a formula, and that of its opposite. */
type Chances = [formula: Interval, opposite: Interval];

/** The least and greatest probability of a formula, over all inputs and all fair choices that are not a `prob`. */
export function measureProbability(model: Model, formula: Formula, options: CheckOptions = {}): Probability {
  const subject = new Subject(model, options);
  const sides = [true, false].map((positive) => subject.logic.read(formula, positive));
  const { gaps, assuming } = subject.inputs;
  for (let stage = 0; ; stage++) {
    const cap = CAPS[stage];
    const wide = new Exploration(subject, { cap, forgets: true, weighs: true });
    const above = chancesIn(wide, sides);
    const isLast = stage === CAPS.length - 1 || !wide.capped || wide.limit !== undefined;
    if (!above) {
      const conflict = conflictIn(wide);
      if (conflict || isLast) return conflict ?? unknown(wide, PILES_TOO_DEEP);
      continue;
    }
    if (gaps.length > 0) return unknown(wide, gaps[0]);
    // A capped graph has too many runs, so one with too few must agree with it.
    const narrow = wide.capped && new Exploration(subject, { cap, forgets: false, weighs: true });
    const below = narrow ? chancesIn(narrow, sides) : above;
    const [min, max] = [rounded(1 - above[1].high), rounded(above[0].high)];
    if (below?.every(({ low }, side) => above[side].high - low <= PRECISION)) {
      return { verdict: 'measured', min: Math.min(min, max), max, states: wide.states, assuming };
    }
    const reason =
      wide.limit ?? (wide.capped ? PILES_TOO_DEEP : 'the probabilities settle too slowly to be worked out');
    if (isLast) return { ...unknown(wide, reason), within: { low: min, high: max } };
  }
}

/** Explores until the chances are settled or it is over. Nothing if it meets a conflict. */
function chancesIn(exploration: Exploration, sides: Temporal[]): Chances | undefined {
  const { subject, mostBytes } = exploration;
  let chances: Chances | undefined;
  for (const _ of inStages(exploration)) {
    if (exploration.conflictNode !== undefined) return undefined;
    chances = sides.map((side) => greatestChance(exploration, subject.logic, side, mostBytes)) as Chances;
    if (chances.every(({ low, high }) => high - low <= PRECISION / 100)) break;
  }
  return chances;
}

/** What is nearly certain keeps the digits that say so. */
function rounded(chance: number): number {
  const settled = Math.min(1, Math.max(0, Number(chance.toFixed(10))));
  const short = Number(settled.toPrecision(DIGITS));
  return short === 1 ? settled : short;
}
