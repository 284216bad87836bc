import type { Expression } from '../../tree/expression.ts';
import { subexpressions } from '../../tree/subexpressions.ts';

/** The names bound around a form, innermost first. A frame holds their values in the same order. */
export interface Names {
  name: string;
  role: 'value' | 'variable' | 'family';
  outer: Names | undefined;
}

export function lookUp(names: Names | undefined, name: string): { depth: number; role: Names['role'] } | undefined {
  for (let depth = 0, entry = names; entry; depth++, entry = entry.outer) {
    if (entry.name === name) return { depth, role: entry.role };
  }
  return undefined;
}

export function contains(expression: Expression, test: (part: Expression) => boolean): boolean {
  return test(expression) || subexpressions(expression).some((part) => contains(part, test));
}

/** The parts of `a and b and c`. */
export function conjuncts(expression: Expression): Expression[] {
  const found: Expression[] = [];
  const stack = [expression];
  for (let part = stack.pop(); part; part = stack.pop()) {
    if (part.kind === 'binary' && part.operator === 'and') stack.push(part.right, part.left);
    else if (part.kind !== 'chain') found.push(part);
    else {
      const { operands, operators } = part;
      for (const [i, operator] of operators.entries()) {
        found.push({ kind: 'binary', operator, left: operands[i], right: operands[i + 1] });
      }
    }
  }
  return found;
}
