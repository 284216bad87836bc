/** A small seeded source of choices for the generators. */
export class Dice {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1);
  }

  /** A whole number from `from` to `to`, both included. */
  roll(from: number, to: number): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return from + (((mixed ^ (mixed >>> 15)) >>> 0) % (to - from + 1));
  }

  percent(chance: number): boolean {
    return this.roll(0, 99) < chance;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.roll(0, items.length - 1)];
  }

  /** Runs one of the makers, by weight. */
  weighted<Item>(makers: [weight: number, make: () => Item][]): Item {
    const total = makers.reduce((sum, [weight]) => sum + weight, 0);
    let left = this.roll(0, total - 1);
    for (const [weight, make] of makers) {
      left -= weight;
      if (left < 0) return make();
    }
    throw new Error('no maker has a weight');
  }

  several<Item>(from: number, to: number, make: () => Item): Item[] {
    return Array.from({ length: this.roll(from, to) }, make);
  }
}
