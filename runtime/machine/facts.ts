import { type Family, setLasting } from '../store/family.ts';
import { withRoom } from '../store/room.ts';
import { SetVariable } from '../store/set-variable.ts';
import type { Variable } from '../store/variable.ts';
import { Task } from './calendar.ts';
import type { Core } from './core.ts';
import { knownValue } from './expression/evaluate.ts';
import { current } from './expression/locate.ts';
import type { Frame, Value } from './frame.ts';
import type { Lifetime } from './lifetimes.ts';
import type { Form } from './program/form.ts';

/** One reason for a lasting value or member, linked to the older ones. For a cell, its last assignment. */
export class Fact {
  constructor(
    public form: Form,
    readonly lifetime: Lifetime,
    /** For a set: the member that it gives. Without one, many variables can share a reason. */
    readonly member: number | undefined,
    readonly older: Fact | undefined,
  ) {}
}

/** A variable's facts, oldest first. */
export function factsOf(variable: Variable): Fact[] {
  const facts: Fact[] = [];
  for (let fact = variable.facts; fact !== undefined; fact = fact.older) facts.push(fact);
  return facts.reverse();
}

/** What one part of a `!tell` has told in this unit. */
export interface Proposal {
  /** The `!` form, which tells in every unit if the fact cannot last. */
  form: Form;
  frame: Frame;
  variable: Variable;
  value: Value;
  isMember: boolean;
  /** The next part of the same tell. They last together or not at all. */
  also: Proposal | undefined;
}

/** Turns `!tell` of a plain value into a value of the lasting layer, which no unit has to tell again. */
export class Facts {
  private readonly proposals = withRoom<Proposal>();
  private proposalCount = 0;
  private readonly ended: Lifetime[] = [];

  constructor(private readonly core: Core) {}

  /** Call in the unit in which it was told. If it cannot last, it is told again in the next. */
  propose(proposal: Proposal): void {
    const { lifetime, period } = proposal.frame.scope;
    const canEnd = lifetime.until !== undefined;
    let lasts = period === 1 && !(canEnd && this.core.chooser);
    for (let part: Proposal | undefined = proposal; lasts && part !== undefined; part = part.also) lasts = fits(part);
    if (!lasts) this.repeat(proposal);
    else {
      if (canEnd) lifetime.held ??= [];
      this.proposals[this.proposalCount++] = proposal;
    }
  }

  /** The facts of an `until` that has ended go when the unit does. */
  withdraw(lifetime: Lifetime): void {
    if (lifetime.held) this.ended.push(lifetime);
  }

  /** Between units. */
  commit(): void {
    const { proposals, proposalCount, ended } = this;
    if (ended.length > 0) {
      for (const variable of new Set(ended.splice(0).flatMap(({ held }) => held ?? []))) this.rebuild(variable);
    }
    for (let i = 0; i < proposalCount; i++) {
      const proposal = proposals[i];
      const { lifetime } = proposal.frame.scope;
      if (!lifetime.alive) continue;
      const isNew = proposal.also === undefined && proposal.variable.facts === undefined;
      if (!isNew && !this.agrees(proposal)) this.repeat(proposal);
      else {
        for (let part: Proposal | undefined = proposal; part !== undefined; part = part.also) {
          this.install(part.variable, part.value as number, part.form, lifetime);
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
    const variable = given.chain === given ? current(given) : given;
    const older = variable.facts;
    if (variable instanceof SetVariable) {
      if (variable.has(value) && includes(older, form, lifetime, value)) return;
      variable.include(value);
      variable.facts = new Fact(form, lifetime, value, older);
    } else if (older === undefined) {
      setLasting(variable, value);
      if (form.reason?.lifetime !== lifetime) form.reason = new Fact(form, lifetime, undefined, undefined);
      variable.facts = form.reason;
    } else if (includes(older, form, lifetime, undefined)) return;
    else variable.facts = new Fact(form, lifetime, undefined, older);
    if (lifetime.until !== undefined) lifetime.held?.push(variable);
    else if (older === undefined) (variable.family as Family).postponeSweep();
    this.core.lastingChanged(variable);
  }

  private repeat({ form, frame }: Proposal): void {
    this.core.calendar.delay(new Task(form, frame), 1);
  }

  /** Whether the parts of a tell agree with each other and with the facts that already last. */
  private agrees(proposal: Proposal): boolean {
    for (let part: Proposal | undefined = proposal; part !== undefined; part = part.also) {
      const { variable, value, isMember } = part;
      if (isMember) continue;
      if (variable.facts !== undefined && knownValue(variable, this.core.agenda) !== value) return false;
      for (let other = part.also; other !== undefined; other = other.also) {
        if (other.variable === variable && other.value !== value) return false;
      }
    }
    return true;
  }

  private rebuild(variable: Variable): void {
    const kept = factsOf(variable).filter(({ lifetime }) => lifetime.alive);
    if (kept.length === 0 || variable instanceof SetVariable) variable.forget();
    variable.facts = undefined;
    for (const { form, lifetime, member } of kept) {
      if (member !== undefined) (variable as SetVariable).include(member);
      variable.facts = new Fact(form, lifetime, member, variable.facts);
    }
    this.core.lastingChanged(variable);
  }
}

function fits({ variable, value, isMember }: Proposal): boolean {
  const { role, kind, min, max } = (variable.family as Family).shape;
  if (role !== 'var' || typeof value !== 'number' || isMember !== (kind === 'set')) return false;
  return kind === 'real' || ((value | 0) === value && value >= min && value <= max);
}

function includes(facts: Fact | undefined, form: Form, lifetime: Lifetime, member: number | undefined): boolean {
  for (let fact = facts; fact !== undefined; fact = fact.older) {
    if (fact.member === member && fact.form === form && fact.lifetime === lifetime) return true;
  }
  return false;
}
