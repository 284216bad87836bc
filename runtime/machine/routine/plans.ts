import { IntVariable } from '../../store/int-variable.ts';
import { isWhole } from '../../store/numbers.ts';
import { Difference } from '../../store/propagators/difference.ts';
import { SetVariable } from '../../store/set-variable.ts';
import type { Expression } from '../../tree/expression.ts';
import type { ProcessOf } from '../../tree/process.ts';
import { Task } from '../calendar.ts';
import { orderOf, plainPartsOf } from '../expression/constraint.ts';
import { compileFamily } from '../expression/locate.ts';
import { conjuncts } from '../expression/names.ts';
import { optionsOf } from '../forms/binding.ts';
import { type Bound, Frame } from '../frame.ts';
import type { Form } from '../program/form.ts';
import type { Plan, Planner } from './planner.ts';
import { Routine } from './routine.ts';
import { type FindTest, Steady, type SteadyValue } from './steady.ts';
import { Kind } from './steps.ts';
import { planAssign } from './sums.ts';

/** How a form becomes steps; nothing if it gains nothing by that. */
export function compilePlan(planner: Planner, form: Form): Plan | undefined {
  const { process, children } = form;
  const steady = new Steady(planner.core, form.names);
  switch (process.kind) {
    case 'skip':
    case 'parallel':
      return (frame) => {
        for (let i = 0; i < children.length; i++) planner.add(children[i], frame);
        return true;
      };
    case 'let':
      return planLet(planner, children[0], steady.value(process.value));
    case 'par':
      return planPar(planner, children[0], steady.value(process.binder.over));
    case 'call':
      return planCall(planner, form, steady, process);
    case 'when':
      return planDecided(planner, form, steady, process.guard) ?? planWhen(planner, form, steady, process.guard);
    case 'tell':
      return (
        planPlain(planner, form, steady, process.constraint) ?? planOrder(planner, form, steady, process.constraint)
      );
    case 'assign':
      return planAssign(planner.steps, form, steady, process);
    case 'unless':
      return planDelayed(planner, form, Kind.Unless, steady.test(process.guard));
    case 'next':
      return process.delay ? undefined : planDelayed(planner, form, Kind.Next, undefined);
    default:
      return undefined;
  }
}

function planLet(planner: Planner, body: Form, evaluate: SteadyValue | undefined): Plan | undefined {
  if (!evaluate) return undefined;
  return (frame) => {
    planner.add(body, frame.bind(evaluate(frame)));
    return true;
  };
}

function planPar(planner: Planner, body: Form, source: SteadyValue | undefined): Plan | undefined {
  if (!source) return undefined;
  return (frame) => {
    const members = optionsOf(source(frame));
    if (!planner.hasRoom(members.size)) return false;
    for (let i = 0; i < members.size; i++) planner.add(body, frame.bind(members.at(i)));
    return true;
  };
}

function planCall(planner: Planner, form: Form, steady: Steady, call: ProcessOf<'call'>): Plan | undefined {
  const { callee, names } = form;
  if (!callee?.shallow) return undefined;
  const given = callee.parameters.flatMap<(frame: Frame) => Bound | undefined>(({ byReference, dimensions }, i) => {
    const argument = call.arguments[i];
    if (dimensions) return [compileFamily(planner.core, argument, names)];
    return (byReference ? steady.variable(argument) : steady.value(argument)) ?? [];
  });
  if (given.length < callee.parameters.length) return undefined;
  return (frame) => {
    const place = frame.place + form.shift;
    let inner: Frame | undefined;
    for (let i = 0; i < given.length; i++) {
      const value = given[i](frame);
      if (value === undefined) return false;
      inner = new Frame(value, inner, frame.scope, place);
    }
    planner.add(callee.forms[0], inner ?? new Frame(0, undefined, frame.scope, place));
    return true;
  };
}

/** A guard that does not read the store. */
function planDecided(planner: Planner, form: Form, steady: Steady, guard: Expression): Plan | undefined {
  const holds = steady.value(guard);
  if (!holds) return undefined;
  return (frame) => {
    if (holds(frame) !== 0) planner.add(form.children[0], frame);
    return true;
  };
}

function planWhen(planner: Planner, form: Form, steady: Steady, guard: Expression): Plan | undefined {
  const { steps } = planner;
  const parts = conjuncts(guard);
  const finders = parts.flatMap((part) => steady.test(part) ?? []);
  if (finders.length < parts.length) return undefined;
  return (frame) => {
    const first = steps.size;
    for (let i = 0; i < finders.length; i++) {
      const test = finders[i](frame);
      if (test === undefined) return false;
      steps.add(i === 0 ? Kind.When : Kind.And, form, frame, test.variable, test.min, test.max);
    }
    planner.addGuarded(form.children[0], frame);
    steps.markEnd(first, finders.length);
    return true;
  };
}

function planPlain({ core, steps }: Planner, form: Form, steady: Steady, constraint: Expression): Plan | undefined {
  const parts = plainPartsOf(core, constraint, form.names);
  const locate = parts && steady.variable(parts.reference);
  const evaluate = parts && steady.value(parts.value);
  if (!locate || !evaluate) return undefined;
  return (frame) => {
    const variable = locate(frame);
    const value = evaluate(frame);
    if (!(variable instanceof (parts.member ? SetVariable : IntVariable)) || !isWhole(value)) return false;
    steps.add(parts.member ? Kind.Member : Kind.Tell, form, frame, variable, value);
    return true;
  };
}

function planOrder({ core, steps }: Planner, form: Form, steady: Steady, constraint: Expression): Plan | undefined {
  const order = orderOf(core, constraint, form.names);
  const below = order && steady.variable(order.lower);
  const above = order && steady.variable(order.upper);
  if (!below || !above) return undefined;
  return (frame) => {
    const [lower, upper] = [below(frame), above(frame)];
    if (!(lower instanceof IntVariable && upper instanceof IntVariable)) return false;
    steps.addKeeping(Kind.Order, form, frame, new Difference(lower, order.gap, upper), lower, upper);
    return true;
  };
}

/** One task serves in every unit, and its body becomes a routine in turn. */
function planDelayed(planner: Planner, form: Form, kind: Kind, findTest: FindTest | undefined): Plan {
  return (frame) => {
    const test = findTest?.(frame);
    const task = new Task(form, frame);
    task.routine = new Routine(form.children[0], frame, planner.outermost, test);
    planner.steps.addKeeping(kind, form, frame, task, test?.variable);
    return true;
  };
}
