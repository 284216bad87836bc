import { IntVariable } from '../../store/int-variable.ts';
import { Difference } from '../../store/propagators/difference.ts';
import { SetVariable } from '../../store/set-variable.ts';
import type { ProcessOf } from '../../tree/process.ts';
import type { Core } from '../core.ts';
import { compilePost, type Order, orderOf, type Plain, type Post, plainOf } from '../expression/constraint.ts';
import { compileValue } from '../expression/evaluate.ts';
import { lazily } from '../expression/lazily.ts';
import { compileLocate } from '../expression/locate.ts';
import { Interest } from '../lists.ts';
import type { Form, Run } from '../program/form.ts';
import type { Telling } from '../unit/tell-log.ts';
import type { Site } from './builders.ts';

export function buildTell({ constraint }: ProcessOf<'tell'>, { core, form, names }: Site): void {
  const { agenda, teller, tracer } = core;
  const plain = plainOf(core, constraint, names);
  const order = orderOf(core, constraint, names);
  const post = (): Post => compilePost(core, constraint, names);
  const telling: Telling = {
    post: plain || order ? lazily(post) : post(),
    mentions: (frame) => form.mentions(frame),
    at: form.at,
    source: { constraint, names },
  };
  const tell: Run = (frame) => {
    agenda.current = form;
    const outcome = teller.tell(telling, frame);
    if (outcome) tracer?.accepted(form, telling, frame);
    if (outcome !== undefined) return;
    agenda.blocker = form.mentions(frame).filter((variable) => !(variable instanceof IntVariable && variable.fixed));
    agenda.await(form, frame, Interest.AnyNews);
  };
  form.telling = telling;
  if (plain) form.run = (plain.member ? tellMember : tellValue)(core, form, plain, tell);
  else form.run = order ? tellOrder(core, form, order, tell) : tell;
}

// Each of these offers its tell to `PlainTells`, and leaves to `tell` what that does not take.

function tellValue({ agenda, plainTells, tracer }: Core, form: Form, { locate, value }: Plain, tell: Run): Run {
  const { telling } = form;
  return (frame) => {
    agenda.current = form;
    const variable = locate(frame);
    const told = value(frame);
    const isWhole = variable instanceof IntVariable && typeof told === 'number' && (told | 0) === told;
    if (isWhole && plainTells.value(telling, frame, variable, told)) tracer?.accepted(form, telling, frame);
    else tell(frame);
  };
}

function tellMember({ agenda, plainTells, tracer }: Core, form: Form, { locate, value }: Plain, tell: Run): Run {
  const { telling } = form;
  return (frame) => {
    agenda.current = form;
    const set = locate(frame);
    const told = value(frame);
    const isMember = set instanceof SetVariable && typeof told === 'number';
    if (isMember && plainTells.member(telling, frame, set, told)) tracer?.accepted(form, telling, frame);
    else tell(frame);
  };
}

function tellOrder(core: Core, form: Form, { lower, gap, upper }: Order, tell: Run): Run {
  const { agenda, plainTells, tracer } = core;
  const { telling, names } = form;
  const [below, above] = [lower, upper].map((side) => compileLocate(core, side, names));
  return (frame) => {
    agenda.current = form;
    const a = below(frame);
    const b = above(frame);
    const isOrder = a instanceof IntVariable && b instanceof IntVariable;
    if (isOrder && plainTells.order(telling, frame, new Difference(a, gap, b))) tracer?.accepted(form, telling, frame);
    else tell(frame);
  };
}

export function buildAssign({ target, value }: ProcessOf<'assign'>, { core, form, names }: Site): void {
  const { agenda, cells, tracer } = core;
  const locate = compileLocate(core, target, names);
  const evaluate = compileValue(core, value, names);
  form.mustRun = true;
  form.run = (frame) => {
    agenda.current = form;
    const cell = locate(frame);
    const next = cell && evaluate(frame);
    if (cell === undefined || next === undefined) return agenda.await(form, frame);
    tracer?.fire(form);
    cells.assign(cell, next, form);
  };
}
