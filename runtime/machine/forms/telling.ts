import { IntVariable } from '../../store/int-variable.ts';
import { SetVariable } from '../../store/set-variable.ts';
import type { ProcessOf } from '../../tree/process.ts';
import { compilePost, plainOf } from '../expression/constraint.ts';
import { compileValue } from '../expression/evaluate.ts';
import { compileLocate } from '../expression/locate.ts';
import type { Frame } from '../frame.ts';
import type { Telling } from '../unit/teller.ts';
import type { Site } from './builders.ts';

export function buildTell({ constraint }: ProcessOf<'tell'>, { core, form, names }: Site): void {
  const { agenda, teller, tracer, questions } = core;
  const telling: Telling = { post: compilePost(core, constraint, names), mentions: form.mentions, at: form.at };
  const done = (frame: Frame): void => {
    tracer?.fire(form);
    tracer?.told(telling, frame, false);
  };
  const tell = (frame: Frame): void => {
    agenda.current = form;
    const outcome = teller.tell(telling, frame);
    if (outcome) done(frame);
    if (outcome !== undefined) return;
    agenda.blocker = form.mentions(frame).filter((variable) => !(variable instanceof IntVariable && variable.fixed));
    if (questions.revealBlocker()) agenda.enter(form, frame, 2);
    else agenda.sleep(form, frame);
  };
  const plain = plainOf(core, constraint, names);
  form.run = tell;
  if (!plain) return;

  // A plain value for a variable that no constraint reads needs no level of its own and no propagation.
  const { locate, value: evaluate, member } = plain;
  form.run = (frame) => {
    agenda.current = form;
    const variable = locate(frame);
    const value = evaluate(frame);
    if (!Number.isInteger(value)) return tell(frame);
    const number = value as number;
    if (variable instanceof IntVariable) {
      if (member) return tell(frame);
      if (variable.min !== number || variable.max !== number) {
        if (variable.linked || !variable.fix(number)) return tell(frame);
        teller.record(telling, frame, variable);
      }
    } else if (!(variable instanceof SetVariable && member)) return tell(frame);
    else if (!variable.has(number)) {
      if (variable.linked || !variable.include(number)) return tell(frame);
      teller.record(telling, frame, variable);
    }
    if (tracer) done(frame);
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
