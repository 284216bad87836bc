/** A growing list of 32-bit integers outside the JavaScript heap. `items` is replaced as it grows. */
export class IntList {
  items = new Int32Array(64);
  length = 0;

  push(item: number): number {
    if (this.length === this.items.length) {
      const larger = new Int32Array(Math.ceil(this.length * 1.5));
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length] = item;
    return this.length++;
  }

  pop(): number {
    return this.items[--this.length];
  }

  get bytes(): number {
    return this.items.byteLength;
  }
}
