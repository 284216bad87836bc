/** A priority queue. */
export class Heap<Item> {
  private readonly items: Item[] = [];

  constructor(private readonly precedes: (a: Item, b: Item) => boolean) {}

  get first(): Item | undefined {
    return this.items[0];
  }

  add(item: Item): void {
    const { items } = this;
    let place = items.length;
    for (; place > 0 && this.precedes(item, items[(place - 1) >> 1]); place = (place - 1) >> 1) {
      items[place] = items[(place - 1) >> 1];
    }
    items[place] = item;
  }

  takeFirst(): Item | undefined {
    const { items, first } = this;
    const last = items.pop() as Item;
    if (items.length === 0) return first;
    let place = 0;
    for (let child = 1; child < items.length; child = 2 * place + 1) {
      if (child + 1 < items.length && this.precedes(items[child + 1], items[child])) child++;
      if (!this.precedes(items[child], last)) break;
      items[place] = items[child];
      place = child;
    }
    items[place] = last;
    return first;
  }
}
