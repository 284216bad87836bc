import { IntList } from './int-list.ts';

const EMPTY = 0;
const MOST_BYTES_FOR_AN_ITEM = 5;

/** Numbers the distinct vectors of integers from 0, in the order met. A small integer takes one byte. */
export class VectorTable {
  private packed = new Uint8Array(1024);
  /** Vector `n` lies between offsets `n` and `n + 1`. */
  private readonly offsets = new IntList();
  /** Open addressing over pairs: a hash, then a vector's number plus one. */
  private slots = new Int32Array(128);

  constructor() {
    this.offsets.push(0);
  }

  get size(): number {
    return this.offsets.length - 1;
  }

  get bytes(): number {
    return this.packed.byteLength + this.offsets.bytes + this.slots.byteLength;
  }

  numberOf({ items, length }: Pick<IntList, 'items' | 'length'>): number {
    const start = this.offsets.items[this.size];
    const packed = this.withRoom(start + length * MOST_BYTES_FOR_AN_ITEM);
    let end = start;
    let hash = length;
    for (let at = 0; at < length; at++) {
      const item = items[at];
      hash = Math.imul(hash ^ item, 0x9e3779b1);
      hash ^= hash >>> 15;
      let rest = (item << 1) ^ (item >> 31);
      for (; (rest & ~127) !== 0; rest >>>= 7) packed[end++] = rest | 128;
      packed[end++] = rest;
    }
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = (hash << 1) & mask;
    for (; slots[slot + 1] !== EMPTY; slot = (slot + 2) & mask) {
      if (slots[slot] === hash && this.matches(slots[slot + 1] - 1, start, end)) return slots[slot + 1] - 1;
    }
    slots[slot] = hash;
    slots[slot + 1] = this.offsets.push(end);
    if (this.size * 3 > slots.length) this.rehash();
    return this.size - 1;
  }

  read(number: number, into: IntList): IntList {
    const { packed } = this;
    const end = this.offsets.items[number + 1];
    into.length = 0;
    for (let at = this.offsets.items[number]; at < end; at++) {
      let item = packed[at] & 127;
      for (let shift = 7; packed[at] > 127; shift += 7) item |= (packed[++at] & 127) << shift;
      into.push((item >>> 1) ^ -(item & 1));
    }
    return into;
  }

  holds(number: number, { items, length }: IntList): boolean {
    const held = this.read(number, new IntList());
    return held.length === length && held.items.subarray(0, length).every((item, at) => item === items[at]);
  }

  private matches(number: number, start: number, end: number): boolean {
    const { packed } = this;
    let other = this.offsets.items[number];
    if (this.offsets.items[number + 1] - other !== end - start) return false;
    for (let at = start; at < end; at++) if (packed[at] !== packed[other++]) return false;
    return true;
  }

  private withRoom(bytes: number): Uint8Array {
    if (bytes > this.packed.length) {
      const larger = new Uint8Array(Math.ceil(bytes * 1.5));
      larger.set(this.packed);
      this.packed = larger;
    }
    return this.packed;
  }

  private rehash(): void {
    const old = this.slots;
    const slots = new Int32Array(old.length * 2);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === EMPTY) continue;
      let slot = (old[from] << 1) & mask;
      while (slots[slot + 1] !== EMPTY) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.slots = slots;
  }
}
