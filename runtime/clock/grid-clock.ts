import type { Beat, Cancel, Milliseconds, TimeSource } from './time.ts';

/** A unit is computed at least this long before it sounds, so that its work does not show as jitter. */
const SHORTEST_LEAD: Milliseconds = 4;
/** Very short units may catch up over this much, which the ear does not take for a burst. */
const CATCH_UP: Milliseconds = 20;

/** The internal clock. Each time is worked out from an anchor, never from the time before, so nothing drifts. */
export class GridClock {
  private anchor: Milliseconds = 0;
  private count = 0;
  private length: Milliseconds = 1;
  private skipped = 0;
  private starting = false;
  private recentWork: Milliseconds = 0;
  private cancel: Cancel | undefined;

  constructor(
    private readonly time: TimeSource,
    private readonly onBeat: (beat: Beat) => void,
  ) {}

  private get next(): Milliseconds {
    return this.anchor + this.count * this.length;
  }

  start(length: Milliseconds): void {
    this.anchor = this.time.now() + SHORTEST_LEAD;
    this.count = 0;
    this.skipped = 0;
    this.starting = true;
    this.length = length;
    this.arm();
  }

  stop(): void {
    this.cancel?.();
    this.cancel = undefined;
    this.starting = false;
  }

  /** What remains of the current unit at the moment `from` passes at the new speed. */
  setLength(length: Milliseconds, from: Milliseconds): void {
    if (!this.cancel || length === this.length) return;
    this.anchor = from + (Math.max(0, this.next - from) * length) / this.length;
    this.count = 0;
    this.length = length;
    this.arm();
  }

  /**
   * Heavy units make the clock call earlier, for a while. The first unit is often the heaviest and nothing came
   * before it, so the whole grid waits for it: this returns by how much.
   */
  allowFor(work: Milliseconds): Milliseconds {
    if (!this.starting) {
      this.recentWork = Math.max(work, this.recentWork * 0.95);
      return 0;
    }
    const delay = Math.max(0, this.time.now() - this.anchor);
    this.starting = false;
    this.anchor += delay;
    return delay;
  }

  private arm(): void {
    this.cancel?.();
    const lead = Math.min(SHORTEST_LEAD + 1.5 * this.recentWork, this.length / 2);
    this.cancel = this.time.near(this.next - lead, () => this.wake());
  }

  private wake(): void {
    const late = this.time.now() - this.next;
    if (!this.starting && late > Math.max(this.length, CATCH_UP)) {
      const missed = Math.ceil(late / this.length);
      this.count += missed;
      this.skipped += missed;
      this.arm();
      return;
    }
    const beat = { time: this.next, skipped: this.skipped };
    this.count++;
    this.skipped = 0;
    this.onBeat(beat);
    if (this.cancel) this.arm();
  }
}
