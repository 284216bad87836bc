import type { Bounds, Expression, VariableType } from '../../runtime/tree/expression.ts';
import { boundsOf } from '../../runtime/tree/process-parts.ts';
import type { Context } from './context.ts';
import { checkExpression } from './expression.ts';
import { sortOfType } from './sorts.ts';

const LARGEST_INT = 2 ** 31 - 1;

// Only written numbers are judged here. A constant may be replaced by `--set`, so the run judges those.

/** A count of units: a whole number from `least` on. */
export function checkUnits(context: Context, node: Expression, what: string, least: number): void {
  checkExpression(context, node, 'number');
  if (node.kind === 'number' && (node.value < least || !Number.isInteger(node.value))) {
    context.error(`${what} must be a whole number of units, ${least} or more`, node);
  }
}

export function checkWindow(context: Context, { from, to }: Bounds): void {
  checkUnits(context, from, 'the start of a window', 0);
  checkUnits(context, to, 'the end of a window', 0);
  if (from.kind === 'number' && to.kind === 'number' && from.value > to.value) {
    context.warn('this window ends before it starts, so it has no unit', to);
  }
}

export function checkType(context: Context, type: VariableType, initial: Expression | undefined): void {
  const bounds = boundsOf(type);
  const [low, high] = bounds ? [checkEnd(context, bounds.from), checkEnd(context, bounds.to)] : [];
  if (low !== undefined && high !== undefined && low > high) {
    context.error(`no value lies in ${low}..${high}; write the lower end first`, bounds?.from);
    return;
  }
  if (!initial) return;
  const sort = sortOfType(type);
  checkExpression(context, initial, sort === 'truth' || sort === 'set' ? sort : 'number');
  if (type.kind !== 'int' || initial.kind !== 'number') return;
  const { value } = initial;
  if (!Number.isInteger(value)) context.error(`${value} is not a whole number; use the type \`real\``, initial);
  else if (value < (low ?? -LARGEST_INT) || value > (high ?? LARGEST_INT)) {
    context.error(`${value} is outside the range of this variable; widen the range, or start inside it`, initial);
  }
}

function checkEnd(context: Context, end: Expression): number | undefined {
  checkExpression(context, end, 'number');
  if (end.kind !== 'number') return undefined;
  if (!Number.isInteger(end.value))
    context.error('a range has whole numbers at its ends; for fractions, use `real`', end);
  else if (Math.abs(end.value) > LARGEST_INT) context.error(`a variable cannot go beyond ±${LARGEST_INT}`, end);
  return end.value;
}

/** The value of an expression over numbers and the constants already worked out, if it is that simple. */
export function numberOf(context: Context, node: Expression): number | undefined {
  if (node.kind === 'number') return node.value;
  if (node.kind === 'name') return context.names.globals.get(node.name)?.number;
  if (node.kind === 'unary' && node.operator === '-')
    return finite(0 - (numberOf(context, node.operand) ?? Number.NaN));
  if (node.kind !== 'binary') return undefined;
  const left = numberOf(context, node.left) ?? Number.NaN;
  const right = numberOf(context, node.right) ?? Number.NaN;
  const quotient = Math.floor(left / right);
  const results: Partial<Record<string, number>> = {
    '+': left + right,
    '-': left - right,
    '*': left * right,
    '/': left / right,
    div: quotient,
    mod: left - quotient * right,
  };
  return finite(results[node.operator] ?? Number.NaN);
}

function finite(value: number): number | undefined {
  return Number.isFinite(value) ? value : undefined;
}
