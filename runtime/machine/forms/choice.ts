import { Members, Range } from '../../store/collection.ts';
import { Fault } from '../../store/faults.ts';
import { SetVariable } from '../../store/set-variable.ts';
import type { Variable } from '../../store/variable.ts';
import type { ProcessOf } from '../../tree/process.ts';
import { compileValue, type Evaluate } from '../expression/evaluate.ts';
import type { Guard } from '../expression/guard.ts';
import type { Names } from '../expression/names.ts';
import { asNumber } from '../expression/partial.ts';
import type { Frame, Value } from '../frame.ts';
import type { Form } from '../program/form.ts';
import { tolerant } from '../program/tolerance.ts';
import type { Choosing, Offer, Options } from '../unit/choices.ts';
import { always, compileSource, optionsOf } from './binding.ts';
import type { Site } from './builders.ts';

export const NO_OFFER: Offer = { options: new Range(0, -1), weights: undefined, blockers: [] };

interface Branch {
  form: Form;
  weight: Evaluate | undefined;
  guard: Guard | undefined;
  /** What runs if it is taken: behind a `when`, that form's body. */
  body: Form;
}

export function buildChoice(process: ProcessOf<'sum' | 'prob'>, site: Site): void {
  const { core, form, names } = site;
  const { agenda, questions, tracer, choices } = core;
  const { binder } = process;
  const inner: Names | undefined = binder ? { name: binder.name, role: 'value', outer: names } : names;
  const branches = process.branches.map(({ weight, body }): Branch => {
    const compiled = site.child(body, inner);
    // A parallel of one `when` is compiled to that `when`, but is not written as a guard.
    const guard = body.kind === 'when' ? compiled.guard : undefined;
    const evaluate = weight && compileValue(core, weight, inner);
    return { form: compiled, weight: evaluate, guard, body: guard ? compiled.children[0] : compiled };
  });
  const source = binder ? compileSource(site, binder.over) : always(new Range(0, branches.length - 1));
  const even = branches.every(({ weight, guard }) => !weight && !guard);
  const branchOf = (option: Value): Branch => branches[binder ? 0 : (option as number)];

  const exactly = <Result>(evaluate: (frame: Frame) => Result | undefined, frame: Frame): Result | undefined => {
    let result = evaluate(frame);
    while (result === undefined && questions.revealBlocker()) result = evaluate(frame);
    return result;
  };

  /** 0 for a branch that is disabled; the agenda's `blocker` then says what could enable it. */
  const weigh = ({ guard, weight }: Branch, frame: Frame): number => {
    if (guard && !guard(frame)) return 0;
    const value = weight ? exactly(weight, frame) : 1;
    if (value === undefined) return 0;
    if (asNumber(value) < 0) throw new Fault(`a weight cannot be negative, and this one is ${value}`);
    agenda.blocker = undefined;
    return value as number;
  };

  const sift = (candidates: Options, frame: Frame, blockers: Variable[]): Offer => {
    const enabled: Value[] = [];
    const weights: number[] = [];
    agenda.spend(candidates.size);
    for (let i = 0; i < candidates.size; i++) {
      const option = candidates.at(i);
      const weight = weigh(branchOf(option), binder ? frame.bind(option) : frame);
      if (weight > 0) {
        enabled.push(option);
        weights.push(weight);
      } else if (agenda.blocker !== undefined) for (const blocker of agenda.blockers) blockers.push(blocker);
    }
    return { options: optionsOf(enabled), weights: process.kind === 'prob' ? weights : undefined, blockers };
  };

  const offer = (frame: Frame): Offer => {
    const found = exactly(source, frame);
    if (found === undefined) return { ...NO_OFFER, blockers: agenda.blockers };
    if (found instanceof SetVariable) questions.reveal(found);
    const options = found instanceof SetVariable ? Members.of(found.members) : found;
    const blockers = found instanceof SetVariable && !found.closed ? [found] : undefined;
    return even
      ? { options, weights: undefined, blockers: blockers ?? NO_OFFER.blockers }
      : sift(options, frame, blockers ?? []);
  };

  const take = (frame: Frame, option: Value): void => {
    const branch = branchOf(option);
    if (tracer && !binder) {
      for (const other of branches)
        if (other !== branch && other.guard?.(frame) === false) tracer.block(other.form, frame);
    }
    if (branch.guard) tracer?.fire(branch.form);
    branch.body.run(binder ? frame.bind(option) : frame);
  };

  const fixed = even && source.constant && { ...NO_OFFER, options: source.constant };
  const { kind } = process;
  const choosing: Choosing = {
    kind,
    queue: choices.queues[kind],
    offer: fixed ? () => fixed : tolerant(core, form, offer, NO_OFFER),
    take,
  };
  form.run = (frame) => {
    agenda.current = form;
    choices.add(form, frame, choosing);
  };
}
