import type { Bounds, Expression, VariableType } from '../../runtime/tree/expression.ts';
import { BINARY_LEVELS, LEVEL, LONGEST_RUN } from '../syntax/operators.ts';
import { noteNumber } from '../syntax/words.ts';

/** The text that reads back as this expression. It is bracketed if it binds more loosely than `least`. */
export function printExpression(expression: Expression, least = 0): string {
  const text = printBare(expression);
  return levelOf(expression) < least ? `(${text})` : text;
}

export function printList(expressions: readonly Expression[]): string {
  return expressions.map((expression) => printExpression(expression)).join(', ');
}

export function printBounds({ from, to }: Bounds): string {
  return `${printExpression(from, LEVEL.sum)}..${printExpression(to, LEVEL.sum)}`;
}

export function printWindow(window: Bounds | undefined): string {
  return window ? `[${printBounds(window)}]` : '';
}

export function printType(type: VariableType): string {
  if (!('bounds' in type) || !type.bounds) return type.kind;
  return (type.kind === 'set' ? 'set of ' : '') + printBounds(type.bounds);
}

/** `x`, `S[]`, `delta[,]`. */
export function printDeclaredName({ name, dimensions = 0 }: { name: string; dimensions?: number }): string {
  return dimensions > 0 ? `${name}[${','.repeat(dimensions - 1)}]` : name;
}

export function printQuoted(text: string): string {
  return JSON.stringify(text).replace(/\\[bf\\]|[\u0085\u2028\u2029]/g, (found) => {
    if (found === '\\\\') return found;
    const code = found.length === 1 ? found.charCodeAt(0) : found === '\\b' ? 8 : 12;
    return `\\u${code.toString(16).padStart(4, '0')}`;
  });
}

function levelOf(expression: Expression): number {
  switch (expression.kind) {
    case 'binary':
      return BINARY_LEVELS[expression.operator];
    case 'unary':
      return expression.operator === 'not' ? LEVEL.not : LEVEL.sign;
    case 'chain':
      return LEVEL.comparison;
    case 'range':
      return LEVEL.range;
    default:
      return expression.kind === 'number' && expression.value < 0 ? LEVEL.sign : LEVEL.atom;
  }
}

function printBare(expression: Expression): string {
  switch (expression.kind) {
    case 'number':
      return expression.spelling && noteNumber(expression.spelling) === expression.value
        ? expression.spelling
        : String(expression.value);
    case 'truth':
      return String(expression.value);
    case 'text':
      return printQuoted(expression.value);
    case 'name':
      return expression.name;
    case 'index':
      return `${printExpression(expression.target, LEVEL.atom)}[${printList(expression.indexes)}]`;
    case 'unary': {
      const { operator, operand } = expression;
      // `not (x = 1)` needs no brackets, but reads better with them.
      return operator === '-'
        ? `-${printExpression(operand, LEVEL.atom)}`
        : `not ${printExpression(operand, LEVEL.range)}`;
    }
    case 'binary':
      return printBinary(expression, 2);
    case 'chain':
      return expression.operands
        .map(
          (operand, position) =>
            (position ? ` ${expression.operators[position - 1]} ` : '') + printExpression(operand, LEVEL.range),
        )
        .join('');
    case 'range':
      return printBounds(expression);
    case 'set':
      return `{${printList(expression.members)}}`;
    case 'list':
      return `[${printList(expression.items)}]`;
    case 'comprehension': {
      const { item, name, over, condition } = expression;
      const filter = condition ? ` if ${printExpression(condition)}` : '';
      return `[${printExpression(item)} for ${name} in ${printExpression(over)}${filter}]`;
    }
    case 'apply':
      return `${expression.name}(${printList(expression.arguments)})`;
  }
}

/** `run` counts the operands that stand in a row so far, from the right. */
function printBinary({ operator, left, right }: Expression & { kind: 'binary' }, run: number): string {
  const level = BINARY_LEVELS[operator];
  const leansLeft = level !== LEVEL.comparison && level !== LEVEL.implies;
  const continues = leansLeft && left.kind === 'binary' && levelOf(left) === level && run < LONGEST_RUN;
  const first = continues ? printBinary(left, run + 1) : printExpression(left, level + 1);
  return `${first} ${operator} ${printExpression(right, level === LEVEL.implies ? level : level + 1)}`;
}
