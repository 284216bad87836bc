import type { ClockMessage } from '../midi/message.ts';
import { PulseFit } from './pulse-fit.ts';
import { type Beat, type Milliseconds, STALL } from './time.ts';

export const PULSES_A_BEAT = 24;
export const PULSES_A_SIXTEENTH = 6;

/** The most that a unit is held back in order to even out the pulses. */
const LONGEST_SMOOTHING: Milliseconds = 6;

export interface Follower {
  readonly division: number;
  /** The tempo to assume until one has been measured. */
  readonly tempo: number;
  beat(unit: number, beat: Beat): void;
  /** The song goes on from this unit. */
  locate(unit: number): void;
  halt(): void;
}

/** Turns MIDI clock into units. It never runs ahead of the pulses, and waits for Start or Continue. */
export class MidiClockFollower {
  private readonly fit = new PulseFit();
  private running = false;
  /** The place in the song of the pulse to come. */
  private pulse = 0;
  private lastArrival = Number.NEGATIVE_INFINITY;
  private inBacklog = false;
  /** Of several ports that send clock, the one that last gave a command is followed. */
  private master: string | undefined;

  constructor(private readonly follower: Follower) {}

  get tempo(): number | undefined {
    return this.fit.period ? 60_000 / (this.fit.period * PULSES_A_BEAT) : undefined;
  }

  receive(port: string, message: ClockMessage, now: Milliseconds): void {
    if (message.kind === 'clock') {
      this.master ??= port;
      if (port === this.master) this.receivePulse(now);
      return;
    }
    this.master = port;
    if (message.kind === 'position') this.locate(message.sixteenths * PULSES_A_SIXTEENTH);
    else this.running = message.kind !== 'stop';
    if (message.kind === 'start') this.locate(0);
    if (message.kind === 'stop') this.follower.halt();
  }

  private locate(pulse: number): void {
    this.pulse = pulse;
    this.follower.locate(this.firstUnitFrom(pulse));
  }

  private firstUnitFrom(pulse: number): number {
    return Math.ceil((pulse * this.follower.division) / PULSES_A_BEAT);
  }

  private receivePulse(now: Milliseconds): void {
    const silent = this.isBacklog(now);
    if (silent) this.fit.restart();
    this.fit.add(now);
    if (!this.running) return;
    const pulse = this.pulse++;
    const period = this.fit.period ?? 60_000 / (this.follower.tempo * PULSES_A_BEAT);
    const smoothed = this.fit.latest + 2 * this.fit.scatter;
    const start = Math.min(Math.max(smoothed, now), now + LONGEST_SMOOTHING);
    for (let unit = this.firstUnitFrom(pulse); unit < this.firstUnitFrom(pulse + 1); unit++) {
      const fraction = (unit * PULSES_A_BEAT) / this.follower.division - pulse;
      this.follower.beat(unit, silent ? { time: now, silent } : { time: start + fraction * period });
    }
  }

  /** After a stall, the pulses that piled up arrive all at once. */
  private isBacklog(now: Milliseconds): boolean {
    const gap = now - this.lastArrival;
    this.lastArrival = now;
    const { period } = this.fit;
    if (period === undefined) return false;
    const piledUp = this.inBacklog && gap < period / 4;
    this.inBacklog = piledUp || gap > Math.max(STALL, 4 * period);
    return piledUp;
  }
}
