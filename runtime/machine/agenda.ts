import type { IntVariable } from '../store/int-variable.ts';
import { withRoom } from '../store/room.ts';
import type { Variable } from '../store/variable.ts';
import { grouped } from '../tree/numerals.ts';
import type { Task } from './calendar.ts';
import type { Core } from './core.ts';
import { LimitError } from './errors.ts';
import type { Frame } from './frame.ts';
import { Interest, Lists, NOBODY } from './lists.ts';
import type { Form } from './program/form.ts';

const MOST_WAITING = 2_000_000;

/** How deeply forms may nest on the call stack before a call is put off. */
const DEEPEST = 1_000;

/** The label of an entry that holds a process. Any other is the number of a routine's step. */
const A_PROCESS = -1;

/** Something that can be tried again from its start. */
export interface Resumable {
  readonly form: Form;
  run(frame: Frame): void;
}

/** A process that sleeps on several variables, and goes on at the first news of any. */
class Once implements Resumable {
  readonly form: Form;
  done = false;

  constructor(private readonly process: Resumable) {
    this.form = process.form;
  }

  run(frame: Frame): void {
    if (this.done) return;
    this.done = true;
    this.process.run(frame);
  }
}

/** The processes of the present unit that cannot move yet and those that can again, and the limits on their work. */
export class Agenda {
  /** What the last evaluation, guard or tell was missing. Nothing means that no news could help. */
  blocker: Variable | readonly Variable[] | undefined = undefined;
  /** The form at work, for errors and warnings. */
  current: Form | undefined = undefined;
  /** The nesting of forms on the call stack. */
  depth = 0;
  /** `unless` and `wait` forms, which are decided by the final store. Only the first `closingCount` count. */
  readonly closing = withRoom<Task>();
  closingCount = 0;
  private steps = 0;
  private waiting = 0;

  private readonly lists = new Lists();
  // For each entry of the lists.
  private readonly processes = withRoom<Resumable | undefined>();
  private readonly frames = withRoom<Frame | undefined>();
  /** The entries from here on hold no process. */
  private processEnd = 1;
  /** Variables with sleepers, and guards that no news can wake. They are kept only where something asks for them. */
  private readonly watched: Variable[] = [];
  private readonly refuted: [Resumable, Frame][] = [];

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

  get idle(): boolean {
    return this.lists.head === NOBODY;
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > this.maxSteps) throw this.limit('takes more than # steps in one unit', this.maxSteps);
  }

  /** Counts processes that are kept until later in the unit. */
  count(processes: number): void {
    this.waiting += processes;
    if (this.waiting > MOST_WAITING) throw this.limit('leaves more than # processes waiting in one unit', MOST_WAITING);
  }

  /** `#` in the text stands for the limit. */
  limit(text: string, limit: number, form = this.current): LimitError {
    const what = text.replace('#', grouped(limit));
    if (!form) return new LimitError(`the model ${what}`);
    const { process, definition } = form;
    const runaway = process.kind === 'call' ? process.name : definition;
    return new LimitError(`unit ${this.core.unit}: ${runaway} ${what}, at \`${form.at.text}\``, form.at);
  }

  /** Runs a form that stands `nesting` deep in its definition, or queues it if the stack is getting deep. */
  enter(form: Form, frame: Frame, nesting: number): void {
    this.spend(1);
    if (this.depth > DEEPEST) {
      this.resume(form, frame);
      return;
    }
    this.depth += nesting;
    form.run(frame);
    this.depth -= nesting;
  }

  /** Puts a process that lacks a value to sleep, unless a search shows that the value is known after all. */
  await(form: Form, frame: Frame, interest = Interest.Value): void {
    if (this.core.questions.revealBlocker()) this.enter(form, frame, 2);
    else this.sleep(form, frame, interest);
  }

  /** Puts a process to sleep on the `blocker`. */
  sleep(process: Resumable, frame: Frame, interest = Interest.AnyNews): void {
    const { blocker } = this;
    if (blocker !== undefined && !Array.isArray(blocker)) this.sleepOn(blocker as Variable, process, frame, interest);
    else if (blocker?.length) {
      const once = new Once(process);
      for (const variable of blocker) this.sleepOn(variable, once, frame, interest);
    } else if (this.keepsRefuted && this.refuted.length < MOST_WAITING) this.refuted.push([process, frame]);
  }

  /** Puts a guard of a routine to sleep. */
  sleepStep(variable: Variable, step: number): void {
    this.count(1);
    this.lists.enlist(variable, this.lists.open(step), Interest.AnyNews);
  }

  /** Queues all that waits for this variable, in the order in which it fell asleep. */
  wake(variable: Variable): void {
    if (variable.parked !== undefined) this.core.calendar.unpark(variable);
    this.lists.wake(variable);
  }

  /** For a change of bounds in a store that needs no search, which is nothing to those who wait for a value. */
  nudge(variable: IntVariable): void {
    const matters =
      variable.min === variable.max || this.lists.has(variable, Interest.AnyNews) || variable.parked !== undefined;
    if (matters) this.wake(variable);
  }

  /** For a store that has failed, and so entails every guard. */
  wakeAll(): void {
    for (const variable of this.watched) this.wake(variable);
    for (const [process, frame] of this.refuted.splice(0)) this.resume(process, frame);
  }

  /** Keeps a task for the final store to decide. */
  postpone(task: Task): void {
    this.count(1);
    this.closing[this.closingCount++] = task;
  }

  resume(process: Resumable, frame: Frame): void {
    const entry = this.entryFor(process, frame);
    this.lists.queue(entry, entry);
  }

  /** Runs until no queued process is left. */
  drain(): void {
    const { lists } = this;
    for (let entry = lists.head; entry !== NOBODY; entry = lists.head) {
      const step = lists.take();
      this.waiting--;
      this.spend(1);
      if (step !== A_PROCESS) this.core.routines.wake(step);
      else {
        const frame = this.frames[entry] as Frame;
        this.frames[entry] = undefined;
        (this.processes[entry] as Resumable).run(frame);
      }
    }
  }

  /** Ends the unit, and hands each process that never moved to `drop`. */
  clear(drop?: (process: Resumable, frame: Frame) => void): void {
    const { frames, processes } = this;
    for (let entry = 1; entry < this.processEnd; entry++) {
      const frame = frames[entry];
      if (frame === undefined) continue;
      const process = processes[entry] as Resumable;
      frames[entry] = undefined;
      if (process instanceof Once) {
        if (process.done) continue;
        process.done = true;
      }
      drop?.(process, frame);
    }
    if (this.keepsRefuted) {
      for (const [process, frame] of this.refuted.splice(0)) drop?.(process, frame);
      this.watched.length = 0;
    }
    this.lists.clear();
    this.closingCount = 0;
    this.processEnd = 1;
    this.steps = 0;
    this.waiting = 0;
    this.depth = 0;
  }

  private sleepOn(variable: Variable, process: Resumable, frame: Frame, interest: Interest): void {
    if (this.keepsRefuted && !this.lists.has(variable, Interest.Value)) this.watched.push(variable);
    this.lists.enlist(variable, this.entryFor(process, frame), interest);
  }

  private entryFor(process: Resumable, frame: Frame): number {
    this.count(1);
    const entry = this.lists.open(A_PROCESS);
    if (entry >= this.processEnd) this.makeRoom(entry);
    this.processes[entry] = process;
    this.frames[entry] = frame;
    return entry;
  }

  /** Writing far past an array's end would turn it into a hash table. */
  private makeRoom(entry: number): void {
    this.processEnd = entry + 1;
    while (this.frames.length < entry) {
      this.frames.push(undefined);
      this.processes.push(undefined);
    }
  }
}
