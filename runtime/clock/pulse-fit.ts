import type { Milliseconds } from './time.ts';

/** Two beats of MIDI clock. */
const WINDOW = 48;
const ENOUGH = 6;
/** A pulse further than this from the line is a change of tempo, not jitter. */
const JITTER: Milliseconds = 8;

/** Smooths uneven pulses with a least-squares line through the latest ones. */
export class PulseFit {
  /** Unknown until a few pulses have come. */
  period: Milliseconds | undefined;
  /** Where the line puts the latest pulse. */
  latest: Milliseconds = 0;
  /** The standard deviation of the pulses from the line. */
  scatter: Milliseconds = 0;
  private times: Milliseconds[] = [];

  add(time: Milliseconds): void {
    const { period } = this;
    const locked = period !== undefined && this.times.length >= ENOUGH;
    if (locked && Math.abs(time - this.latest - period) > JITTER) this.times = [];
    this.times.push(time);
    if (this.times.length > WINDOW) this.times.shift();
    this.latest = time;
    if (this.times.length >= ENOUGH) this.fit();
  }

  /** Forgets the pulses, but keeps the period until new ones give another. */
  restart(): void {
    this.times = [];
  }

  private fit(): void {
    const base = this.times[0];
    const offsets = this.times.map((time) => time - base);
    const count = offsets.length;
    const middle = (count - 1) / 2;
    const mean = offsets.reduce((sum, offset) => sum + offset, 0) / count;
    const moment = offsets.reduce((sum, offset, index) => sum + (index - middle) * offset, 0);
    const slope = moment / ((count * (count * count - 1)) / 12);
    const squares = offsets.reduce((sum, offset, index) => sum + (offset - mean - (index - middle) * slope) ** 2, 0);
    this.period = slope;
    this.latest = base + mean + middle * slope;
    this.scatter = Math.sqrt(squares / count);
  }
}
