import type { EarlyTime } from '../../../runtime/clock/early-time.ts';
import type { Cancel, Milliseconds } from '../../../runtime/clock/time.ts';
import type { Performer } from '../../../runtime/performance/contract.ts';

/** What a swap takes for each megabyte that the thread holds, until one has been timed. */
const FIRST_RATE: Milliseconds = 8;
const LONGEST: Milliseconds = 2000;

/**
 * Makes room for a swap of machines, which can hold the engine's thread for longer than a unit. Under the internal
 * clock the units that fall in that time are played first, and wait in the dispatcher.
 */
export class Breather {
  private rate = FIRST_RATE;

  constructor(
    private readonly performer: Performer,
    private readonly time: EarlyTime,
    private readonly megabytes: () => number,
  ) {}

  /** Twice what a swap should take, since a busy machine slows it. */
  get length(): Milliseconds {
    return Math.min(2 * this.rate * this.megabytes(), LONGEST);
  }

  /** An outside clock's units cannot be played before they are called for. */
  get canGetAhead(): boolean {
    const { state, clock } = this.performer.transport;
    return state === 'playing' && clock === 'internal';
  }

  /** Calls back once the music is that far ahead, and keeps it so until it is cancelled. */
  getAhead(ready: () => void): Cancel {
    const { time, length } = this;
    const cancels = [time.keepAhead(length), time.at(time.actual() + length, ready)];
    return () => {
      for (const cancel of cancels) cancel();
    };
  }

  take(swap: () => void): void {
    const { performer, time } = this;
    if (performer.transport.state !== 'playing') {
      swap();
      return;
    }
    if (!this.canGetAhead) performer.sendAhead(this.length / 2);
    const [megabytes, started] = [this.megabytes(), time.actual()];
    swap();
    this.rate = Math.max((time.actual() - started) / megabytes, 0.9 * this.rate);
  }
}
