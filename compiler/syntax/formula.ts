import type { Expression } from '../../runtime/tree/expression.ts';
import type { Formula } from '../../runtime/tree/formula.ts';
import { subexpressions } from '../../runtime/tree/subexpressions.ts';
import type { Cursor } from './cursor.ts';
import { parseExpression, TEMPORAL_MARK } from './expression.ts';

/** A bracket may open a formula or a value, so both are parsed as one expression and told apart afterwards. */
export function parseFormula(cursor: Cursor): Formula {
  cursor.temporal = true;
  try {
    return toFormula(cursor, parseExpression(cursor, 'formula'));
  } finally {
    cursor.temporal = false;
  }
}

function toFormula(cursor: Cursor, expression: Expression): Formula {
  if (expression.kind === 'unary' && expression.operator === 'not') {
    return { kind: 'not', operand: toFormula(cursor, expression.operand) };
  }
  if (expression.kind === 'binary') {
    const { operator: kind, left, right } = expression;
    if (kind === 'and' || kind === 'or' || kind === 'implies') {
      return { kind, left: toFormula(cursor, left), right: toFormula(cursor, right) };
    }
  }
  if (expression.kind === 'apply' && expression.name.startsWith(TEMPORAL_MARK)) {
    return toTemporal(cursor, expression.name.slice(1), expression.arguments);
  }
  if (expression.kind === 'apply' && expression.name === 'entails') {
    if (expression.arguments.length === 1) return { kind: 'atom', constraint: expression.arguments[0] };
    cursor.fail('`entails` takes one condition', cursor.report.spans.get(expression));
  }
  return { kind: 'atom', constraint: timeless(cursor, expression) };
}

function toTemporal(cursor: Cursor, word: string, parts: Expression[]): Formula {
  const [from, to] = parts.slice(word === 'until' ? 2 : 1).map((end) => timeless(cursor, end));
  const window = from ? { window: { from, to } } : {};
  const operand = toFormula(cursor, parts[0]);
  if (word === 'until') return { kind: word, ...window, left: operand, right: toFormula(cursor, parts[1]) };
  return word === 'always' || word === 'eventually' ? { kind: word, ...window, operand } : { kind: 'next', operand };
}

function timeless(cursor: Cursor, expression: Expression): Expression {
  if (expression.kind === 'apply' && expression.name.startsWith(TEMPORAL_MARK)) {
    const message = `\`${expression.name.slice(1)}\` cannot stand inside a comparison or a value; put it in front`;
    cursor.fail(message, cursor.report.spans.get(expression));
  }
  for (const operand of subexpressions(expression)) timeless(cursor, operand);
  return expression;
}
