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
