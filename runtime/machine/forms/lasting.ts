import { IntVariable } from '../../store/int-variable.ts';
import { SetVariable } from '../../store/set-variable.ts';
import type { Variable } from '../../store/variable.ts';
import type { Core } from '../core.ts';
import type { Plain } from '../expression/constraint.ts';
import type { Proposal } from '../facts.ts';
import type { Value } from '../frame.ts';
import type { Form, Run } from '../program/form.ts';

/** For a `!tell` of values that are the same in every unit: tells them once, and proposes them as lasting facts. */
export function tellForGood(core: Core, form: Form, plains: readonly Plain[]): Run {
  const { facts, tracer } = core;
  const [tell] = form.children;
  if (plains.length === 1 && !tracer) return tellOneForGood(core, form, plains[0]);
  const lastFirst = plains.toReversed();
  return (frame) => {
    tracer?.fire(form);
    tell.run(frame);
    let also: Proposal | undefined;
    for (const { locate, value, member } of lastFirst) {
      also = { form, frame, variable: locate(frame) as Variable, value: value(frame) as Value, isMember: member, also };
    }
    facts.propose(also as Proposal);
  };
}

/** The usual case, in which the tell and the proposal can share the work of finding the variable. */
function tellOneForGood({ agenda, facts, plainTells }: Core, form: Form, plain: Plain): Run {
  const { locate, value: evaluate, member: isMember } = plain;
  const [tell] = form.children;
  const { telling } = tell;
  return (frame) => {
    agenda.current = tell;
    const variable = locate(frame) as Variable;
    const value = evaluate(frame) as Value;
    let isTold = typeof value === 'number' && (value | 0) === value;
    if (isMember)
      isTold &&= variable instanceof SetVariable && plainTells.member(telling, frame, variable, value as number);
    else isTold &&= variable instanceof IntVariable && plainTells.value(telling, frame, variable, value as number);
    if (!isTold) tell.run(frame);
    facts.propose({ form, frame, variable, value, isMember, also: undefined });
  };
}
