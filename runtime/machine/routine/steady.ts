import { IntVariable, LARGEST_INT } from '../../store/int-variable.ts';
import { isWhole } from '../../store/numbers.ts';
import type { Variable } from '../../store/variable.ts';
import type { Comparison, Expression } from '../../tree/expression.ts';
import type { Core } from '../core.ts';
import { compileValue } from '../expression/evaluate.ts';
import { MIRRORED } from '../expression/guard.ts';
import { compileFamily, compileLocate, isReference, type Locate, readsStore } from '../expression/locate.ts';
import type { Names } from '../expression/names.ts';
import { isComparison } from '../expression/operators.ts';
import type { Frame, Value } from '../frame.ts';
import type { Test } from './routine.ts';

export type SteadyValue = (frame: Frame) => Value;
export type FindTest = (frame: Frame) => Test | undefined;

/** Compiles the parts of a form that come out the same in every unit. Each method gives nothing for any other. */
export class Steady {
  constructor(
    private readonly core: Core,
    private readonly names: Names | undefined,
  ) {}

  value(expression: Expression): SteadyValue | undefined {
    const { core, names } = this;
    if (readsStore(core, expression, names)) return undefined;
    return compileValue(core, expression, names) as SteadyValue;
  }

  /** Its closure finds only a member that exists: to make one would show a cell that the run has not named. */
  variable(expression: Expression): Locate | undefined {
    const { core, names } = this;
    if (!isReference(core, expression, names)) return undefined;
    if (expression.kind !== 'index') return compileLocate(core, expression, names);
    const familyOf = compileFamily(core, expression.target, names);
    const indexes = expression.indexes.flatMap((index) => this.value(index) ?? []);
    if (indexes.length < expression.indexes.length || indexes.length > 2) return undefined;
    const [first, second = () => 0] = indexes;
    return (frame): Variable | undefined => {
      const family = familyOf(frame);
      const i = first(frame);
      const j = second(frame);
      return isWhole(i) && isWhole(j) && family.shape.dimensions === indexes.length ? family.find(i, j) : undefined;
    };
  }

  /** For a flag, its negation, or a variable against a whole number. */
  test(guard: Expression): FindTest | undefined {
    if (guard.kind === 'unary') return guard.operator === 'not' ? this.bound(guard.operand, '=', () => 0) : undefined;
    if (guard.kind !== 'binary') return this.bound(guard, '=', () => 1);
    const { operator, left, right } = guard;
    if (!isComparison(operator) || operator === '!=') return undefined;
    return this.bound(left, operator, this.value(right)) ?? this.bound(right, MIRRORED[operator], this.value(left));
  }

  private bound(reference: Expression, operator: Comparison, evaluate: SteadyValue | undefined): FindTest | undefined {
    const locate = this.variable(reference);
    if (!locate || !evaluate) return undefined;
    const margin = operator === '<' || operator === '>' ? 1 : 0;
    return (frame) => {
      const variable = locate(frame);
      const value = evaluate(frame);
      if (!(variable instanceof IntVariable) || !isWhole(value) || Math.abs(value) >= LARGEST_INT) return undefined;
      const min = operator[0] === '<' ? -LARGEST_INT : value + margin;
      return { variable, min, max: operator[0] === '>' ? LARGEST_INT : value - margin };
    };
  }
}
