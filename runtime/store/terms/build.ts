import type { ArithmeticOperator, Comparison } from '../../tree/expression.ts';
import { type Collection, Members } from '../collection.ts';
import { exact, floorModulo, greatestCommonDivisor, isWhole, nonZero } from '../numbers.ts';
import { Product, Quotient, Remainder, Sum } from './arithmetic.ts';
import { Linear, weightedSum } from './linear.ts';
import { AtMost, Equal, Junction, Not, Within } from './logic.ts';
import { asTerm, type Compound, measured, type Operand, type Term } from './term.ts';

// Each function here gives a plain number where the bounds already decide, and a term otherwise.

export function simplified(term: Compound): Operand {
  return measured(term).min === term.max ? term.min + 0 : term;
}

export const CALCULATE: Readonly<Record<ArithmeticOperator, (a: number, b: number) => number>> = {
  '+': (a, b) => exact(a + b),
  '-': (a, b) => exact(a - b),
  '*': (a, b) => exact(a * b),
  '/': (a, b) => exact(a / nonZero(b)),
  div: (a, b) => exact(Math.floor(a / nonZero(b))),
  mod: (a, b) => floorModulo(a, nonZero(b)),
};

export const COMPARE: Readonly<Record<Comparison, (a: number, b: number) => boolean>> = {
  '=': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

/** The caller sees to it that a divisor which is a term is not 0. */
export function calculate(operator: ArithmeticOperator, a: Operand, b: Operand): Operand {
  if (typeof a === 'number' && typeof b === 'number') return CALCULATE[operator](a, b);
  switch (operator) {
    case '+':
      return weightedSum([1, 1], [a, b]) ?? simplified(new Sum(asTerm(a), asTerm(b)));
    case '-':
      return weightedSum([1, -1], [a, b]) ?? calculate('+', a, calculate('*', -1, b));
    case '*': {
      const scaled = typeof a === 'number' ? weightedSum([a], [b]) : typeof b === 'number' && weightedSum([b], [a]);
      return scaled === undefined || scaled === false ? simplified(new Product(asTerm(a), asTerm(b))) : scaled;
    }
    default: {
      const divisor = asTerm(typeof b === 'number' ? nonZero(b) : b);
      if (operator === 'mod') return simplified(new Remainder(asTerm(a), divisor));
      return simplified(new Quotient(asTerm(a), divisor, operator === 'div'));
    }
  }
}

export function total(operands: readonly Operand[]): Operand {
  const ones = operands.map(() => 1);
  return weightedSum(ones, operands) ?? operands.reduce((sum, operand) => calculate('+', sum, operand), 0);
}

export function compare(operator: Comparison, a: Operand, b: Operand): Operand {
  if (typeof a === 'number' && typeof b === 'number') return +COMPARE[operator](a, b);
  if (operator === '!=') return not(compare('=', a, b));
  if (operator === '>') return not(compare('<=', a, b));
  if (operator === '<') return not(compare('<=', b, a));
  if (operator === '>=') return compare('<=', b, a);
  const difference = a instanceof Linear && isWhole(b) ? a.plus(-b) : weightedSum([1, -1], [a, b]);
  if (typeof difference === 'number') return compare(operator, difference, 0);
  if (difference !== undefined) return compareWithZero(operator, difference);
  const parts = [asTerm(a), asTerm(b)];
  return simplified(operator === '=' ? new Equal(parts) : new AtMost(parts));
}

/** Moves the constant to the right and divides by the weights' common factor, which settles `2x = 2y + 1`. */
function compareWithZero(operator: '=' | '<=', sum: Term): Operand {
  const { weights, parts, constant } = sum instanceof Linear ? sum : { weights: [1], parts: [sum], constant: 0 };
  const factor = weights.reduce(greatestCommonDivisor, 0);
  if (operator === '=' && constant % factor !== 0) return 0;
  const limit = Math.floor(-constant / factor) + 0;
  let sides: Operand[];
  if (parts.length > 1) {
    const reduced = weights.map((weight) => weight / factor);
    sides = [measured(new Linear(reduced, parts, 0)), limit];
  } else sides = weights[0] > 0 ? [parts[0], limit] : [0 - limit, parts[0]];
  return simplified(operator === '=' ? new Equal(sides.map(asTerm)) : new AtMost(sides.map(asTerm)));
}

export function not(operand: Operand): Operand {
  if (typeof operand === 'number') return 1 - operand;
  return operand instanceof Not ? operand.parts[0] : measured(new Not([operand]));
}

export function all(operands: readonly Operand[]): Operand {
  return junction(operands, 0);
}

export function any(operands: readonly Operand[]): Operand {
  return junction(operands, 1);
}

export function implies(premise: Operand, conclusion: Operand): Operand {
  return any([not(premise), conclusion]);
}

function junction(operands: readonly Operand[], decidedBy: 0 | 1): Operand {
  if (operands.includes(decidedBy)) return decidedBy;
  const parts = operands.flatMap((operand) => {
    if (typeof operand === 'number') return [];
    return operand instanceof Junction && operand.decidedBy === decidedBy ? operand.parts : [operand];
  });
  if (parts.length <= 1) return parts[0] ?? 1 - decidedBy;
  return simplified(new Junction(parts, decidedBy));
}

export function within(operand: Operand, members: Collection): Operand {
  if (typeof operand === 'number') return +members.has(operand);
  const fractional = operand.whole && members instanceof Members && !members.values.every(Number.isInteger);
  return simplified(new Within(operand, fractional ? Members.of(members.values.filter(Number.isInteger)) : members));
}
