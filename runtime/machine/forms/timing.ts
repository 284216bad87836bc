import { Fault } from '../../store/faults.ts';
import type { Bounds, Expression } from '../../tree/expression.ts';
import type { ProcessOf } from '../../tree/process.ts';
import { Task } from '../calendar.ts';
import type { Core } from '../core.ts';
import { compileValue } from '../expression/evaluate.ts';
import { asWhole } from '../expression/partial.ts';
import { type Frame, Scope } from '../frame.ts';
import type { Form } from '../program/form.ts';
import { steadyFacts } from '../program/rewrite.ts';
import { Routine } from '../routine/routine.ts';
import type { Site } from './builders.ts';
import { tellForGood } from './lasting.ts';

/** The chance that a pending `*P` runs in a unit. */
const STAR_CHANCE = 1 / 4;

/** Sets the form to wait for a count of units, and then to go on with it. */
function withCount(
  { core, form, names }: Site,
  count: Expression,
  what: string,
  least: number,
  proceed: (frame: Frame, count: number) => void,
): void {
  const { agenda, tracer } = core;
  const evaluate = compileValue(core, count, names);
  form.mustRun = true;
  form.run = (frame) => {
    agenda.current = form;
    const value = evaluate(frame);
    if (value === undefined) return agenda.await(form, frame);
    const units = asWhole(value, what);
    if (units < least) throw new Fault(`${what} must be at least ${least}, not ${units}`);
    tracer?.fire(form);
    proceed(frame, units);
  };
}

/** A window that ends before it starts holds no unit, and its process never runs. */
function withWindow(site: Site, window: Bounds, proceed: (frame: Frame, from: number, length: number) => void): void {
  const { core, form, names } = site;
  const end = compileValue(core, window.to, names);
  withCount(site, window.from, 'the start of a window', 0, (frame, from) => {
    const to = end(frame);
    if (to === undefined) return core.agenda.await(form, frame);
    const length = asWhole(to, 'the end of a window') - from + 1;
    if (length > 0) proceed(frame, from, length);
  });
}

/** How a delayed task goes on. */
export function goOn({ routines }: Core, body: Form): (task: Task) => void {
  return ({ routine, frame }) => (routine === undefined ? body.run(frame) : routines.run(routine));
}

export function buildNext(process: ProcessOf<'next'>, site: Site): void {
  const { form, core } = site;
  const body = site.child(process.body);
  if (process.delay) {
    withCount(site, process.delay, 'a delay', 0, (frame, delay) => {
      if (delay === 0) body.run(frame);
      else core.calendar.delay(new Task(form, frame), delay);
    });
  } else {
    form.run = (frame) => {
      core.agenda.current = form;
      core.tracer?.fire(form);
      core.calendar.delay(new Task(form, frame), 1);
    };
  }
  form.resume = goOn(core, body);
}

export function buildReplicate(process: ProcessOf<'replicate'>, site: Site): void {
  const { core, form, names } = site;
  const { calendar, routines, tracer, plans } = core;
  const body = site.child(process.body);
  // The task is put back before the body runs, so that the calendar stays in the order of the text.
  form.resume = (task) => {
    tracer?.fire(form);
    if (task.count === 0 || --task.count > 0) calendar.delay(task, 1);
    if (!plans || task.frame.scope.period > 1) return body.run(task.frame);
    task.routine ??= Routine.ofLoop(body, task.frame, process.window !== undefined);
    routines.run(task.routine);
  };
  if (process.window) {
    withWindow(site, process.window, (frame, from, length) => {
      const task = new Task(form, frame, length);
      if (from === 0) form.resume(task);
      else calendar.delay(task, from);
    });
    return;
  }
  const plains = steadyFacts(core, body.process, names);
  form.run = (frame) => form.resume(new Task(form, frame));
  if (!plains) return;
  form.lasting = true;
  form.run = tellForGood(core, form, plains);
  form.resume = ({ frame }) => form.run(frame);
}

export function buildEventually(process: ProcessOf<'eventually'>, site: Site): void {
  const { core, form } = site;
  const { calendar, chooser, tracer } = core;
  const body = site.child(process.body);
  if (process.window) {
    withWindow(site, process.window, (frame, from, length) => {
      const drawn = chooser ? length > 1 && chooser.pick('window', length, form.at) : form.stream.below(length);
      const delay = from + Number(drawn);
      if (delay === 0) body.run(frame);
      else calendar.delay(new Task(form, frame), delay);
    });
    form.resume = ({ frame }) => body.run(frame);
    return;
  }
  const flip = (task: Task, fresh: boolean): void => {
    const running = chooser?.fire(form, task.frame, task.count, fresh) ?? +(form.stream.fraction() < STAR_CHANCE);
    task.count -= running;
    if (task.count > 0) calendar.delay(task, 1);
    if (running > 0) tracer?.fire(form);
    for (let copy = 0; copy < running; copy++) body.run(task.frame);
  };
  form.run = (frame) => flip(new Task(form, frame, 1), true);
  form.resume = (task) => flip(task, false);
}

export function buildStretch(process: ProcessOf<'stretch'>, site: Site): void {
  const body = site.child(process.body);
  withCount(site, process.factor, 'a stretch', 1, (frame, factor) => {
    const { lifetime, period } = frame.scope;
    body.run(frame.within(new Scope(lifetime, period * factor)));
  });
}
