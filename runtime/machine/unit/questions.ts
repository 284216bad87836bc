import { Budget } from '../../search/inquiry.ts';
import { componentsAround } from '../../store/component.ts';
import { IntVariable } from '../../store/int-variable.ts';
import { SetVariable } from '../../store/set-variable.ts';
import type { Operand } from '../../store/terms/term.ts';
import type { Variable } from '../../store/variable.ts';
import type { Core } from '../core.ts';
import type { Frame } from '../frame.ts';
import type { Form } from '../program/form.ts';

/** The work that a unit may spend on guards that propagation cannot answer. */
const ENTAILMENT_BUDGET = 4_000_000;

/** What processes ask of the store beyond its domains, answered by search within the unit's budget. */
export class Questions {
  /** Some guard sleeps that a change to a variable it does not name could entail. */
  doubtful = false;
  private readonly budget = new Budget(0);
  /** Variables of which the budget was too small to say whether they are known, with the form that asked. */
  private readonly unsettled = new Map<IntVariable, Form | undefined>();

  constructor(private readonly core: Core) {}

  begin(): void {
    this.doubtful = false;
    if (this.unsettled.size > 0) this.unsettled.clear();
    this.refill();
  }

  /** At the end of a unit. One that has become known after all, as by a `choose`, has only kept a process waiting. */
  warnOfUnsettled(): void {
    if (this.unsettled.size === 0) return;
    const { agenda, report } = this.core;
    for (const [variable, form] of this.unsettled) {
      agenda.current = form;
      if (!variable.fixed) report.outOfWork(`${(variable.links?.owner ?? variable).name} counts as not known`);
    }
  }

  /** For a question from outside, after the unit. */
  refill(): void {
    this.budget.left = ENTAILMENT_BUDGET;
  }

  entails(constraint: Operand): boolean {
    const answer = this.sparingly((share) => this.core.inquiry.entails(constraint, share));
    if (answer === undefined) this.core.report.outOfWork('this guard counts as not entailed');
    return answer === true;
  }

  /** Runs a question that may add to the store in order to be put, and takes that back. */
  supposing<Answer>(question: (frame: Frame) => Answer, frame: Frame): Answer {
    const { store, teller, plainTells, running } = this.core;
    plainTells.catchUp();
    if (running) teller.prove();
    const { depth } = store.trail;
    store.trail.push();
    try {
      return question(frame);
    } finally {
      store.fail();
      store.trail.popTo(depth);
    }
  }

  /** Whether a search showed that a variable which blocks the process is known after all. */
  revealBlocker(): boolean {
    const { agenda, store } = this.core;
    if (!store.loose) return false;
    const { blocker, blockers } = agenda;
    const revealed = blockers.some((variable) => this.reveal(variable));
    agenda.blocker = blocker;
    return revealed;
  }

  /** Puts into the domain what every solution agrees on: an integer's value, or members of a set. */
  reveal(variable: Variable): boolean {
    const { store, teller, running } = this.core;
    if (!store.loose || !variable.linked) return false;
    if (running) teller.prove();
    if (variable instanceof IntVariable) return this.fixIfOnly(variable, () => variable);
    if (!(variable instanceof SetVariable) || !variable.membership) return false;
    const { membership } = variable;
    // Telling the unit again, to explain a conflict, makes new stand-ins, so they are found by place.
    const revealed = membership.variables.map((standIn, i) =>
      this.fixIfOnly(standIn, () => variable.membership?.variables[i]),
    );
    return revealed.includes(true);
  }

  /** Asks again the guards whose part of the store has changed where they could not see it. False if there are none. */
  revisit(): boolean {
    const { store, teller, plainTells, agenda } = this.core;
    plainTells.catchUp();
    teller.prove();
    if (teller.stirred.size > 0) {
      const components = componentsAround(store, [...teller.stirred]);
      teller.stirred.clear();
      for (const { variables } of components)
        for (const variable of variables) agenda.wake(variable.links?.owner ?? variable);
    }
    return !agenda.idle;
  }

  /** A question gets half of what is left, so that a hopeless one does not starve those after it. */
  private sparingly<Answer>(question: (share: Budget) => Answer): Answer {
    const allowed = Math.floor(this.budget.left / 2);
    const share = new Budget(allowed);
    const answer = question(share);
    this.budget.left -= allowed - share.left;
    return answer;
  }

  private fixIfOnly(variable: IntVariable, find: () => IntVariable | undefined): boolean {
    const { inquiry, report, teller, topFrame } = this.core;
    if (variable.fixed) return false;
    const value = this.sparingly((share) => inquiry.onlyValue(variable, share));
    if (value === undefined) {
      report.inexact = true;
      this.unsettled.set(variable, this.core.agenda.current);
    }
    if (typeof value !== 'number') return false;
    return teller.tell({ post: () => find()?.fix(value), mentions: () => [], at: undefined }, topFrame) === true;
  }
}
