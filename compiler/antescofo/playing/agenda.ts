/** Dates closer than this are one instant, whatever rounding did to the sums that led to them. */
export const INSTANT = 1e-6;

export interface Task {
  /** In the agenda's own measure. */
  due: number;
  order: number;
  seniority: number;
  run(): void;
}

function precedes(a: Task, b: Task): boolean {
  if (Math.abs(a.due - b.due) > INSTANT) return a.due < b.due;
  return a.order === b.order ? a.seniority < b.seniority : a.order < b.order;
}

/** Tasks by date, then by their order in the score, then by seniority, in a binary heap. */
export class Agenda {
  private readonly tasks: Task[] = [];
  private added = 0;

  get next(): Task | undefined {
    return this.tasks[0];
  }

  add(due: number, { order, run }: Pick<Task, 'order' | 'run'>): void {
    const { tasks } = this;
    const task = { due, order, seniority: this.added++, run };
    let place = tasks.length;
    for (; place > 0 && precedes(task, tasks[(place - 1) >> 1]); place = (place - 1) >> 1) {
      tasks[place] = tasks[(place - 1) >> 1];
    }
    tasks[place] = task;
  }

  removeNext(): void {
    const { tasks } = this;
    const last = tasks.pop();
    if (!last || tasks.length === 0) return;
    let place = 0;
    for (let child = 1; child < tasks.length; child = 2 * place + 1) {
      if (child + 1 < tasks.length && precedes(tasks[child + 1], tasks[child])) child++;
      if (!precedes(tasks[child], last)) break;
      tasks[place] = tasks[child];
      place = child;
    }
    tasks[place] = last;
  }
}
