import type { Expression } from './expression.ts';

export function subexpressions(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'index':
      return [expression.target, ...expression.indexes];
    case 'unary':
      return [expression.operand];
    case 'binary':
      return [expression.left, expression.right];
    case 'chain':
      return expression.operands;
    case 'range':
      return [expression.from, expression.to];
    case 'set':
      return expression.members;
    case 'list':
      return expression.items;
    case 'comprehension':
      return [expression.over, expression.item, ...(expression.condition ? [expression.condition] : [])];
    case 'apply':
      return expression.arguments;
    default:
      return [];
  }
}

/** The names that it reads from around it. */
export function freeNames(expression: Expression, into = new Set<string>()): Set<string> {
  if (expression.kind === 'name') return into.add(expression.name);
  if (expression.kind !== 'comprehension') {
    for (const part of subexpressions(expression)) freeNames(part, into);
    return into;
  }
  const inner = new Set<string>();
  for (const part of subexpressions(expression).slice(1)) freeNames(part, inner);
  for (const name of inner) if (name !== expression.name) into.add(name);
  return freeNames(expression.over, into);
}
