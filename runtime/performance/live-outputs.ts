import { MidiClockSender } from '../clock/midi-clock-sender.ts';
import { type Cancel, type Milliseconds, STALL, type TimeSource } from '../clock/time.ts';
import { CLOCK_PORT } from '../midi/message.ts';
import { type LedgerOutputs, NoteLedger } from '../midi/note-ledger.ts';
import type { UnitResult } from '../tree/unit.ts';

/** Moments closer than this are one, so that rounding cannot put a note's end after the next note's start. */
const SAME_MOMENT: Milliseconds = 0.01;

/** Sends notes, messages and MIDI clock when they fall due. */
export class LiveOutputs {
  private readonly ledger: NoteLedger;
  private readonly clock = new MidiClockSender();
  private cancel: Cancel | undefined;

  constructor(
    private readonly time: TimeSource,
    private readonly outputs: LedgerOutputs,
  ) {
    this.ledger = new NoteLedger(outputs);
  }

  get pending(): boolean {
    return this.ledger.nextTime !== undefined;
  }

  /** With a division, MIDI clock goes with the unit. A unit that is late keeps the lengths of its notes. */
  sound(result: UnitResult, start: Milliseconds, length: Milliseconds, clockDivision?: number): void {
    const now = this.time.now();
    const from = now - start > length / 2 ? now : start;
    this.ledger.advance(from + SAME_MOMENT, now - STALL);
    if (clockDivision !== undefined) {
      this.clock.during(result.unit, clockDivision, (offset, message) =>
        this.ledger.addMidi(start + offset * length, CLOCK_PORT, message),
      );
    }
    this.ledger.addUnit(result, from, length);
    this.ledger.advance(Math.max(now, from) + SAME_MOMENT);
    this.arm();
  }

  advance(until: Milliseconds): void {
    this.ledger.advance(until, this.time.now() - STALL);
    this.arm();
  }

  stretch(from: Milliseconds, factor: number): void {
    this.ledger.stretch(from, factor);
    this.arm();
  }

  /** Releases every note and stops the clock's followers, who join again with the next unit that sounds. */
  release(): void {
    this.cancel?.();
    this.ledger.releaseAll(this.time.now());
    this.stopClock();
  }

  stopClock(): void {
    if (this.clock.halt()) this.outputs.midi(CLOCK_PORT, { kind: 'stop' }, this.time.now());
  }

  private arm(): void {
    this.cancel?.();
    const next = this.ledger.nextTime;
    if (next === undefined) return;
    this.cancel = this.time.at(next, () => this.advance(Math.max(this.time.now(), next)));
  }
}
