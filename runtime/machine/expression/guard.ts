import { IntVariable } from '../../store/int-variable.ts';
import { SetVariable } from '../../store/set-variable.ts';
import type { Comparison, Expression } from '../../tree/expression.ts';
import type { Core } from '../core.ts';
import type { Frame } from '../frame.ts';
import { compileValue, type Evaluate } from './evaluate.ts';
import { lazily } from './lazily.ts';
import { compileLocate, isReference, readsStore } from './locate.ts';
import { compileMentions } from './mentions.ts';
import { conjuncts, contains, type Names } from './names.ts';
import { fits, isComparison, orderings } from './operators.ts';
import { asOperand } from './partial.ts';

/**
 * Whether the store entails a constraint, exactly. If not, the agenda's `blocker` holds the variables of which
 * news could change the answer, or nothing if none could.
 */
export type Guard = (frame: Frame) => boolean;

export const MIRRORED: Readonly<Record<Comparison, Comparison>> = {
  '=': '=',
  '!=': '!=',
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
};

export function compileGuard(core: Core, expression: Expression, names: Names | undefined): Guard {
  const parts = conjuncts(expression).map((part) => compilePart(core, part, names));
  const guard = allOf(parts);
  if (core.policy !== 'ntcc' || !(expression.kind === 'truth' || readsStore(core, expression, names))) return guard;
  const { report } = core;
  return (frame) => report.failed || guard(frame);
}

function allOf(guards: readonly Guard[]): Guard {
  const [first, second] = guards;
  if (guards.length === 1) return first;
  if (guards.length === 2) return (frame) => first(frame) && second(frame);
  return (frame) => guards.every((guard) => guard(frame));
}

function compilePart(core: Core, expression: Expression, names: Names | undefined): Guard {
  const byValue = (): Guard => onceKnown(core, compileValue(core, expression, names));
  if (isReference(core, expression, names)) return compileFlag(core, expression, names, lazily(byValue));
  if (isKnown(expression)) return compileKnown(core, expression, names, byValue());
  const negatedFlag = expression.kind === 'unary' && isReference(core, expression.operand, names);
  if (negatedFlag || !readsStore(core, expression, names)) return byValue();
  const general = (): Guard => compileGeneral(core, expression, names);
  if (expression.kind !== 'binary') return general();
  const { operator, left, right } = expression;
  const rarely = lazily(general);
  if (operator === 'in' && isReference(core, right, names)) return compileMember(core, left, right, names, rarely);
  if (!isComparison(operator)) return general();
  if (isReference(core, left, names)) return compileBound(core, left, operator, right, names, rarely);
  if (isReference(core, right, names)) return compileBound(core, right, MIRRORED[operator], left, names, rarely);
  return general();
}

function isKnown(expression: Expression): expression is Expression & { kind: 'apply'; name: 'known' } {
  return expression.kind === 'apply' && expression.name === 'known';
}

/** For a guard that can only be entailed by knowing its variables. */
function onceKnown({ agenda, questions }: Core, evaluate: Evaluate): Guard {
  return (frame) => {
    do {
      const value = evaluate(frame);
      if (value === undefined) continue;
      if (value === 0) agenda.blocker = undefined;
      return value !== 0;
    } while (questions.revealBlocker());
    return false;
  };
}

function compileFlag(core: Core, flag: Expression, names: Names | undefined, otherwise: Guard): Guard {
  const { agenda } = core;
  const locate = compileLocate(core, flag, names);
  return (frame) => {
    const variable = locate(frame);
    if (!(variable instanceof IntVariable)) return otherwise(frame);
    if (variable.min === 1) return true;
    if (variable.linked) return otherwise(frame);
    agenda.blocker = variable.max === 0 ? undefined : variable;
    return false;
  };
}

function compileKnown(
  core: Core,
  call: Expression & { kind: 'apply' },
  names: Names | undefined,
  otherwise: Guard,
): Guard {
  const { agenda } = core;
  const [subject] = call.arguments;
  if (!isReference(core, subject, names)) return otherwise;
  const locate = compileLocate(core, subject, names);
  return (frame) => {
    const variable = locate(frame);
    if (!(variable instanceof IntVariable)) return otherwise(frame);
    if (variable.min === variable.max) return true;
    if (variable.linked) return otherwise(frame);
    agenda.blocker = variable;
    return false;
  };
}

/** A variable against a known number: the domain answers, wherever it is exact. */
function compileBound(
  core: Core,
  reference: Expression,
  operator: Comparison,
  other: Expression,
  names: Names | undefined,
  general: Guard,
): Guard {
  const { agenda, store, differences } = core;
  const locate = compileLocate(core, reference, names);
  const evaluate = compileValue(core, other, names);
  const accepted = orderings(operator);
  return (frame) => {
    const variable = locate(frame);
    const value = evaluate(frame);
    if (!(variable instanceof IntVariable) || typeof value !== 'number') return general(frame);
    const { min, max } = variable;
    if (min === max) {
      agenda.blocker = undefined;
      return fits(accepted, min, value);
    }
    const entailed =
      operator === '!='
        ? !(Number.isInteger(value) && variable.has(value))
        : fits(accepted, min, value) && fits(accepted, max, value);
    if (entailed) return true;
    if (variable.linked && (store.loose || differences.pending > 0 || operator === '!=')) return general(frame);
    agenda.blocker = variable;
    return false;
  };
}

function compileMember(core: Core, item: Expression, set: Expression, names: Names | undefined, general: Guard): Guard {
  const { agenda } = core;
  const locateSet = compileLocate(core, set, names);
  const locateItem = isReference(core, item, names) ? compileLocate(core, item, names) : () => undefined;
  const evaluate = compileValue(core, item, names);
  return (frame) => {
    const variable = locateSet(frame);
    if (!(variable instanceof SetVariable) || variable.linked) return general(frame);
    const value = evaluate(frame);
    if (typeof value === 'number') {
      agenda.blocker = variable;
      return variable.has(value);
    }
    const open = locateItem(frame);
    if (!(open instanceof IntVariable) || open.linked) return general(frame);
    agenda.blocker = [open, variable];
    return open.size <= variable.count && open.values().every((member) => variable.has(member));
  };
}

/** Builds what is left of the constraint, and searches for a solution that breaks it. */
function compileGeneral(core: Core, expression: Expression, names: Names | undefined): Guard {
  const { agenda, questions, store } = core;
  const evaluate = compileValue(core, expression, names);
  const residual = core.residuals.compile(expression, names);
  const mentions = lazily(() => compileMentions(core, [expression], names));
  const asksKnown = contains(expression, isKnown);
  const entailed = (frame: Frame): boolean | undefined => {
    const constraint = residual(frame);
    return constraint === undefined ? undefined : questions.entails(asOperand(constraint));
  };
  return (frame) => {
    if (asksKnown && store.loose) for (const variable of mentions(frame)) questions.reveal(variable);
    let answer: boolean | undefined;
    do {
      const value = evaluate(frame);
      if (value !== undefined) {
        agenda.blocker = undefined;
        return value !== 0;
      }
      answer = questions.supposing(entailed, frame);
    } while (answer === undefined && questions.revealBlocker());
    if (answer) return true;
    agenda.blocker = mentions(frame).filter((variable) => !(variable instanceof IntVariable && variable.fixed));
    questions.doubtful = true;
    return false;
  };
}
