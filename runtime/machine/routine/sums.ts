import { IntVariable } from '../../store/int-variable.ts';
import type { Expression } from '../../tree/expression.ts';
import type { ProcessOf } from '../../tree/process.ts';
import { isSmall } from '../expression/operators.ts';
import type { Frame } from '../frame.ts';
import type { Form } from '../program/form.ts';
import type { Plan } from './planner.ts';
import type { Steady } from './steady.ts';
import { Kind, type Steps } from './steps.ts';

/** What one step does to the running sum. */
type Change = [kind: Kind, variable: IntVariable | undefined, a: number, b: number];

type FindChange = (frame: Frame) => Change | undefined;

/** Plans an assignment whose value can be worked out from left to right, such as `(2 * n + step) mod 16`. */
export function planAssign(
  steps: Steps,
  form: Form,
  steady: Steady,
  assign: ProcessOf<'assign' | 'persist'>,
): Plan | undefined {
  const locate = steady.variable(assign.target);
  const finders = changesOf(steady, assign.value);
  if (!locate || !finders) return undefined;
  return (frame) => {
    const cell = locate(frame);
    if (!(cell instanceof IntVariable) || cell.family?.shape.role !== 'cell') return false;
    const first = steps.size;
    for (const find of finders) {
      const change = find(frame);
      if (!change) return false;
      const [kind, variable, a, b] = change;
      steps.add(kind, form, frame, variable, a, b);
    }
    steps.add(Kind.Assign, form, frame, cell);
    steps.markEnd(first, finders.length);
    return true;
  };
}

function changesOf(steady: Steady, expression: Expression): FindChange[] | undefined {
  const whole = addend(steady, expression, 1);
  if (whole || expression.kind !== 'binary') return whole && [whole];
  const { operator } = expression;
  const isTurned = (operator === '+' || operator === '*') && steady.value(expression.left) !== undefined;
  const [left, right] = isTurned ? [expression.right, expression.left] : [expression.left, expression.right];
  let last: FindChange | undefined;
  if (operator === '+' || operator === '-') last = addend(steady, right, operator === '+' ? 1 : -1);
  else if (operator === '*') last = byNumber(steady, right, (factor) => [Kind.Scale, undefined, factor, 0]);
  else if (operator === 'mod')
    last = byNumber(steady, right, (divisor) => (divisor === 0 ? undefined : [Kind.Modulo, undefined, divisor, 0]));
  const before = last && changesOf(steady, left);
  return last && before && [...before, last];
}

function addend(steady: Steady, term: Expression, sign: number): FindChange | undefined {
  const locate = steady.variable(term);
  if (!locate) return byNumber(steady, term, (value) => [Kind.Scale, undefined, 1, sign * value]);
  return (frame) => {
    const variable = locate(frame);
    return variable instanceof IntVariable ? [Kind.Scale, variable, 1, sign] : undefined;
  };
}

function byNumber(
  steady: Steady,
  term: Expression,
  use: (value: number) => Change | undefined,
): FindChange | undefined {
  const evaluate = steady.value(term);
  if (!evaluate) return undefined;
  return (frame) => {
    const value = evaluate(frame);
    return isSmall(value) ? use(value) : undefined;
  };
}
