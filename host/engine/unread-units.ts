import type { Milliseconds } from '../protocol/engine.ts';

/** Sixteen seconds of semiquavers, so only a run far faster than music is ever held back. */
export const MOST_UNREAD_UNITS = 128;

/** Shorter than a unit of music, so that a host that hangs does not stop the piece. */
const LONGEST_WAIT: Milliseconds = 50;

/**
 * Counts, in memory that both threads share, the units that the engine has sent and the host has yet to read.
 * Without it a fast run piles up news, and the answer to Pause waits behind the pile.
 */
export class UnreadUnits {
  private readonly cell: Int32Array;

  constructor(readonly memory = new SharedArrayBuffer(4)) {
    this.cell = new Int32Array(memory);
  }

  get count(): number {
    return Atomics.load(this.cell, 0);
  }

  sent(units: number): void {
    Atomics.add(this.cell, 0, units);
  }

  read(units: number): void {
    Atomics.sub(this.cell, 0, units);
    Atomics.notify(this.cell, 0);
  }

  /** Blocks the engine's thread while the host is far behind. Its clock takes that for a stall. */
  waitForHost(): void {
    for (let count = this.count; count > MOST_UNREAD_UNITS; count = this.count) {
      if (Atomics.wait(this.cell, 0, count, LONGEST_WAIT) === 'timed-out') return;
    }
  }
}
