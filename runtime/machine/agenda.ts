import type { Variable } from '../store/variable.ts';
import type { Task } from './calendar.ts';
import type { Core } from './core.ts';
import { LimitError } from './errors.ts';
import type { Frame } from './frame.ts';
import type { Form } from './program/form.ts';

const MOST_WAITING = 2_000_000;

/** How deeply forms may nest on the call stack before a call is put off. */
const DEEPEST = 1_000;

/** The end of a list of sleepers. */
const NOBODY = 0;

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

/**
 * The processes of the present unit that cannot move yet, and those that can again. Each is a numbered entry in
 * a few arrays and stands in one list: a variable's, the queue, or the free entries. So sleeping allocates
 * nothing, and waking moves a variable's whole list in one step.
 */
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

  private readonly processes: (Resumable | undefined)[] = [undefined];
  private readonly frames: (Frame | undefined)[] = [undefined];
  private readonly next: number[] = [NOBODY];
  private used = 1;
  private free = NOBODY;
  private head = NOBODY;
  private tail = NOBODY;
  private readonly watched: Variable[] = [];
  private watchedCount = 0;
  /** Guards that no news can wake. They are kept only where something asks for them. */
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
    return this.head === NOBODY;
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
    const what = text.replace('#', limit.toLocaleString('en'));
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
  await(form: Form, frame: Frame): void {
    if (this.core.questions.revealBlocker()) this.enter(form, frame, 2);
    else this.sleep(form, frame);
  }

  /** Puts a process to sleep on the `blocker`. */
  sleep(process: Resumable, frame: Frame): void {
    const { blocker } = this;
    if (blocker !== undefined && !Array.isArray(blocker)) this.sleepOn(blocker as Variable, process, frame);
    else if (blocker?.length) {
      const once = new Once(process);
      for (const variable of blocker) this.sleepOn(variable, once, frame);
    } else if (this.keepsRefuted && this.refuted.length < MOST_WAITING) this.refuted.push([process, frame]);
  }

  sleepOn(variable: Variable, process: Resumable, frame: Frame): void {
    const entry = this.entry(process, frame);
    if (variable.firstSleeper === NOBODY) {
      variable.firstSleeper = entry;
      this.watched[this.watchedCount++] = variable;
    } else this.next[variable.lastSleeper] = entry;
    variable.lastSleeper = entry;
  }

  /** Queues all that waits for this variable, in the order in which it fell asleep. */
  wake(variable: Variable): void {
    if (variable.parked !== undefined) this.core.calendar.unpark(variable);
    if (variable.firstSleeper === NOBODY) return;
    this.queue(variable.firstSleeper, variable.lastSleeper);
    variable.firstSleeper = NOBODY;
  }

  /** For a store that has failed, and so entails every guard. */
  wakeAll(): void {
    for (let i = 0; i < this.watchedCount; i++) this.wake(this.watched[i]);
    for (const [process, frame] of this.refuted.splice(0)) this.resume(process, frame);
  }

  /** Keeps a task for the final store to decide. */
  postpone(task: Task): void {
    this.count(1);
    this.closing.push(task);
  }

  resume(process: Resumable, frame: Frame): void {
    const entry = this.entry(process, frame);
    this.queue(entry, entry);
  }

  /** Runs until no queued process is left. */
  drain(): void {
    const { next, frames, processes } = this;
    for (let entry = this.head; entry !== NOBODY; entry = this.head) {
      const frame = frames[entry] as Frame;
      frames[entry] = undefined;
      this.head = next[entry];
      next[entry] = this.free;
      this.free = entry;
      this.waiting--;
      this.spend(1);
      (processes[entry] as Resumable).run(frame);
    }
  }

  /** Ends the unit, and hands each process that never moved to `drop`. */
  clear(drop?: (process: Resumable, frame: Frame) => void): void {
    const { watched, refuted, frames, processes } = this;
    for (let i = 0; i < this.watchedCount; i++) watched[i].firstSleeper = NOBODY;
    for (let entry = 1; entry < this.used; entry++) {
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
    for (let i = 0; i < refuted.length; i++) drop?.(...refuted[i]);
    empty(refuted);
    empty(this.closing);
    this.watchedCount = 0;
    this.used = 1;
    this.free = NOBODY;
    this.head = NOBODY;
    this.steps = 0;
    this.waiting = 0;
    this.depth = 0;
  }

  private entry(process: Resumable, frame: Frame): number {
    this.count(1);
    let entry = this.free;
    if (entry === NOBODY) entry = this.used++;
    else this.free = this.next[entry];
    this.processes[entry] = process;
    this.frames[entry] = frame;
    this.next[entry] = NOBODY;
    return entry;
  }

  private queue(first: number, last: number): void {
    if (this.head === NOBODY) this.head = first;
    else this.next[this.tail] = first;
    this.tail = last;
  }
}

/** Setting the length to 0 would also give up the array's room, which the next unit needs again. */
export function empty(array: unknown[]): void {
  while (array.length > 0) array.pop();
}
