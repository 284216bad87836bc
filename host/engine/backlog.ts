import type { Milliseconds } from '../protocol/engine.ts';

/** Shorter than a unit of music, so that a reader that hangs does not stop the piece. */
const LONGEST_WAIT: Milliseconds = 50;

/**
 * Counts, in memory that both threads share, what one has sent and the other has yet to read.
 * Without it a run far faster than music piles up messages, and Pause waits behind the pile.
 */
export class Backlog {
  private readonly cell: Int32Array;

  constructor(readonly memory = new SharedArrayBuffer(4)) {
    this.cell = new Int32Array(memory);
  }

  get count(): number {
    return Atomics.load(this.cell, 0);
  }

  sent(count: number): void {
    Atomics.add(this.cell, 0, count);
  }

  read(count: number): void {
    Atomics.sub(this.cell, 0, count);
    Atomics.notify(this.cell, 0);
  }

  /** Blocks the sender's thread while the reader is further behind. Its clock takes that for a stall. */
  waitUntilAtMost(most: number): void {
    for (let count = this.count; count > most; count = this.count) {
      if (Atomics.wait(this.cell, 0, count, LONGEST_WAIT) === 'timed-out') return;
    }
  }
}
