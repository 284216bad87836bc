import { IntVariable } from '../../store/int-variable.ts';
import { SetVariable } from '../../store/set-variable.ts';
import type { ProcessOf } from '../../tree/process.ts';
import { compilePost, type Order, orderOf, type Plain, plainOf } from '../expression/constraint.ts';
import { compileValue } from '../expression/evaluate.ts';
import { compileLocate } from '../expression/locate.ts';
import { Finder, Getter } from '../expression/shortcuts.ts';
import type { Frame } from '../frame.ts';
import type { Telling } from '../unit/teller.ts';
import type { Site } from './builders.ts';

type Run = (frame: Frame) => void;

export function buildTell({ constraint }: ProcessOf<'tell'>, site: Site): void {
  const { core, form, names } = site;
  const { agenda, teller, tracer } = core;
  const telling: Telling = {
    post: compilePost(core, constraint, names),
    mentions: form.mentions,
    at: form.at,
    source: { constraint, names },
  };
  const tell: Run = (frame) => {
    agenda.current = form;
    const outcome = teller.tell(telling, frame);
    if (outcome) tracer?.accepted(form, telling, frame);
    if (outcome !== undefined) return;
    agenda.blocker = form.mentions(frame).filter((variable) => !(variable instanceof IntVariable && variable.fixed));
    agenda.await(form, frame);
  };
  const plain = plainOf(core, constraint, names);
  const order = orderOf(core, constraint, names);
  if (plain) form.run = (plain.member ? tellMember : tellValue)(site, plain, telling, tell);
  else form.run = order ? tellOrder(site, order, telling, tell) : tell;
}

// Each of these takes the cases in which nothing can go wrong, and leaves the others to `tell`.

/** A value for a variable that no constraint reads needs no level of its own and no propagation. */
function tellValue({ core, form }: Site, plain: Plain, telling: Telling, tell: Run): Run {
  const { agenda, teller, tracer } = core;
  const target = new Finder(plain.locate);
  const source = new Getter(plain.value);
  return (frame) => {
    agenda.current = form;
    const variable = target.find(frame);
    const value = source.get(frame);
    if (!(variable instanceof IntVariable) || typeof value !== 'number' || (value | 0) !== value) return tell(frame);
    if (variable.min !== value || variable.max !== value) {
      if (!variable.linked && variable.fix(value)) teller.record(telling, frame, variable);
      else if (!teller.fix(telling, frame, variable, value)) return tell(frame);
    }
    tracer?.accepted(form, telling, frame);
  };
}

function tellMember({ core, form }: Site, plain: Plain, telling: Telling, tell: Run): Run {
  const { agenda, teller, tracer } = core;
  const target = new Finder(plain.locate);
  const source = new Getter(plain.value);
  return (frame) => {
    agenda.current = form;
    const set = target.find(frame);
    const value = source.get(frame);
    if (!(set instanceof SetVariable) || typeof value !== 'number') return tell(frame);
    if (!set.has(value)) {
      if (set.linked || !set.include(value)) return tell(frame);
      teller.record(telling, frame, set);
    }
    tracer?.accepted(form, telling, frame);
  };
}

function tellOrder({ core, form }: Site, { lower, gap, upper }: Order, telling: Telling, tell: Run): Run {
  const { agenda, teller, tracer } = core;
  const [below, above] = [new Finder(lower), new Finder(upper)];
  return (frame) => {
    agenda.current = form;
    const a = below.find(frame);
    const b = above.find(frame);
    if (!(a instanceof IntVariable && b instanceof IntVariable && teller.extend(telling, frame, a, gap, b))) {
      return tell(frame);
    }
    tracer?.accepted(form, telling, frame);
  };
}

export function buildAssign({ target, value }: ProcessOf<'assign'>, { core, form, names }: Site): void {
  const { agenda, cells, tracer } = core;
  const finder = new Finder(compileLocate(core, target, names));
  const evaluate = compileValue(core, value, names);
  form.mustRun = true;
  form.run = (frame) => {
    agenda.current = form;
    const cell = finder.find(frame);
    const next = cell && evaluate(frame);
    if (cell === undefined || next === undefined) return agenda.await(form, frame);
    tracer?.fire(form);
    cells.assign(cell, next, form);
  };
}
