import { type Family, fitsBounds, setLasting } from '../store/family.ts';
import { withRoom } from '../store/room.ts';
import { SetVariable } from '../store/set-variable.ts';
import type { Variable } from '../store/variable.ts';
import { Task } from './calendar.ts';
import type { Core } from './core.ts';
import { applyPlain, type Plain } from './expression/constraint.ts';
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
  /** The next part of the same tell. They last together or not at all. */
  also: Proposal | undefined;
}

/** Turns `!tell` of a plain value into a value of the lasting layer, which no unit has to tell again. */
export class Facts {
  private readonly proposals = withRoom<Proposal>();
  private proposalCount = 0;
  private readonly ended: Lifetime[] = [];

  constructor(private readonly core: Core) {}

  /** Call in a unit in which the facts were told. False if they cannot last, and must be told in every unit. */
  propose(form: Form, frame: Frame, sources: readonly Plain[]): boolean {
    const { lifetime, period } = frame.scope;
    if (period > 1 || (this.core.chooser && lifetime.until)) return false;
    let also: Proposal | undefined;
    for (let i = sources.length - 1; i >= 0; i--) {
      const source = sources[i];
      const variable = source.locate(frame) as Variable;
      const value = source.value(frame);
      const { shape } = variable.family as Family;
      if (shape.role !== 'var' || typeof value !== 'number' || source.member !== (shape.kind === 'set')) return false;
      if (shape.kind !== 'real' && !fitsBounds(shape, value)) return false;
      also = { form, frame, variable, value, also };
    }
    if (lifetime.until) lifetime.held ??= [];
    this.proposals[this.proposalCount++] = also as Proposal;
    return true;
  }

  /** The facts of an `until` that has ended go when the unit does. */
  withdraw(lifetime: Lifetime): void {
    if (lifetime.held) this.ended.push(lifetime);
  }

  /** Between units. */
  commit(): void {
    const { proposals, ended } = this;
    if (ended.length > 0) {
      for (const variable of new Set(ended.splice(0).flatMap(({ held }) => held ?? []))) this.rebuild(variable);
    }
    for (let i = 0; i < this.proposalCount; i++) {
      const { form, frame } = proposals[i];
      const { lifetime } = frame.scope;
      if (!lifetime.alive) continue;
      if (!agrees(proposals[i])) this.core.calendar.delay(new Task(form, frame), 1);
      else {
        for (let part: Proposal | undefined = proposals[i]; part !== undefined; part = part.also) {
          this.install(part.variable, part.value, form, lifetime);
        }
      }
    }
    this.proposalCount = 0;
  }

  discard(): void {
    this.proposalCount = 0;
    if (this.ended.length > 0) this.ended.length = 0;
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
    if (member) variable.include(value);
    else setLasting(variable, value);
    if (variable.facts === undefined && !lifetime.until) (variable.family as Family).postponeSweep();
    variable.facts = new Fact(form, lifetime, value, variable.facts);
    lifetime.held?.push(variable);
    this.core.lastingChanged(variable);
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

/** Whether the parts of a tell agree with each other and with the facts that already last. */
function agrees(proposal: Proposal): boolean {
  for (let part: Proposal | undefined = proposal; part !== undefined; part = part.also) {
    const { variable, value } = part;
    if (variable instanceof SetVariable) continue;
    if (variable.facts !== undefined && variable.facts.value !== value) return false;
    for (let other = part.also; other !== undefined; other = other.also) {
      if (other.variable === variable && other.value !== value) return false;
    }
  }
  return true;
}
