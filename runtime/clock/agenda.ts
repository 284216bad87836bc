export interface Appointment<Item> {
  time: number;
  readonly item: Item;
  readonly order: number;
}

function before<Item>(a: Appointment<Item>, b: Appointment<Item>): boolean {
  return a.time < b.time || (a.time === b.time && a.order < b.order);
}

/** Items in order of time, and in order of arrival within one time. A binary heap. */
export class Agenda<Item> {
  private heap: Appointment<Item>[] = [];
  private added = 0;

  get size(): number {
    return this.heap.length;
  }

  get first(): Appointment<Item> | undefined {
    return this.heap[0];
  }

  add(time: number, item: Item): void {
    const { heap } = this;
    const entry = { time, item, order: this.added++ };
    let place = heap.length;
    while (place > 0 && before(entry, heap[(place - 1) >> 1])) {
      heap[place] = heap[(place - 1) >> 1];
      place = (place - 1) >> 1;
    }
    heap[place] = entry;
  }

  /** Removes the first item, if it is due by then. */
  take(until: number): Appointment<Item> | undefined {
    const { heap } = this;
    const first = heap[0];
    if (!first || first.time > until) return undefined;
    const last = heap.pop();
    if (!last || last === first) return first;
    let place = 0;
    for (let child = 1; child < heap.length; child = 2 * place + 1) {
      if (child + 1 < heap.length && before(heap[child + 1], heap[child])) child++;
      if (!before(heap[child], last)) break;
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = last;
    return first;
  }

  /** `move` must keep times in their order. */
  retime(move: (time: number) => number): void {
    for (const entry of this.heap) entry.time = move(entry.time);
  }

  /** Takes time in proportion to the size. A sorted array is a heap too. */
  remove(item: Item): void {
    this.heap = this.heap.filter((entry) => entry.item !== item).sort((a, b) => (before(a, b) ? -1 : 1));
  }

  clear(): void {
    this.heap = [];
  }
}
