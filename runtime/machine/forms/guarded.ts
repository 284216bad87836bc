import type { Expression } from '../../tree/expression.ts';
import type { ProcessOf } from '../../tree/process.ts';
import { Task } from '../calendar.ts';
import { compileGuard, type Guard } from '../expression/guard.ts';
import { readsStore } from '../expression/locate.ts';
import { contains } from '../expression/names.ts';
import { tolerant } from '../program/tolerance.ts';
import type { Site } from './builders.ts';
import { goOn } from './timing.ts';

/** A `wait` that has been asked in vain for this many units sleeps until one of its variables changes. */
const PATIENCE = 4;
/** The count of a `wait` that has fired. */
const FIRED = -1;

/** For a guard that is asked apart from its form's `run`. */
function standAlone(guard: Expression, { core, form, names }: Site): Guard {
  form.guard = tolerant(core, form, compileGuard(core, guard, names), false);
  return form.guard;
}

export function buildWhen(process: ProcessOf<'when'>, { core, form, names, child }: Site): void {
  const { agenda, tracer } = core;
  const guard = compileGuard(core, process.guard, names);
  const body = child(process.body);
  form.guard = guard;
  form.run = (frame) => {
    agenda.current = form;
    if (!guard(frame)) return agenda.sleep(form, frame);
    tracer?.fire(form);
    body.run(frame);
  };
}

export function buildUnless(process: ProcessOf<'unless'>, site: Site): void {
  const { core, form } = site;
  const { agenda, calendar, tracer } = core;
  const guard = standAlone(process.guard, site);
  const body = site.child(process.body);
  form.run = (frame) => agenda.postpone(new Task(form, frame));
  form.close = (task) => {
    agenda.current = form;
    if (task.routine?.holds() ?? guard(task.frame)) return tracer?.block(form, task.frame);
    tracer?.fire(form);
    calendar.delay(task, 1);
  };
  form.resume = goOn(core, body);
}

export function buildWait(process: ProcessOf<'wait'>, site: Site): void {
  const { core, form, names } = site;
  const { agenda, calendar, tracer } = core;
  const guard = standAlone(process.guard, site);
  const body = site.child(process.body);
  // Only a guard that reads the same variables in every unit can be left to them.
  const wanders = (part: Expression): boolean =>
    part.kind === 'comprehension' ||
    (part.kind === 'index' && part.indexes.some((index) => readsStore(core, index, names)));
  const parkable = !core.chooser && !contains(process.guard, wanders);
  const retry = (task: Task): void => {
    agenda.current = form;
    if (!guard(task.frame)) {
      agenda.sleep(task, task.frame);
      return;
    }
    task.count = FIRED;
    tracer?.fire(form);
    body.run(task.frame);
  };
  form.retry = retry;
  form.resume = (task) => {
    agenda.postpone(task);
    retry(task);
  };
  form.run = (frame) => form.resume(new Task(form, frame));
  form.close = (task) => {
    if (task.count === FIRED) return;
    if (parkable && task.frame.scope.period === 1 && ++task.count >= PATIENCE)
      calendar.park(task, form.mentions(task.frame));
    else calendar.delay(task, 1);
  };
}

export function buildUntil(process: ProcessOf<'until'>, site: Site): void {
  const { core, form } = site;
  standAlone(process.guard, site);
  const body = site.child(process.body);
  form.run = (frame) => {
    core.agenda.current = form;
    core.tracer?.fire(form);
    body.run(core.lifetimes.enter(form, frame));
  };
}

export function buildAbsent(process: ProcessOf<'absent'>, site: Site): void {
  const { core, form } = site;
  standAlone(process.guard, site);
  site.child(process.body);
  form.run = (frame) => {
    core.agenda.count(1);
    core.defaults.waiting.push(new Task(form, frame));
  };
}
