import type { Milliseconds } from '../../../host/protocol/engine.ts';

/** How much slower than the quickest a message may travel and still sound on time. */
export const PLAYOUT_DELAY: Milliseconds = 40;

/** The offset moves by at most this share of the time that passes: more than two clocks drift, less than one hears. */
const SLEW = 0.001;

/** After a silence this long, a jump of the offset disturbs no rhythm. */
const REST: Milliseconds = 3000;

/**
 * Turns the engine's times into the sound card's. The two clocks share no origin and drift apart, so the offset is
 * learned from the quickest recent delivery. Notes then keep the engine's spacing, however unevenly they arrive.
 */
export class PlayoutClock {
  private offset = 0;
  private quickest = 0;
  private lastArrival = Number.NEGATIVE_INFINITY;
  private lastOnTime = 0;

  /** When to play what the engine stamped with `time` and what arrives at `now`, on the sound card's clock. */
  place(time: Milliseconds, now: Milliseconds): Milliseconds {
    const journey = now - time;
    const passed = now - this.lastArrival;
    this.lastArrival = now;
    if (journey <= this.offset + PLAYOUT_DELAY) this.lastOnTime = now;
    const lost = now - this.lastOnTime > REST / 3 || journey < this.offset - PLAYOUT_DELAY;
    if (passed > REST || lost) {
      this.offset = journey;
      this.quickest = journey;
      this.lastOnTime = now;
    } else {
      const slew = SLEW * passed;
      this.quickest = Math.min(journey, this.quickest + slew / 2);
      this.offset += Math.max(-slew, Math.min(slew, this.quickest - this.offset));
    }
    return Math.max(now, time + this.offset + PLAYOUT_DELAY);
  }
}
