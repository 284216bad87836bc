import type { Expression } from '../../runtime/tree/expression.ts';
import type { Formula } from '../../runtime/tree/formula.ts';
import type { Process } from '../../runtime/tree/process.ts';
import { bodiesOf, endsOf } from '../../runtime/tree/process-parts.ts';
import { subexpressions } from '../../runtime/tree/subexpressions.ts';

export function deeperThan(expression: Expression, depth: number): boolean {
  return depth === 0 || subexpressions(expression).some((operand) => deeperThan(operand, depth - 1));
}

export function formulaExpressions(formula: Formula): Expression[] {
  if (formula.kind === 'atom') return [formula.constraint];
  const operands = 'operand' in formula ? [formula.operand] : [formula.left, formula.right];
  return [...endsOf('window' in formula ? formula.window : undefined), ...operands.flatMap(formulaExpressions)];
}

/** Every process of a tree, parents first and in the order of the text. */
export function allProcesses(root: Process): Process[] {
  const found: Process[] = [];
  const pending = [root];
  for (let process = pending.pop(); process; process = pending.pop()) {
    found.push(process);
    const bodies = bodiesOf(process);
    for (let position = bodies.length - 1; position >= 0; position--) pending.push(bodies[position]);
  }
  return found;
}
