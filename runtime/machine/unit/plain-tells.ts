import type { Differences } from '../../store/differences.ts';
import type { IntVariable } from '../../store/int-variable.ts';
import type { Difference } from '../../store/propagators/difference.ts';
import type { SetVariable } from '../../store/set-variable.ts';
import type { Agenda } from '../agenda.ts';
import type { Core } from '../core.ts';
import type { Frame } from '../frame.ts';
import type { Telling, TellLog } from './tell-log.ts';

/**
 * Takes the tells with which nothing can go wrong, and so need no level of their own on the trail. Each method
 * says whether it took the tell. If not, the `Teller` must. The first two arguments are for the `TellLog`.
 */
export class PlainTells {
  private readonly agenda: Agenda;
  private readonly log: TellLog;
  private readonly differences: Differences;

  constructor(private readonly core: Core) {
    this.agenda = core.agenda;
    this.log = core.log;
    this.differences = core.differences;
  }

  /** `value` is whole. */
  value(telling: Telling | number, frame: Frame | undefined, variable: IntVariable, value: number): boolean {
    if (variable.min === value && variable.max === value) return true;
    if (!variable.linked) {
      if (!variable.settle(value)) return false;
      this.agenda.wake(variable);
    } else if (!this.linkedValue(variable, value)) return false;
    this.log.add(telling, frame);
    return true;
  }

  member(telling: Telling | number, frame: Frame | undefined, set: SetVariable, value: number): boolean {
    const { count } = set;
    if (set.membership !== undefined || !set.include(value)) return set.has(value);
    if (set.count === count) return true;
    this.agenda.wake(set);
    this.log.add(telling, frame);
    return true;
  }

  order(telling: Telling | number, frame: Frame | undefined, link: Difference): boolean {
    if (this.core.questions.doubtful || !this.differences.extend(link)) return false;
    this.agenda.nudge(link.lower);
    this.agenda.nudge(link.upper);
    this.log.add(telling, frame);
    return true;
  }

  /** Brings the bounds up to date with the chains of differences that have grown. */
  catchUp(): void {
    if (this.differences.pending === 0) return;
    this.differences.ripple();
    this.announce();
  }

  private linkedValue(variable: IntVariable, value: number): boolean {
    this.catchUp();
    if (!this.differences.fix(variable, value)) return false;
    this.announce();
    return true;
  }

  private announce(): void {
    const { inquiry, questions, teller } = this.core;
    const { changed, size } = this.differences;
    inquiry.noteChange();
    for (let i = 0; i < size; i++) this.agenda.nudge(changed[i]);
    if (questions.doubtful) for (let i = 0; i < size; i++) teller.stirred.add(changed[i]);
  }
}
