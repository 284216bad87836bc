/** Dates closer than this are one instant, whatever rounding did to the sums that led to them. */
export const INSTANT = 1e-6;

export interface Task {
  /** In the agenda's own measure. */
  due: number;
  order: number;
  run(): void;
}

function precedes(a: Task, b: Task): boolean {
  return Math.abs(a.due - b.due) > INSTANT ? a.due < b.due : a.order < b.order;
}

/** Tasks by date, then by their order in the score, then by seniority. */
export class Agenda {
  /** The next one is last. */
  private readonly tasks: Task[] = [];

  get next(): Task | undefined {
    return this.tasks.at(-1);
  }

  add(task: Task): void {
    let [low, high] = [0, this.tasks.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (precedes(task, this.tasks[middle])) low = middle + 1;
      else high = middle;
    }
    this.tasks.splice(low, 0, task);
  }

  removeNext(): void {
    this.tasks.pop();
  }
}
