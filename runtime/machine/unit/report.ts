import type { Origin } from '../../tree/origin.ts';
import type { Conflict, Warning } from '../../tree/unit.ts';
import type { Core } from '../core.ts';

/** A unit reports no more than this many conflicts, and as many warnings. */
const MOST_REPORTS = 100;

/** What a warning costs in steps, since it takes far longer than a step does. */
const WARNING_STEPS = 50;

const NONE: readonly never[] = Object.freeze([]);

/** Thrown to leave a unit at its conflict, under the policy `stop`. */
export const HALT = Symbol('halt');

/** What went wrong in the present unit. */
export class Report {
  conflicts: readonly Conflict[] = NONE;
  warnings: readonly Warning[] = NONE;
  /** The store has no solution, and the unit is silent. It is never set under `refuse`. */
  failed = false;
  /** A search ran out of work, so some answer of this unit may not be exact. */
  inexact = false;

  constructor(private readonly core: Core) {}

  /** Whether another conflict would be reported, and so is worth explaining. */
  get listening(): boolean {
    return !this.failed && this.conflicts.length < MOST_REPORTS;
  }

  begin(): void {
    this.conflicts = NONE;
    this.warnings = NONE;
    this.failed = false;
    this.inexact = false;
  }

  conflict(variables: string[], tells: Origin[], message: string): void {
    const { core } = this;
    if (!this.listening) return;
    this.conflicts = [...this.conflicts, { unit: core.unit, variables, tells: [...new Set(tells)], message }];
    if (core.policy === 'refuse') return;
    this.failed = true;
    if (core.policy === 'stop') throw HALT;
    core.calendar.unparkAll();
    core.agenda.wakeAll();
  }

  warn(message: string, at: Origin | undefined): void {
    const { warnings, core } = this;
    if (core.running) core.agenda.spend(WARNING_STEPS);
    if (warnings.length >= MOST_REPORTS || warnings.some((other) => other.at === at && other.message === message))
      return;
    this.warnings = [...warnings, { unit: this.core.unit, message, at }];
  }

  outOfWork(consequence: string): void {
    const at = this.core.agenda.current?.at;
    this.inexact = true;
    if (this.core.running) this.warn(`the search ran out of its work budget, so ${consequence}`, at);
  }
}
