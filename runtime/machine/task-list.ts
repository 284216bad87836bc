import { withRoom } from '../store/room.ts';
import type { Task } from './calendar.ts';

/** Up to this many tasks, moving each to its place is quicker than a general sort. */
const SHORT = 32;

/** The tasks of one unit. Only the first `size` count. */
export class TaskList {
  readonly tasks = withRoom<Task>();
  size = 0;
  private isSorted = true;
  private lastRank = 0;

  get all(): Task[] {
    return this.tasks.slice(0, this.size);
  }

  add(task: Task): void {
    if (task.rank < this.lastRank) this.isSorted = false;
    this.lastRank = task.rank;
    this.tasks[this.size++] = task;
  }

  fill(tasks: readonly Task[]): void {
    this.clear();
    for (const task of tasks) this.add(task);
  }

  clear(): void {
    this.size = 0;
    this.isSorted = true;
    this.lastRank = 0;
  }

  /** Puts them in the order of the text. Those of one rank keep their order. */
  sort(): void {
    if (this.isSorted) return;
    const { size } = this;
    if (size > SHORT) this.fill(this.all.sort((a, b) => a.rank - b.rank));
    else for (this.size = 1; this.size < size; ) this.insert(this.tasks[this.size]);
  }

  /** Adds a task to a sorted list, after those of its rank. */
  insert(task: Task): void {
    const { tasks } = this;
    let place = this.size++;
    for (; place > 0 && tasks[place - 1].rank > task.rank; place--) tasks[place] = tasks[place - 1];
    tasks[place] = task;
  }
}
