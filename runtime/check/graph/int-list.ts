/** A growing list of 32-bit integers outside the JavaScript heap. `items` is replaced as it grows. */
export class IntList {
  items = new Int32Array(64);
  length = 0;

  push(item: number): number {
    if (this.length === this.items.length) this.withRoom(1);
    this.items[this.length] = item;
    return this.length++;
  }

  /** The items, with room for this many more. */
  withRoom(count: number): Int32Array {
    if (this.length + count > this.items.length) {
      const larger = new Int32Array(Math.ceil((this.length + count) * 1.5));
      larger.set(this.items);
      this.items = larger;
    }
    return this.items;
  }

  get bytes(): number {
    return this.items.byteLength;
  }
}
