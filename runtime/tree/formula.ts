import type { Expression } from './expression.ts';

/** Units from now, both ends included. */
export interface FormulaWindow {
  from: Expression;
  to: Expression;
}

export type Formula =
  /** True in a unit whose final store entails the constraint. A compound one is written `entails(c)`. */
  | { kind: 'atom'; constraint: Expression }
  | { kind: 'not' | 'next'; operand: Formula }
  | { kind: 'always' | 'eventually'; window?: FormulaWindow; operand: Formula }
  | { kind: 'and' | 'or' | 'implies'; left: Formula; right: Formula }
  | { kind: 'until'; window?: FormulaWindow; left: Formula; right: Formula };
