import type { Expression } from '../../../runtime/tree/expression.ts';
import type { Formula, FormulaWindow } from '../../../runtime/tree/formula.ts';
import type { Dice } from '../../oracle/dice.ts';

/** With `bounded`, every `always`, `eventually` and `until` has a window. */
export function randomFormula(dice: Dice, atoms: Expression[], depth: number, bounded = false): Formula {
  const part = () => randomFormula(dice, atoms, depth - dice.roll(1, 2), bounded);
  const window = () => {
    const from = dice.pick([0, 0, 1]);
    const ends = { from: number(from), to: number(from + dice.roll(0, 2)) };
    return bounded || dice.percent(25) ? { window: ends } : {};
  };
  if (depth <= 0) return { kind: 'atom', constraint: dice.pick(atoms) };
  return dice.weighted<Formula>([
    [2, () => ({ kind: 'not', operand: part() })],
    [1, () => ({ kind: 'next', operand: part() })],
    [5, () => ({ kind: dice.pick(['always', 'eventually'] as const), operand: part(), ...window() })],
    [3, () => ({ kind: dice.pick(['and', 'or', 'implies'] as const), left: part(), right: part() })],
    [2, () => ({ kind: 'until', left: part(), right: part(), ...window() })],
  ]);
}

function number(value: number): Expression {
  return { kind: 'number', value };
}

export function literal(expression: Expression): number {
  return (expression as { value: number }).value;
}

/** The definition of each form, word for word, on a run that returns to unit `loop` after its last. */
export function holdsByDefinition(
  formula: Formula,
  units: ((constraint: Expression) => boolean)[],
  loop: number,
  now = 0,
): boolean {
  const wrapped = (unit: number) => (unit < units.length ? unit : loop + ((unit - loop) % (units.length - loop)));
  const at = (part: Formula, ahead = 0) => holdsByDefinition(part, units, loop, wrapped(now + ahead));
  const span = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, offset) => from + offset);
  const ahead = (window?: FormulaWindow) =>
    window ? span(literal(window.from), literal(window.to)) : span(0, units.length);
  switch (formula.kind) {
    case 'atom':
      return units[now](formula.constraint);
    case 'not':
      return !at(formula.operand);
    case 'next':
      return at(formula.operand, 1);
    case 'and':
      return at(formula.left) && at(formula.right);
    case 'or':
      return at(formula.left) || at(formula.right);
    case 'implies':
      return !at(formula.left) || at(formula.right);
    case 'always':
      return ahead(formula.window).every((unit) => at(formula.operand, unit));
    case 'eventually':
      return ahead(formula.window).some((unit) => at(formula.operand, unit));
    case 'until':
      return ahead(formula.window).some(
        (unit) => at(formula.right, unit) && span(0, unit - 1).every((before) => at(formula.left, before)),
      );
  }
}
