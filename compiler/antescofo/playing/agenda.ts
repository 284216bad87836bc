import { Heap } from '../../heap.ts';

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

/** Tasks by date, then by their order in the score, then by seniority. */
export class Agenda {
  private readonly tasks = new Heap(precedes);
  private added = 0;

  get next(): Task | undefined {
    return this.tasks.first;
  }

  add(due: number, { order, run }: Pick<Task, 'order' | 'run'>): void {
    this.tasks.add({ due, order, seniority: this.added++, run });
  }

  removeNext(): void {
    this.tasks.takeFirst();
  }
}
