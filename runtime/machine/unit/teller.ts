import { Budget } from '../../search/inquiry.ts';
import { componentsAround } from '../../store/component.ts';
import { IntVariable } from '../../store/int-variable.ts';
import type { Variable } from '../../store/variable.ts';
import type { Origin } from '../../tree/origin.ts';
import type { Conflict } from '../../tree/unit.ts';
import type { Core } from '../core.ts';
import type { Frame } from '../frame.ts';
import { describeClash, replay, smallestClash, TELL_DEPTH } from './clash.ts';
import type { Telling, Told } from './tell-log.ts';

/** The work that a unit may spend on propagation, and on making sure that its store has a solution. */
const PROPAGATION_BUDGET = 20_000_000;
const PROOF_BUDGET = 2_000_000;
/** Of which this much may go into judging each tell as it comes. */
const PROMPT_PROOF_BUDGET = 200_000;

/** A unit searches for the smallest clash this many times; later conflicts name only the refused tell. */
const MOST_EXPLANATIONS = 4;

/** The tells and search steps that one explanation may go through, in a run and after a solver's search. */
const EXPLANATION_BUDGET = 1_000_000;
const SOLVER_EXPLANATION_BUDGET = 20_000_000;

/** Adds constraints to the store one at a time, keeps it solvable, and wakes those who wait. */
export class Teller {
  /** Linked variables that have changed since the guards around them were last asked. */
  readonly stirred = new Set<IntVariable>();
  /** Linked variables that have changed since a solution was last found. */
  private readonly unproven = new Set<IntVariable>();
  private explanations = 0;
  private readonly budget = new Budget(0);
  private readonly promptBudget = new Budget(0);

  /** Whether to make sure that the store has a solution. */
  proving = true;

  constructor(private readonly core: Core) {}

  begin(): void {
    const { store, differences, log } = this.core;
    store.sieved = false;
    store.work = 0;
    store.workLimit = PROPAGATION_BUDGET;
    store.trail.push();
    if (this.stirred.size > 0) this.stirred.clear();
    if (this.unproven.size > 0) this.unproven.clear();
    differences.pending = 0;
    log.clear();
    this.explanations = 0;
    this.budget.left = PROOF_BUDGET;
    this.promptBudget.left = PROMPT_PROOF_BUDGET;
  }

  /** True if the store took it, false if it was a conflict, and nothing if it must wait. */
  tell(telling: Telling, frame: Frame): boolean | undefined {
    const { store, report, policy } = this.core;
    const { trail } = store;
    this.core.plainTells.catchUp();
    trail.push();
    let outcome = telling.post(frame);
    if (outcome) outcome = store.propagate();
    if (store.stalled) {
      store.stalled = false;
      store.loose = true;
      report.outOfWork('not all that follows from this tell is known');
    }
    // Where the unit goes on past a conflict, the tell to leave out must be known before anything builds on it.
    const proven = outcome && store.loose && policy !== 'stop' ? this.provePromptly() : undefined;
    if (outcome && proven !== false) {
      this.accept(proven === true);
      this.core.log.add(telling, frame);
      return true;
    }
    store.fail();
    trail.pop();
    if (outcome === undefined) return undefined;
    this.core.tracer?.told(telling, frame, true);
    this.refuse({ telling, frame });
    return false;
  }

  /** Makes sure that the store has a solution, which propagation alone may not show. */
  prove(last = false): void {
    const { store, inquiry, report } = this.core;
    if (this.unproven.size === 0 || !this.proving || (this.budget.left <= 0 && !last)) return;
    const seeds = [...this.unproven];
    this.unproven.clear();
    if (!store.loose) return;
    if (last) this.budget.left = Math.max(this.budget.left, PROMPT_PROOF_BUDGET);
    for (const { variables } of componentsAround(store, seeds)) {
      const solvable = inquiry.satisfiable(variables, this.budget);
      if (solvable === false) {
        this.retract();
        return;
      }
      if (solvable) continue;
      if (last) report.outOfWork('it is not sure that the store has a solution');
      else for (const variable of variables) this.unproven.add(variable);
    }
  }

  /** For a store that a solver has found to have no solution. It leaves the store in no useful state. */
  explain(): Conflict {
    const [variables, tells, message] = describeClash(
      smallestClash(this.core, this.core.log.told, [], SOLVER_EXPLANATION_BUDGET),
    );
    return { unit: this.core.unit, variables, tells, message };
  }

  /** The tells of this unit that spoke of any of these variables. */
  tellersOf(variables: readonly Variable[]): Origin[] {
    const speaking = ({ telling, frame }: Told): boolean =>
      telling.mentions(frame).some((one) => variables.includes(one));
    return this.core.log.told.filter(speaking).flatMap(({ telling }) => telling.at ?? []);
  }

  private provePromptly(): boolean | undefined {
    const { trail } = this.core.store;
    const changed = trail.variables.slice(trail.start, trail.size);
    const linked = changed.filter((variable) => variable instanceof IntVariable && variable.linked) as IntVariable[];
    if (linked.length === 0) return true;
    this.core.inquiry.noteChange();
    return this.core.inquiry.satisfiable(linked, this.promptBudget);
  }

  private accept(proven: boolean): void {
    const { agenda, store, inquiry, questions } = this.core;
    const { trail } = store;
    const { variables, start, size } = trail;
    inquiry.noteChange();
    for (let i = start; i < size; i++) agenda.wake(variables[i]);
    for (let i = start; i < size && (store.loose || questions.doubtful); i++) {
      const variable = variables[i];
      if (!(variable instanceof IntVariable && variable.linked)) continue;
      this.stirred.add(variable);
      if (store.loose && !proven) this.unproven.add(variable);
    }
    trail.merge();
  }

  private refuse(last: Told): void {
    const { core } = this;
    core.inquiry.noteChange();
    if (!core.report.listening) return;
    let clash = [last];
    if (this.explanations++ < MOST_EXPLANATIONS) {
      const { told } = core.log;
      clash = smallestClash(core, told, [last], EXPLANATION_BUDGET);
      this.rebuild(told);
    }
    core.report.conflict(...describeClash(clash));
  }

  /** For a conflict that came to light after its tell was taken: leaves out the last tell of the clash. */
  private retract(): void {
    const { core } = this;
    const { told } = core.log;
    const clash = smallestClash(core, told, [], EXPLANATION_BUDGET);
    const from = told.indexOf(clash.at(-1) as Told);
    this.rebuild(told.filter((entry, i) => i < from || (i > from && entry.telling.at !== undefined)));
    core.report.conflict(...describeClash(clash));
    this.prove();
  }

  /** Tells these again, on the store with which the unit began. */
  private rebuild(told: readonly Told[]): void {
    const { store, inquiry, log } = this.core;
    const { trail } = store;
    trail.popTo(TELL_DEPTH - 1);
    trail.push();
    log.clear();
    for (const entry of told) {
      trail.push();
      if (replay(store, entry)) {
        trail.merge();
        log.add(entry.telling, entry.frame);
      } else trail.pop();
    }
    inquiry.noteChange();
    for (const variable of trail.variables.slice(trail.start, trail.size)) {
      if (!(variable instanceof IntVariable && variable.linked)) continue;
      this.stirred.add(variable);
      this.unproven.add(variable);
    }
  }
}
