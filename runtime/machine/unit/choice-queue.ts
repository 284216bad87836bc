import { withRoom } from '../../store/room.ts';
import type { Choice } from './choices.ts';

/** A binary heap of choices, the earliest first. */
export class ChoiceQueue {
  size = 0;
  private readonly heap = withRoom<Choice>();

  get all(): Choice[] {
    return this.heap.slice(0, this.size);
  }

  add(choice: Choice): void {
    const { heap } = this;
    let place = this.size++;
    for (; place > 0 && heap[(place - 1) >> 1].time > choice.time; place = (place - 1) >> 1) {
      heap[place] = heap[(place - 1) >> 1];
    }
    heap[place] = choice;
  }

  takeEarliest(): Choice {
    const { heap } = this;
    const earliest = heap[0];
    const size = --this.size;
    const last = heap[size];
    let place = 0;
    for (let child = 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && heap[child + 1].time < heap[child].time) child++;
      if (heap[child].time >= last.time) break;
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = last;
    return earliest;
  }

  /** For a chooser, under which all times are equal and the heap is a stack. */
  takeLatest(): Choice | undefined {
    return this.size > 0 ? this.heap[--this.size] : undefined;
  }
}
