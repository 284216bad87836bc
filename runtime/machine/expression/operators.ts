import { CALCULATE, COMPARE } from '../../store/terms/build.ts';
import type { ArithmeticOperator, BinaryOperator, Comparison, Connective } from '../../tree/expression.ts';
import type { Agenda } from '../agenda.ts';
import type { Evaluate } from './evaluate.ts';
import { asNumber, isIn, relate } from './partial.ts';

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
  const accepted = orderings(operator);
  return (frame) => {
    const a = left(frame);
    if (a === undefined) return undefined;
    const b = right(frame);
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

function compileArithmetic(operator: ArithmeticOperator, left: Evaluate, right: Evaluate): Evaluate {
  const calculate = CALCULATE[operator];
  const isTurned = left.constant !== undefined && (operator === '+' || operator === '*');
  const [varying, by] = isTurned ? [right, left.constant] : [left, right.constant];
  if (isSmall(by) && (operator === '+' || operator === '-' || operator === '*')) {
    // `i + 1` and `2 * i` are the commonest sums of all.
    const [scale, offset] = operator === '*' ? [by, 0] : [1, operator === '+' ? by : 0 - by];
    return (frame) => {
      const value = varying(frame);
      if (typeof value === 'number' && (value | 0) === value) return value * scale + offset;
      return value === undefined ? undefined : calculate(asNumber(value), by);
    };
  }
  return (frame) => {
    const a = left(frame);
    if (a === undefined) return undefined;
    const b = right(frame);
    if (typeof a === 'number' && typeof b === 'number') return calculate(a, b);
    return b === undefined ? b : calculate(asNumber(a), asNumber(b));
  };
}

/** Small enough that no whole number of 32 bits overflows by it. */
export function isSmall(value: unknown): value is number {
  return Number.isInteger(value) && Math.abs(value as number) <= 2 ** 20;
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
