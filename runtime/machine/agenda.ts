import type { Variable } from '../store/variable.ts';
import type { Task } from './calendar.ts';
import type { Core } from './core.ts';
import { LimitError } from './errors.ts';
import type { Frame } from './frame.ts';
import type { Form } from './program/form.ts';

const MOST_WAITING = 2_000_000;

/** How deeply forms may nest on the call stack before a call is put off. */
const DEEPEST = 1_000;

/** Something that can be tried again from its start. */
export interface Resumable {
  readonly form: Form;
  run(frame: Frame): void;
}

/** A process that waits for news of a variable, or for its turn. */
export class Sleeper {
  next: Sleeper | undefined = undefined;

  constructor(
    readonly process: Resumable,
    readonly frame: Frame,
    /** Shared by the entries of a process that sleeps on several variables. */
    readonly alarm: { rung: boolean } | undefined,
  ) {}
}

/** The processes of the present unit that cannot move yet, and those that can again. */
export class Agenda {
  /** What the last evaluation, guard or tell was missing. Nothing means that no news could help. */
  blocker: Variable | readonly Variable[] | undefined = undefined;
  /** The form at work, for errors and warnings. */
  current: Form | undefined = undefined;
  /** The nesting of forms on the call stack. */
  depth = 0;
  /** `unless` and `wait` forms, which are decided by the final store. */
  readonly closing: Task[] = [];
  private steps = 0;
  private waiting = 0;
  private head: Sleeper | undefined = undefined;
  private tail: Sleeper | undefined = undefined;
  private readonly watched: Variable[] = [];
  /** Guards that no news can wake. They are kept only where something asks for them. */
  private readonly refuted: Sleeper[] = [];

  constructor(
    private readonly core: Core,
    private readonly maxSteps: number,
    private readonly keepsRefuted: boolean,
  ) {}

  get blockers(): readonly Variable[] {
    const { blocker } = this;
    if (blocker === undefined) return [];
    return Array.isArray(blocker) ? blocker : [blocker as Variable];
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > this.maxSteps) {
      throw this.limit(`takes more than ${this.maxSteps.toLocaleString('en')} steps in one unit`);
    }
  }

  limit(what: string, form = this.current): LimitError {
    if (!form) return new LimitError(`the model ${what}`);
    const { process, definition } = form;
    const runaway = process.kind === 'call' ? process.name : definition;
    return new LimitError(`unit ${this.core.unit}: ${runaway} ${what}, at \`${form.at.text}\``, form.at);
  }

  /** Runs a form that stands `nesting` deep in its definition, or queues it if the stack is getting deep. */
  enter(form: Form, frame: Frame, nesting: number): void {
    this.spend(1);
    if (this.depth > DEEPEST) {
      this.count(1);
      this.queue(new Sleeper(form, frame, undefined));
      return;
    }
    this.depth += nesting;
    form.run(frame);
    this.depth -= nesting;
  }

  /** Puts a process that lacks a value to sleep, unless a search shows that the value is known after all. */
  await(form: Form, frame: Frame): void {
    if (this.core.questions.revealBlocker()) this.enter(form, frame, 2);
    else this.sleep(form, frame);
  }

  /** Puts a process to sleep on the `blocker`. */
  sleep(process: Resumable, frame: Frame): void {
    const { blocker } = this;
    if (blocker === undefined) {
      if (this.keepsRefuted && this.refuted.length < MOST_WAITING)
        this.refuted.push(new Sleeper(process, frame, undefined));
    } else if (Array.isArray(blocker)) {
      const alarm = { rung: false };
      for (const variable of blocker) this.attach(variable, new Sleeper(process, frame, alarm));
      if (blocker.length === 0 && this.keepsRefuted) this.refuted.push(new Sleeper(process, frame, undefined));
    } else this.attach(blocker as Variable, new Sleeper(process, frame, undefined));
  }

  /** Queues all that waits for this variable, in the order in which it fell asleep. */
  wake(variable: Variable): void {
    if (variable.parked !== undefined) this.core.calendar.unpark(variable);
    if (variable.sleepers === undefined) return;
    for (let sleeper = detach(variable); sleeper !== undefined; ) {
      const { next, alarm } = sleeper;
      if (alarm === undefined || !alarm.rung) this.queue(sleeper);
      else this.waiting--;
      if (alarm !== undefined) alarm.rung = true;
      sleeper = next;
    }
  }

  /** For a store that has failed, and so entails every guard. */
  wakeAll(): void {
    for (const variable of this.watched) this.wake(variable);
    for (const sleeper of this.refuted.splice(0)) this.resume(sleeper.process, sleeper.frame);
  }

  /** Keeps a task for the final store to decide. */
  postpone(task: Task): void {
    this.count(1);
    this.closing.push(task);
  }

  resume(process: Resumable, frame: Frame): void {
    this.count(1);
    this.queue(new Sleeper(process, frame, undefined));
  }

  /** Runs until no queued process is left. */
  drain(): void {
    for (let sleeper = this.head; sleeper !== undefined; sleeper = this.head) {
      this.head = sleeper.next;
      this.waiting--;
      this.spend(1);
      sleeper.process.run(sleeper.frame);
    }
    this.tail = undefined;
  }

  get idle(): boolean {
    return this.head === undefined;
  }

  /** Ends the unit, and hands each process that never moved to `drop`. */
  clear(drop?: (process: Resumable, frame: Frame) => void): void {
    const { watched, refuted } = this;
    for (let i = 0; i < watched.length; i++) {
      for (let sleeper = detach(watched[i]); sleeper !== undefined; sleeper = sleeper.next) {
        if (!sleeper.alarm?.rung) drop?.(sleeper.process, sleeper.frame);
        if (sleeper.alarm) sleeper.alarm.rung = true;
      }
    }
    for (const sleeper of refuted) drop?.(sleeper.process, sleeper.frame);
    empty(watched);
    empty(refuted);
    empty(this.closing);
    this.head = undefined;
    this.steps = 0;
    this.waiting = 0;
    this.depth = 0;
  }

  count(processes: number): void {
    this.waiting += processes;
    if (this.waiting > MOST_WAITING) {
      throw this.limit(`leaves more than ${MOST_WAITING.toLocaleString('en')} processes waiting in one unit`);
    }
  }

  private attach(variable: Variable, sleeper: Sleeper): void {
    this.count(1);
    if (variable.sleepers === undefined) this.watched.push(variable);
    sleeper.next = variable.sleepers;
    variable.sleepers = sleeper;
  }

  private queue(sleeper: Sleeper): void {
    sleeper.next = undefined;
    if (this.head === undefined) this.head = sleeper;
    else (this.tail as Sleeper).next = sleeper;
    this.tail = sleeper;
  }
}

/** Takes a variable's sleepers, oldest first. */
function detach(variable: Variable): Sleeper | undefined {
  let oldest: Sleeper | undefined;
  for (let sleeper = variable.sleepers; sleeper !== undefined; ) {
    const older: Sleeper | undefined = sleeper.next;
    sleeper.next = oldest;
    oldest = sleeper;
    sleeper = older;
  }
  variable.sleepers = undefined;
  return oldest;
}

/** Setting the length to 0 would also give up the array's room, which the next unit needs again. */
export function empty(array: unknown[]): void {
  while (array.length > 0) array.pop();
}
