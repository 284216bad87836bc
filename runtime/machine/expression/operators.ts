import { exact, floorModulo, nonZero } from '../../store/numbers.ts';
import { CALCULATE, COMPARE } from '../../store/terms/build.ts';
import type { ArithmeticOperator, BinaryOperator, Comparison, Connective } from '../../tree/expression.ts';
import type { Agenda } from '../agenda.ts';
import type { Value } from '../frame.ts';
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
  if (operator === 'in') return both(left, right, (a, b) => isIn(a, b) as number);
  if (!isComparison(operator)) return compileConnective(agenda, operator, left, right);
  const compare = COMPARE[operator];
  return both(left, right, (a, b) => {
    if (typeof a === 'number' && typeof b === 'number') return compare(a, b) ? 1 : 0;
    return relate(operator, a, b) as number;
  });
}

function both(left: Evaluate, right: Evaluate, finish: (a: Value, b: Value) => Value): Evaluate {
  return (frame) => {
    const a = left(frame);
    if (a === undefined) return undefined;
    const b = right(frame);
    return b === undefined ? undefined : finish(a, b);
  };
}

/** The commonest shapes, such as `i + 1` and `beat mod 4`, get closures that the engine can see through. */
function compileArithmetic(operator: ArithmeticOperator, left: Evaluate, right: Evaluate): Evaluate {
  const by = right.constant;
  if (typeof by === 'number' && (operator === '+' || operator === '-')) {
    const step = operator === '+' ? by : 0 - by;
    return (frame) => {
      const a = left(frame);
      return a === undefined ? undefined : exact(asNumber(a) + step);
    };
  }
  if (operator === 'mod') {
    return (frame) => {
      const a = left(frame);
      if (a === undefined) return undefined;
      const b = right(frame);
      return b === undefined ? undefined : floorModulo(asNumber(a), nonZero(asNumber(b)));
    };
  }
  const calculate = CALCULATE[operator];
  return (frame) => {
    const a = left(frame);
    if (a === undefined) return undefined;
    const b = right(frame);
    return b === undefined ? undefined : calculate(asNumber(a), asNumber(b));
  };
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
