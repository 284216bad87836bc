import { exact, floorModulo, nonZero } from '../../store/numbers.ts';
import { CALCULATE, COMPARE } from '../../store/terms/build.ts';
import type { ArithmeticOperator, BinaryOperator, Comparison, Connective } from '../../tree/expression.ts';
import type { Agenda } from '../agenda.ts';
import type { Evaluate } from './evaluate.ts';
import { asNumber, isIn, relate } from './partial.ts';
import { type Affine, Getter, LARGEST_FACTOR } from './shortcuts.ts';

export function isComparison(operator: BinaryOperator): operator is Comparison {
  return Object.hasOwn(COMPARE, operator);
}

export function isArithmetic(operator: BinaryOperator): operator is ArithmeticOperator {
  return Object.hasOwn(CALCULATE, operator);
}

export function compileOperator(agenda: Agenda, operator: BinaryOperator, left: Evaluate, right: Evaluate): Evaluate {
  if (isArithmetic(operator)) return compileArithmetic(operator, left, right);
  if (operator === 'in') return compileIn(left, right);
  if (!isComparison(operator)) return compileConnective(agenda, operator, left, right);
  const [first, second] = [new Getter(left), new Getter(right)];
  const accepted = orderings(operator);
  return (frame) => {
    const a = first.get(frame);
    if (a === undefined) return undefined;
    const b = second.get(frame);
    if (typeof a === 'number' && typeof b === 'number') return fits(accepted, a, b) ? 1 : 0;
    return b === undefined ? b : (relate(operator, a, b) as number);
  };
}

/** A comparison as three bits: whether it holds of a left side that is less, equal, or greater. */
export function orderings(operator: Comparison): number {
  return [-1, 0, 1].reduce((bits, left, i) => (COMPARE[operator](left, 0) ? bits | (1 << i) : bits), 0);
}

export function fits(accepted: number, a: number, b: number): boolean {
  return (accepted & (a < b ? 1 : a === b ? 2 : 4)) !== 0;
}

function compileIn(item: Evaluate, container: Evaluate): Evaluate {
  return (frame) => {
    const a = item(frame);
    const b = a === undefined ? a : container(frame);
    return a === undefined || b === undefined ? undefined : (isIn(a, b) as number);
  };
}

/** Whole arithmetic on one bound name, such as `2 * i + 1`, stays in a shape that a `Getter` knows. */
function affineOf(operator: ArithmeticOperator, left: Evaluate, right: Evaluate): Affine | undefined {
  const affine = left.affine ?? right.affine;
  const by = left.affine ? right.constant : left.constant;
  if (!affine || typeof by !== 'number' || !Number.isInteger(by)) return undefined;
  let { scale, offset } = affine;
  if (operator === '+') offset += by;
  else if (operator === '*') [scale, offset] = [scale * by, offset * by];
  else if (operator === '-') [scale, offset] = left.affine ? [scale, offset - by] : [-scale, by - offset];
  else return undefined;
  return Math.max(Math.abs(scale), Math.abs(offset)) <= LARGEST_FACTOR ? { ...affine, scale, offset } : undefined;
}

function compileArithmetic(operator: ArithmeticOperator, first: Evaluate, second: Evaluate): Evaluate {
  const [left, right] = [new Getter(first), new Getter(second)];
  const calculate = CALCULATE[operator];
  const code = ['+', '-', 'mod'].indexOf(operator);
  const evaluate: Evaluate = (frame) => {
    const a = left.get(frame);
    if (a === undefined) return undefined;
    const b = right.get(frame);
    if (typeof a !== 'number' || typeof b !== 'number')
      return b === undefined ? b : calculate(asNumber(a), asNumber(b));
    // The commonest operators are spelt out, which saves a call.
    if (code === 0) return exact(a + b);
    if (code === 1) return exact(a - b);
    return code === 2 ? floorModulo(a, nonZero(b)) : calculate(a, b);
  };
  evaluate.affine = affineOf(operator, first, second);
  return evaluate;
}

/** Either side may decide it while the other is unknown. The right side is not touched if the left decides. */
export function compileConnective(agenda: Agenda, operator: Connective, left: Evaluate, right: Evaluate): Evaluate {
  const decidingLeft = operator === 'or' ? 1 : 0;
  const decided = operator === 'and' ? 0 : 1;
  return (frame) => {
    const a = left(frame);
    if (a === decidingLeft) return decided;
    if (a !== undefined) return right(frame);
    const missing = agenda.blockers;
    const b = right(frame);
    if (b === decided) return decided;
    agenda.blocker = b === undefined ? [...missing, ...agenda.blockers] : missing;
    return undefined;
  };
}
