import type { Milliseconds, TimeSource } from './time.ts';

/** Holds each item until its time. Items leave in the order in which they came, whatever their times. */
export class DelayLine<Item> {
  private readonly waiting: { time: Milliseconds; item: Item }[] = [];

  constructor(
    private readonly time: TimeSource,
    private readonly deliver: (item: Item) => void,
  ) {}

  add(time: Milliseconds, item: Item): void {
    if (this.waiting.push({ time, item }) === 1) this.advance();
  }

  private advance(): void {
    const now = this.time.now();
    const early = this.waiting.findIndex(({ time }) => time > now);
    const due = this.waiting.splice(0, early < 0 ? this.waiting.length : early);
    if (early >= 0) this.time.at(this.waiting[0].time, () => this.advance());
    for (const { item } of due) this.deliver(item);
  }
}
