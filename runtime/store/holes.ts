import type { Undoable } from './trail.ts';

/** The widest stretch of a domain in which single values can be struck out. */
export const HOLE_SPAN = 1024;

/** The values struck from the inside of a domain: a bit for each value in a window. */
export class Holes implements Undoable {
  count = 0;
  private readonly words: number[] = [];

  constructor(
    readonly base: number,
    readonly span: number,
  ) {
    for (let bits = 0; bits < span; bits += 32) this.words.push(0);
  }

  covers(value: number): boolean {
    return value >= this.base && value - this.base < this.span;
  }

  has(value: number): boolean {
    const bit = value - this.base;
    return bit >= 0 && bit < this.span && (this.words[bit >> 5] & (1 << bit)) !== 0;
  }

  add(value: number): void {
    const bit = value - this.base;
    this.words[bit >> 5] |= 1 << bit;
    this.count++;
  }

  undo(value: number): void {
    const bit = value - this.base;
    this.words[bit >> 5] &= ~(1 << bit);
    this.count--;
  }

  /** Bit `i` says whether `from + i` is struck. */
  bits(from: number): number {
    const { words } = this;
    const bit = from - this.base;
    if (bit <= -32 || bit >= this.span) return 0;
    if (bit < 0) return words[0] << -bit;
    const low = words[bit >> 5] >>> bit;
    return (bit & 31) === 0 || bit >> 5 === words.length - 1 ? low | 0 : low | (words[(bit >> 5) + 1] << -bit);
  }

  countBetween(min: number, max: number): number {
    const low = Math.max(min - this.base, 0);
    const high = Math.min(max - this.base, this.span - 1);
    if (low > high) return 0;
    let count = 0;
    for (let word = low >> 5; word <= high >> 5; word++) {
      let bits = this.words[word];
      if (word === low >> 5) bits &= -1 << low;
      if (word === high >> 5) bits &= -1 >>> (31 - (high & 31));
      count += countBits(bits);
    }
    return count;
  }
}

export function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
