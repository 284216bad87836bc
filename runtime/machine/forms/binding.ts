import { isCollection } from '../../store/collection.ts';
import { Family, type Shape } from '../../store/family.ts';
import { Fault } from '../../store/faults.ts';
import { SetVariable } from '../../store/set-variable.ts';
import type { Expression } from '../../tree/expression.ts';
import type { ProcessOf } from '../../tree/process.ts';
import type { Resumable } from '../agenda.ts';
import { compileValue, type Evaluate } from '../expression/evaluate.ts';
import { compileFamily, compileLocate, isReference } from '../expression/locate.ts';
import { isList, misfit } from '../expression/partial.ts';
import { Frame, type Value } from '../frame.ts';
import { shapeOf } from '../globals.ts';
import type { Form } from '../program/form.ts';
import { PERSISTED } from '../program/rewrite.ts';
import type { Options } from '../unit/choices.ts';
import type { Site } from './builders.ts';

export function buildParallel(process: ProcessOf<'parallel'>, { core, form, child }: Site): void {
  const { tracer } = core;
  const parts = process.parts.map((part) => child(part).run);
  const [first, second, third] = parts;
  form.run = (frame) => {
    tracer?.fire(form);
    first(frame);
    second(frame);
    if (third !== undefined) for (let i = 2; i < parts.length; i++) parts[i](frame);
  };
}

export function buildLet({ name, value, body: written }: ProcessOf<'let'>, { core, form, names, child }: Site): void {
  const { agenda, tracer } = core;
  const evaluate = compileValue(core, value, names);
  const body = child(written, { name, role: 'value', outer: names });
  form.mustRun = name === PERSISTED;
  form.run = (frame) => {
    agenda.current = form;
    const known = evaluate(frame);
    if (known === undefined) return agenda.await(form, frame);
    tracer?.fire(form);
    body.run(frame.bind(known));
  };
}

export function buildLocal(process: ProcessOf<'local'>, { core, form, names, child }: Site): void {
  const { agenda, tracer, store } = core;
  const { name, dimensions, cell } = process;
  const body = child(process.body, { name, role: dimensions > 0 ? 'family' : 'variable', outer: names });
  const declared = { ...process, role: cell ? ('cell' as const) : ('var' as const) };
  const evaluators = new Map<Expression, Evaluate>(
    form.expressions.map((part) => [part, compileValue(core, part, names)]),
  );
  const steady = [...evaluators.values()].every(({ constant }) => constant !== undefined);
  let shared: Shape | undefined;
  form.mustRun = true;
  form.run = (frame) => {
    agenda.current = form;
    const shape = shared ?? shapeOf(declared, true, (part) => evaluators.get(part)?.(frame));
    if (!shape) return agenda.await(form, frame);
    if (steady) shared = shape;
    tracer?.fire(form);
    const family = new Family(store, shape);
    body.run(frame.bind(dimensions > 0 ? family : family.member(0, 0)));
  };
}

export function buildCall(process: ProcessOf<'call'>, { core, program, form, names }: Site): void {
  const { agenda, tracer } = core;
  const callee = program.procedures.get(process.name);
  if (!callee) throw new Fault(`there is no definition ${process.name}`);
  if (callee.parameters.length !== process.arguments.length) {
    throw new Fault(`${process.name} takes (${callee.parameters.map(({ name }) => name).join(', ')})`);
  }
  const given = callee.parameters.map(({ byReference, dimensions }, i) => {
    const argument = process.arguments[i];
    if (!byReference) return compileValue(core, argument, names);
    return (dimensions ? compileFamily : compileLocate)(core, argument, names);
  });
  const count = given.length;
  form.callee = callee;
  form.mustRun = true;
  form.run = (frame) => {
    agenda.current = form;
    const { scope } = frame;
    const place = frame.place + form.shift;
    let inner: Frame | undefined;
    for (let i = 0; i < count; i++) {
      const value = given[i](frame);
      if (value === undefined) return agenda.await(form, frame);
      inner = new Frame(value, inner, scope, place);
    }
    inner ??= new Frame(0, undefined, scope, place);
    tracer?.called(form, callee, inner);
    if (!callee.shallow) return agenda.enter(callee.forms[0], inner, form.nesting);
    agenda.spend(1);
    callee.forms[0].run(inner);
  };
}

export function optionsOf(value: Value): Options {
  if (isCollection(value)) return value;
  if (!isList(value)) throw misfit('a range, set or list', value);
  return new Items(value as readonly Value[]);
}

class Items implements Options {
  readonly size: number;

  constructor(private readonly items: readonly Value[]) {
    this.size = items.length;
  }

  at(position: number): Value {
    return this.items[position];
  }
}

/** What a binder ranges over: known values, or a set that may still grow. Nothing while that is unknown. */
interface Source {
  (frame: Frame): Options | SetVariable | undefined;
  constant?: Options;
}

export function always(options: Options): Source {
  return Object.assign(() => options, { constant: options });
}

export function compileSource({ core, names }: Site, over: Expression): Source {
  if (isReference(core, over, names)) {
    const locate = compileLocate(core, over, names);
    return (frame) => {
      const set = locate(frame);
      if (set === undefined || set instanceof SetVariable) return set;
      throw misfit('a range, set or list', 0);
    };
  }
  const evaluate = compileValue(core, over, names);
  const { constant } = evaluate;
  if (isCollection(constant)) return always(constant);
  return (frame) => {
    const value = evaluate(frame);
    return value === undefined ? undefined : optionsOf(value);
  };
}

export function buildPar({ binder, body: written }: ProcessOf<'par'>, site: Site): void {
  const { core, form, names } = site;
  const { agenda, tracer } = core;
  const source = compileSource(site, binder.over);
  const body = site.child(written, { name: binder.name, role: 'value', outer: names });
  form.run = (frame) => {
    agenda.current = form;
    const members = source(frame);
    if (members === undefined) return agenda.await(form, frame);
    if (members instanceof SetVariable) return new Gathering(site, body, members).run(frame);
    const { size } = members;
    agenda.spend(size);
    tracer?.fire(form);
    for (let i = 0; i < size; i++) body.run(frame.bind(members.at(i)));
  };
}

/** A `par` over a set variable: it starts a copy for each member as that becomes known. */
class Gathering implements Resumable {
  readonly form: Form;
  private started = 0;

  constructor(
    private readonly site: Site,
    private readonly body: Form,
    private readonly set: SetVariable,
  ) {
    this.form = site.form;
  }

  run(frame: Frame): void {
    const { agenda, questions, tracer } = this.site.core;
    const { set, form } = this;
    while (this.started < set.count || questions.reveal(set)) {
      const arrived = set.membersSince(this.started).sort((a, b) => a - b);
      this.started += arrived.length;
      agenda.current = form;
      agenda.spend(arrived.length);
      if (arrived.length > 0) tracer?.fire(form);
      for (const member of arrived) this.body.run(frame.bind(member));
    }
    agenda.blocker = set.closed ? undefined : set;
    agenda.sleep(this, frame);
  }
}
