import type { Formula } from '../../runtime/tree/formula.ts';
import type { Context } from './context.ts';
import { checkExpression } from './expression.ts';
import { checkWindow } from './literals.ts';

/** Each atom is a guard of its own, so `known` may stand under a formula's `not`, but not under one in `entails`. */
export function checkFormula(context: Context, formula: Formula): void {
  if (formula.kind === 'atom') {
    checkExpression(context, formula.constraint, 'truth', 'guard');
    return;
  }
  if ('window' in formula && formula.window) {
    context.fixed = 'the window of a property';
    checkWindow(context, formula.window);
    context.fixed = undefined;
  }
  for (const operand of 'operand' in formula ? [formula.operand] : [formula.left, formula.right]) {
    checkFormula(context, operand);
  }
}
