import { IntVariable, LARGEST_INT } from './int-variable.ts';
import { postDifference } from './propagators/difference.ts';
import { Equation, exactValue, measureWith } from './propagators/equation.ts';
import { LinearSum, UnequalSum } from './propagators/linear-sum.ts';
import { MAPPING_SPAN, Mapping } from './propagators/mapping.ts';
import { Switch } from './propagators/switch.ts';
import type { Store } from './store.ts';
import { all, any, not } from './terms/build.ts';
import { Global } from './terms/global.ts';
import { Linear } from './terms/linear.ts';
import { AtMost, Equal, Junction, Not, Within } from './terms/logic.ts';
import { Constant, type Operand, openVariables, type Term } from './terms/term.ts';

/** Adds a constraint, or its opposite, choosing the propagators for it. False if it cannot hold. */
export function post(store: Store, constraint: Operand, truth: 0 | 1 = 1): boolean {
  if (typeof constraint === 'number') return constraint === truth;
  if (constraint instanceof IntVariable) return constraint.fix(truth);
  if (constraint instanceof Not) return post(store, constraint.parts[0], truth === 1 ? 0 : 1);
  if (constraint instanceof Junction && constraint.decidedBy !== truth) {
    return constraint.parts.every((part) => post(store, part, truth));
  }
  constraint.measure();
  if (constraint.min === constraint.max) return constraint.min === truth;
  const open = openVariables(constraint);
  if (open.length === 1) {
    if (!constraint.narrow(truth, truth)) return false;
    constraint.measure();
    if (constraint.min === constraint.max) return constraint.min === truth;
    if (open[0].sievable) return sieve(constraint, open[0], truth);
  }
  if (open.length > 1 && open.some(({ wide }) => wide) && hasCases(constraint, truth)) {
    if (!post(store, byCases(store, constraint), truth)) return false;
    if (constraint instanceof Junction) return true;
  }
  return postSpecial(store, constraint, truth) ?? define(store, constraint, new IntVariable(store, truth, truth));
}

function hasCases(constraint: Term, truth: number): boolean {
  if (constraint instanceof Junction) return true;
  const [sum, value] = constraint.parts;
  return (
    truth === 0 && constraint instanceof Equal && sum instanceof Linear && value instanceof Constant && value.whole
  );
}

/**
 * The same constraint over flags, one for each comparison in it. Search then goes through the cases of `x != y`
 * or `x < y or y < z`, each of which propagation can settle, and not through the values of a wide domain.
 */
function byCases(store: Store, term: Term): Operand {
  const [left, right] = term.parts;
  if (term instanceof IntVariable) return term;
  if (term instanceof Not) return not(byCases(store, left));
  if (term instanceof Junction)
    return (term.decidedBy === 1 ? any : all)(term.parts.map((part) => byCases(store, part)));
  const splits = term instanceof Equal && left instanceof Linear && right instanceof Constant && right.whole;
  const sides = splits
    ? [new AtMost([left, right]), new Not([new AtMost([left, new Constant(right.min - 1)])])]
    : [term];
  return all(
    sides.map((side) => {
      const flag = new IntVariable(store, 0, 1);
      store.add(new Switch(side, flag, (truth) => post(store, side, truth)));
      return flag;
    }),
  );
}

/** A constraint on one small domain needs no propagator. */
function sieve(constraint: Term, variable: IntVariable, truth: number): boolean {
  return variable.values().every((value) => {
    measureWith(constraint, variable, value);
    return exactValue(constraint) === truth || variable.remove(value);
  });
}

/** Nothing if the constraint has no propagator of its own. */
function postSpecial(store: Store, constraint: Term, truth: number): boolean | undefined {
  if (constraint instanceof Global && truth === 1 && constraint.parts.every(fitsVariable)) {
    const items = constraint.parts.map((item): [Term, number] => {
      const shifted = item instanceof Linear && item.parts.length === 1 && item.weights[0] === 1;
      return shifted && fitsVariable(item.parts[0]) ? [item.parts[0], item.constant] : [item, 0];
    });
    const variables = items.map(([term]) => variableFor(store, term));
    const offsets = items.map(([, offset]) => offset);
    return store.add(constraint.rule.propagator(variables, offsets));
  }
  if (constraint instanceof Within && truth === 1) {
    const { min, max, size } = constraint.members;
    const [sum] = constraint.parts;
    if (sum instanceof Linear && max - min + 1 === size) return postSum(store, sum, min, max);
  }
  const [sum, limit] = constraint.parts;
  if (!(sum instanceof Linear && limit instanceof Constant && limit.whole)) return undefined;
  if (constraint instanceof AtMost) {
    return truth === 1 ? postSum(store, sum, -Infinity, limit.min) : postSum(store, sum, limit.min + 1, Infinity);
  }
  if (!(constraint instanceof Equal)) return undefined;
  if (truth === 1) return postSum(store, sum, limit.min, limit.min);
  const variables = variablesOf(store, sum);
  return variables && store.add(new UnequalSum(sum.weights, variables, limit.min - sum.constant));
}

function postSum(store: Store, sum: Linear, min: number, max: number): boolean | undefined {
  const variables = variablesOf(store, sum);
  if (!variables) return undefined;
  const { weights, constant } = sum;
  const [least, most] = [min - constant, max - constant];
  if (weights.length !== 2 || weights[0] * weights[1] !== -1) {
    return store.add(new LinearSum(weights, variables, least, most));
  }
  const [plus, minus] = weights[0] === 1 ? variables : variables.reverse();
  if (least > -Infinity && !postDifference(store, minus, least, plus)) return false;
  return most === Infinity || postDifference(store, plus, -most, minus);
}

function variablesOf(store: Store, sum: Linear): IntVariable[] | undefined {
  return sum.parts.every(fitsVariable) ? sum.parts.map((part) => variableFor(store, part)) : undefined;
}

export function fitsVariable(term: Term): boolean {
  return term.whole && term.min >= -LARGEST_INT && term.max <= LARGEST_INT;
}

/** A variable that equals the term, which must fit one. */
export function variableFor(store: Store, term: Term): IntVariable {
  if (term instanceof IntVariable) return term;
  const variable = new IntVariable(store, term.min, term.max);
  if (!variable.fixed) define(store, term, variable);
  return variable;
}

function define(store: Store, term: Term, result: IntVariable): true {
  const open = openVariables(term);
  const small = [...open, result].every(({ min, max, sievable }) => max - min < MAPPING_SPAN && sievable);
  if (small && (open.length === 1 || open.length === 2)) {
    return store.add(new Mapping(term, open[1] ?? new IntVariable(store, 0, 0), open[0], result));
  }
  const parts = term instanceof Linear && variablesOf(store, term);
  if (!parts) return store.add(new Equation(term, result));
  return store.add(new LinearSum([...term.weights, -1], [...parts, result], -term.constant, -term.constant));
}
