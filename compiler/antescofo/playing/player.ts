import { grouped } from '../../../runtime/tree/numerals.ts';
import { calculate, constant, sizeOf, type Variables } from '../calculate.ts';
import {
  type Action,
  ANTESCOFO_LIMITS,
  type AntescofoScore,
  type Atom,
  type Calculation,
  type Duration,
  type Place,
  ScoreError,
} from '../score.ts';
import { INSTANT } from './agenda.ts';
import { Clocks } from './clocks.ts';

export interface FiredMessage {
  atoms: Atom[];
  seconds: number;
  at: Place;
}

/** A labelled action that has begun, which a kill ends with all that it started. */
interface Lineage {
  label: string;
  kills: number;
  outer?: Lineage;
}

/** What an action inherits from the one before it and the groups around it. */
interface Thread {
  /** Where it would be in a perfect performance, in beats. */
  position: number;
  /** The beats of delay that had already passed when its event turned out to be missed. */
  overdue: number;
  missed: boolean;
  tight: boolean;
  local: boolean;
  /** It belongs to a loop that only a kill can end. */
  endless: boolean;
  lineage?: Lineage;
  variables?: Variables;
}

/** So many operations, or words of a message, count as one more action. */
const ACTION_SIZE = 32;

type ActionOf<Kind extends Action['kind']> = Action & { kind: Kind };

/** Fires a score's actions by their strategies as it is told of the performer's events. It has no clock of its own. */
export class ActionPlayer {
  private readonly clocks: Clocks;
  private readonly missed = new Set<number>();
  private readonly kills = new Map<string, number>();
  private reached = -1;
  private finiteTasks = 0;
  private ending = false;
  private allowance: number = ANTESCOFO_LIMITS.actions;

  constructor(
    private readonly score: AntescofoScore,
    private readonly fire: (message: FiredMessage) => void,
  ) {
    this.clocks = new Clocks(score.events[0].tempo);
  }

  /** In beats. It moves at the performer's tempo, and waits at an event that has not come. */
  get position(): number {
    return this.clocks.position;
  }

  /** Lets a live performance run as many actions again. */
  renewAllowance(): void {
    this.allowance = ANTESCOFO_LIMITS.actions;
  }

  advance(seconds: number): void {
    while (this.clocks.runNext(seconds));
    this.clocks.passTo(seconds);
  }

  /** The performer has reached an event. Those with notes that lie between the last one and it were missed. */
  arrive(index: number, seconds: number, tempo: number, played = true): void {
    const { events } = this.score;
    this.advance(seconds);
    this.clocks.tempo = tempo;
    for (let passed = this.reached + 1; passed <= index; passed++) {
      if (events[passed].pitches.length > 0 && (passed < index || !played)) this.missed.add(passed);
    }
    while (this.reached < index) {
      const event = events[++this.reached];
      const overdue = events[index].beat - event.beat;
      const missed = this.missed.has(this.reached);
      this.clocks.placeAt(event.beat, events[this.reached + 1]?.beat ?? Infinity);
      this.sequence(event.actions, 0, {
        position: event.beat,
        overdue,
        missed,
        tight: false,
        local: false,
        endless: false,
      });
      this.advance(seconds);
    }
  }

  /** After the last event: plays its duration and all that is still to come. Endless loops stop with the rest. */
  finish(): void {
    const last = this.score.events[this.reached];
    this.advance(
      this.clocks.seconds +
        (Math.max(0, last.beat + last.beats - this.position - 10 * INSTANT) * 60) / this.clocks.tempo,
    );
    while (this.finiteTasks > 0 && this.clocks.runNext(Infinity));
    this.ending = true;
    while (this.clocks.runNext(Infinity));
  }

  private spend(actions: number, { at }: Action): void {
    this.allowance -= actions;
    if (this.allowance >= 0) return;
    const limit = grouped(ANTESCOFO_LIMITS.actions);
    throw new ScoreError(`The score runs more than ${limit} actions. Lengthen its periods or grains.`, at, true);
  }

  private value(calculation: Calculation, action: Action, thread: Thread): number {
    this.spend(Math.floor(sizeOf(calculation) / ACTION_SIZE), action);
    const value = calculate(calculation, this.clocks.tempo, thread.variables);
    if (Number.isFinite(value)) return value;
    throw new ScoreError('A calculation here has no result, as when dividing by zero.', action.at);
  }

  private beatsOf({ amount, unit }: Duration, action: Action, thread: Thread): number {
    return Math.max(0, this.value(amount, action, thread)) * (unit === 'seconds' ? this.clocks.tempo / 60 : 1);
  }

  private after(delay: Duration, action: Action, tight: boolean, from: Thread, run: (thread: Thread) => void): void {
    this.spend(1, action);
    const { clocks } = this;
    const beats = this.beatsOf(delay, action, from);
    const left = Math.max(0, beats - from.overdue);
    const thread = { ...from, position: from.position + beats, overdue: Math.max(0, from.overdue - beats) };
    const weight = thread.endless ? 0 : 1;
    this.finiteTasks += weight;
    const task = {
      order: action.order,
      run: (): void => {
        this.finiteTasks -= weight;
        if (!this.isKilled(thread.lineage)) run(thread);
      },
    };
    if (tight) clocks.byPosition.add(thread.position, task);
    else if (delay.unit === 'beats') clocks.byBeats.add(clocks.beats + left, task);
    else clocks.bySeconds.add(clocks.seconds + (left * 60) / clocks.tempo, task);
  }

  private isKilled(lineage: Lineage | undefined): boolean {
    if (!lineage) return false;
    return (this.kills.get(lineage.label) ?? 0) > lineage.kills || this.isKilled(lineage.outer);
  }

  private sequence(actions: readonly Action[], index: number, from: Thread): void {
    const action = actions[index];
    if (!action) return;
    this.after(action.delay, action, action.tight ?? from.tight, from, (thread) => {
      this.perform(action, thread);
      this.sequence(actions, index + 1, thread);
    });
  }

  /** A tight action hangs on the last event at or before its own date, whichever event it is written under. */
  private hangsOnMissed(position: number): boolean {
    const { events } = this.score;
    let index = this.reached;
    while (index + 1 < events.length && events[index + 1].beat <= position + INSTANT) index++;
    while (index > 0 && events[index].beat > position + INSTANT) index--;
    return this.missed.has(index);
  }

  private perform(action: Action, outer: Thread): void {
    const { label, tight = outer.tight, local = outer.local } = action;
    const missed = tight || outer.tight ? this.hangsOnMissed(outer.position) : outer.missed;
    // The actions of a tight group meet their fates one by one.
    if (missed && local && !(tight && 'body' in action)) return;
    const lineage =
      label === undefined ? outer.lineage : { label, kills: this.kills.get(label) ?? 0, outer: outer.lineage };
    const thread = { ...outer, overdue: 0, missed, tight, local, lineage };

    if (action.kind === 'message') {
      const atoms = action.atoms.map((atom) => (typeof atom === 'string' ? atom : this.value(atom, action, thread)));
      const size = atoms.reduce((sum: number, atom) => sum + (typeof atom === 'string' ? 1 + atom.length / 16 : 1), 0);
      this.spend(Math.floor(size / ACTION_SIZE), action);
      this.fire({ atoms, seconds: this.clocks.seconds, at: action.at });
    } else if (action.kind === 'kill') this.kills.set(action.target, (this.kills.get(action.target) ?? 0) + 1);
    else if (action.kind === 'group') this.sequence(action.body, 0, thread);
    else if (action.kind === 'loop') this.loop(action, thread);
    else if (action.kind === 'curve') this.curve(action, thread);
  }

  private loop(action: ActionOf<'loop'>, first: Thread): void {
    const { during, period, body } = action;
    const times = during && 'times' in during ? this.value(during.times, action, first) : Infinity;
    const end = during && 'unit' in during ? first.position + this.beatsOf(during, action, first) : Infinity;
    const turn = (thread: Thread, done: number): void => {
      if (done >= times || thread.position > end - INSTANT || (this.ending && !during)) return;
      if (this.beatsOf(period, action, thread) <= 0)
        throw new ScoreError("A loop's period must be above 0.", action.at);
      this.sequence(body, 0, thread);
      this.after(period, action, thread.tight, thread, (next) => turn(next, done + 1));
    };
    turn({ ...first, endless: first.endless || !during }, 0);
  }

  /** Samples each segment at the grain, and at its breakpoints. */
  private curve(action: ActionOf<'curve'>, first: Thread): void {
    const { breakpoints, variables, grain, body } = action;
    const sample = (thread: Thread, index: number, share: number): void => {
      const [from, to = from] = breakpoints.slice(index, index + 2);
      this.spend(Math.floor(variables.length / ACTION_SIZE), action);
      const values = new Map(first.variables);
      for (const [place, name] of variables.entries()) {
        const [start, end] = [from, to].map((breakpoint) => this.value(breakpoint.values[place], action, first));
        values.set(name, start + (end - start) * share);
      }
      this.sequence(body, 0, { ...thread, variables: values });
      if (to === from) return;

      const length = this.beatsOf(to.delay, action, first);
      const step = this.beatsOf(grain, action, first);
      if (step <= 0) throw new ScoreError("A curve's grain must be above 0.", action.at);
      const last = share * length + step > length - INSTANT;
      const part = last ? 1 - share : step / length;
      const delay = { amount: constant(part * this.value(to.delay.amount, action, first)), unit: to.delay.unit };
      this.after(delay, action, thread.tight, thread, (next) =>
        sample(next, last ? index + 1 : index, last ? 0 : share + part),
      );
    };
    this.after(breakpoints[0].delay, action, first.tight, first, (thread) => sample(thread, 0, 0));
  }
}
