import { fitsShape } from '../store/family.ts';
import { SetVariable } from '../store/set-variable.ts';
import type { Variable } from '../store/variable.ts';
import { empty } from './agenda.ts';
import { Task } from './calendar.ts';
import type { Core } from './core.ts';
import { applyPlain, type Plain } from './expression/constraint.ts';
import { knownValue } from './expression/evaluate.ts';
import { current } from './expression/locate.ts';
import type { Frame } from './frame.ts';
import type { Lifetime } from './lifetimes.ts';
import type { Form } from './program/form.ts';

/** One reason for a lasting value or member, linked to the older ones. For a cell, its last assignment. */
export class Fact {
  constructor(
    public form: Form,
    readonly lifetime: Lifetime,
    readonly value: number,
    public older: Fact | undefined,
  ) {}
}

/** A variable's facts, oldest first. */
export function factsOf(variable: Variable): Fact[] {
  const facts: Fact[] = [];
  for (let fact = variable.facts; fact !== undefined; fact = fact.older) facts.push(fact);
  return facts.reverse();
}

interface Proposal {
  /** The `!` form, which tells in every unit if the fact cannot last. */
  form: Form;
  frame: Frame;
  variable: Variable;
  value: number;
}

/** Turns `!tell` of a plain value into a value of the lasting layer, which no unit has to tell again. */
export class Facts {
  private readonly proposals: Proposal[][] = [];
  private readonly ended: Lifetime[] = [];

  constructor(private readonly core: Core) {}

  /** Call in a unit in which the facts were told. False if they cannot last, and must be told in every unit. */
  propose(form: Form, frame: Frame, plains: readonly Plain[]): boolean {
    const { lifetime, period } = frame.scope;
    if (period > 1 || (this.core.chooser && lifetime.until)) return false;
    const group: Proposal[] = [];
    for (let i = 0; i < plains.length; i++) {
      const { locate, value: evaluate, member } = plains[i];
      const variable = locate(frame) as Variable;
      const value = evaluate(frame);
      const shape = variable.family?.shape;
      if (shape?.role !== 'var' || typeof value !== 'number' || member !== (shape.kind === 'set')) return false;
      if (!member && !fitsShape(shape, value)) return false;
      group.push({ form, frame, variable, value });
    }
    if (lifetime.until) lifetime.held ??= [];
    this.proposals.push(group);
    return true;
  }

  /** The facts of an `until` that has ended go when the unit does. */
  withdraw(lifetime: Lifetime): void {
    if (lifetime.held) this.ended.push(lifetime);
  }

  /** Between units. */
  commit(): void {
    const { proposals, ended } = this;
    if (ended.length > 0)
      for (const variable of new Set(ended.flatMap(({ held }) => held ?? []))) this.rebuild(variable);
    for (const group of proposals) {
      const { form, frame } = group[0];
      if (!frame.scope.lifetime.alive) continue;
      if (!this.agree(group)) this.core.calendar.delay(new Task(form, frame), 1);
      else for (const { variable, value } of group) this.install(variable, value, form, frame.scope.lifetime);
    }
    this.discard();
  }

  discard(): void {
    empty(this.proposals);
    empty(this.ended);
  }

  /** Between units. The value must agree with the variable's other facts. */
  install(given: Variable, value: number, form: Form, lifetime: Lifetime): void {
    const variable = current(given);
    const member = variable instanceof SetVariable;
    if (member ? variable.has(value) : variable.facts !== undefined) {
      for (let fact = variable.facts; fact !== undefined; fact = fact.older) {
        if (fact.value === value && fact.form === form && fact.lifetime === lifetime) return;
      }
    }
    applyPlain(variable, value, member);
    variable.facts = new Fact(form, lifetime, value, variable.facts);
    lifetime.held?.push(variable);
    this.core.lastingChanged(variable);
  }

  private agree(group: readonly Proposal[]): boolean {
    return group.every(({ variable, value }, i) => {
      if (variable instanceof SetVariable) return !variable.lacks(value);
      if (variable.facts !== undefined && knownValue(variable, this.core.agenda) !== value) return false;
      return i === 0 || group.every((other) => other.variable !== variable || other.value === value);
    });
  }

  private rebuild(variable: Variable): void {
    const kept = factsOf(variable).filter(({ lifetime }) => lifetime.alive);
    variable.family?.reset(variable);
    for (const fact of kept) {
      applyPlain(variable, fact.value, variable instanceof SetVariable);
      fact.older = variable.facts;
      variable.facts = fact;
    }
    this.core.lastingChanged(variable);
  }
}
