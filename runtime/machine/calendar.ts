import { Fault } from '../store/faults.ts';
import type { Variable } from '../store/variable.ts';
import type { Resumable } from './agenda.ts';
import type { Core } from './core.ts';
import type { Frame } from './frame.ts';
import type { Form } from './program/form.ts';
import type { Routine } from './routine/routine.ts';
import { TaskList } from './task-list.ts';

const MOST_PENDING = 1_000_000;

/** A pile that grows slowly, as that of `!!P` does, would take hours to fill memory, each unit slower than the last. */
const MOST_GROWTHS = 10_000;

/** A process that goes on in a later unit. What that means is up to its form's `resume`. */
export class Task implements Resumable {
  /** Its place in the order of the text. */
  readonly rank: number;
  /** What it runs, if it does so in unit after unit. */
  routine: Routine | undefined = undefined;

  constructor(
    readonly form: Form,
    readonly frame: Frame,
    /** The runs that are left of a `![m..n]`, the copies of a `*`, or the units for which a `wait` has waited. */
    public count = 0,
  ) {
    this.rank = frame.place + form.rank;
  }

  get alive(): boolean {
    return this.frame.scope.lifetime.alive;
  }

  /** A `wait` sleeps within a unit as its task. */
  run(): void {
    this.form.retry?.(this);
  }
}

/** Holds what later units will run, so that a delay costs nothing until it is over. */
export class Calendar {
  /** `wait` forms that sleep across units, each with the variables that it reads. */
  readonly parked = new Map<Task, readonly Variable[]>();
  /** What the unit `upcomingUnit` runs. */
  private upcoming = new TaskList();
  private upcomingUnit = 0;
  private readonly later = new Map<number, Task[]>();
  private due = new TaskList();
  /** The place in `due` of the task that runs; past its end between units. */
  private position = 0;
  private size = 0;
  /** Tasks that an `until` has ended and that are still listed. */
  private dead = 0;
  /** The most tasks that a unit has run, and how often that has risen. */
  private busiest = 0;
  private growths = 0;

  constructor(private readonly core: Core) {}

  get empty(): boolean {
    return this.size === this.dead;
  }

  /** `delay` counts the task's own units, from the unit that runs or has just run. */
  delay(task: Task, delay: number): void {
    const units = delay * task.frame.scope.period;
    if (units === 1) {
      this.hold(task);
      this.upcoming.add(task);
      return;
    }
    const unit = this.upcomingUnit - 1 + units;
    if (unit > Number.MAX_SAFE_INTEGER) throw new Fault('this delay is too long to count');
    this.add(task, unit);
  }

  add(task: Task, unit: number): void {
    this.hold(task);
    if (unit === this.upcomingUnit) this.upcoming.add(task);
    else if (!this.later.get(unit)?.push(task)) this.later.set(unit, [task]);
  }

  park(task: Task, variables: readonly Variable[]): void {
    this.hold(task);
    this.parked.set(task, variables);
    for (const variable of variables) {
      variable.parked ??= new Set();
      variable.parked.add(task);
    }
  }

  /** The waits that read this variable take their turn in the present unit or, between units, in the next. */
  unpark(variable: Variable): void {
    for (const task of variable.parked ?? []) this.rouse(task);
  }

  unparkAll(): void {
    for (const task of this.parked.keys()) this.rouse(task);
  }

  /** Runs the tasks of the next unit, in the order of the text. */
  runUnit(): void {
    const due = this.upcoming;
    this.upcoming = this.due;
    this.due = due;
    this.upcoming.clear();
    this.upcomingUnit++;
    if (this.later.size > 0) {
      this.upcoming.fill(this.later.get(this.upcomingUnit) ?? []);
      this.later.delete(this.upcomingUnit);
    }
    due.sort();
    if (due.size > this.busiest) this.noteGrowth();
    this.core.agenda.spend(due.size);
    for (this.position = 0; this.position < due.size; this.position++) {
      const task = due.tasks[this.position];
      if (this.release(task)) task.form.resume(task);
    }
  }

  /** Notes that an `until` has ended this many tasks. */
  bury(tasks: number): void {
    this.dead += tasks;
  }

  /** Drops ended tasks once they are the greater part. */
  tidy(): void {
    if (this.dead * 2 <= this.size) return;
    const keep = (task: Task): boolean => task.alive || this.release(task);
    this.upcoming.fill(this.upcoming.all.filter(keep));
    for (const [unit, tasks] of this.later) {
      const kept = tasks.filter(keep);
      if (kept.length > 0) this.later.set(unit, kept);
      else this.later.delete(unit);
    }
    for (const task of this.parked.keys()) if (!keep(task)) this.unlist(task);
  }

  /** Each task that is not parked or ended, with its unit. */
  forEach(visit: (task: Task, unit: number) => void): void {
    const { tasks, size } = this.upcoming;
    for (let i = 0; i < size; i++) if (tasks[i].alive) visit(tasks[i], this.upcomingUnit);
    if (this.later.size === 0) return;
    for (const [unit, tasks] of this.later) for (const task of tasks) if (task.alive) visit(task, unit);
  }

  /** Forgets everything; `unit` runs next. */
  reset(unit: number): void {
    if (this.parked.size > 0) for (const task of this.parked.keys()) this.unlist(task);
    if (this.later.size > 0) this.later.clear();
    this.upcoming.clear();
    this.due.clear();
    this.upcomingUnit = unit;
    this.size = 0;
    this.dead = 0;
    this.busiest = 0;
    this.growths = 0;
  }

  private noteGrowth(): void {
    this.busiest = this.due.size;
    if (++this.growths <= MOST_GROWTHS) return;
    const text = 'piles up processes without end: # units have each run more than any before';
    throw this.core.agenda.limit(text, MOST_GROWTHS, commonestForm(this.due.all));
  }

  private hold(task: Task): void {
    task.frame.scope.lifetime.tasks++;
    if (++this.size - this.dead > MOST_PENDING) this.overflow();
  }

  private overflow(): never {
    const all = [...this.upcoming.all, ...[...this.later.values()].flat(), ...this.parked.keys()];
    throw this.core.agenda.limit(
      'has piled up more than # processes for later units',
      MOST_PENDING,
      commonestForm(all),
    );
  }

  /** Whether the task is still to run. */
  private release(task: Task): boolean {
    const { lifetime } = task.frame.scope;
    lifetime.tasks--;
    this.size--;
    if (!lifetime.alive) this.dead--;
    return lifetime.alive;
  }

  private rouse(task: Task): void {
    const { due, core } = this;
    this.unlist(task);
    task.count = 0;
    if (!core.running) this.upcoming.add(task);
    else if (this.position < due.size && task.rank > due.tasks[this.position].rank) due.insert(task);
    else if (this.release(task)) core.agenda.resume({ form: task.form, run: () => task.form.resume(task) }, task.frame);
  }

  private unlist(task: Task): void {
    for (const variable of this.parked.get(task) ?? []) {
      variable.parked?.delete(task);
      if (variable.parked?.size === 0) variable.parked = undefined;
    }
    this.parked.delete(task);
  }
}

function commonestForm(tasks: readonly Task[]): Form {
  const counts = new Map<Form, number>();
  for (const { form } of tasks) counts.set(form, (counts.get(form) ?? 0) + 1);
  return [...counts].reduce((most, entry) => (entry[1] > most[1] ? entry : most))[0];
}
