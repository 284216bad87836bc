import type { Formula } from '../../runtime/tree/formula.ts';
import { freeNames } from '../../runtime/tree/subexpressions.ts';
import { BINARY_LEVELS, LEVEL, LONGEST_RUN } from '../syntax/operators.ts';
import { printExpression, printWindow } from './expression.ts';

/** The text that reads back as this formula. It is bracketed if it binds more loosely than `least`. */
export function printFormula(formula: Formula, least = 0): string {
  return printAt(formula, least, 2);
}

function printAt(formula: Formula, least: number, run: number): string {
  if (formula.kind === 'atom') return printAtom(formula, least);
  const word = formula.kind + printWindow('window' in formula ? formula.window : undefined);
  if ('operand' in formula) {
    const bracketed = formula.kind === 'not' && formula.operand.kind === 'atom';
    return `${word} ${printFormula(formula.operand, bracketed ? LEVEL.range : LEVEL.not)}`;
  }
  const level = LEVEL[formula.kind];
  const leansRight = formula.kind === 'implies' || formula.kind === 'until';
  const continues = !leansRight && formula.left.kind === formula.kind && run < LONGEST_RUN;
  const left = continues ? printAt(formula.left, level, run + 1) : printFormula(formula.left, level + 1);
  const text = `${left} ${word} ${printFormula(formula.right, leansRight ? level : level + 1)}`;
  return level < least ? `(${text})` : text;
}

function printAtom({ constraint }: Formula & { kind: 'atom' }, least: number): string {
  const compound =
    (constraint.kind === 'unary' && constraint.operator === 'not') ||
    (constraint.kind === 'binary' && BINARY_LEVELS[constraint.operator] < LEVEL.comparison);
  // Outside `entails`, variables of these names would read as operators.
  const names = freeNames(constraint);
  if (compound || names.has('always') || names.has('eventually')) return `entails(${printExpression(constraint)})`;
  return printExpression(constraint, least);
}
