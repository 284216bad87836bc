import type { ClockMessage } from '../midi/message.ts';
import { PULSES_A_BEAT, PULSES_A_SIXTEENTH } from './midi-clock-follower.ts';

const LAST_SONG_POSITION = 16383;

/** Works out the MIDI clock that goes with each unit. */
export class MidiClockSender {
  private running = false;

  /** Calls `send` with each message and its offset in the unit. */
  during(unit: number, division: number, send: (offset: number, message: ClockMessage) => void): void {
    const pulsesAUnit = PULSES_A_BEAT / division;
    const firstPulseOf = (index: number): number => Math.ceil((index * PULSES_A_BEAT) / division);
    for (let pulse = firstPulseOf(unit); pulse < firstPulseOf(unit + 1); pulse++) {
      const offset = Math.max(0, pulse / pulsesAUnit - unit);
      // A song position names whole sixteenths, so a follower can only join on one.
      if (!this.running && pulse % PULSES_A_SIXTEENTH !== 0) continue;
      if (!this.running) {
        const sixteenths = (pulse / PULSES_A_SIXTEENTH) % (LAST_SONG_POSITION + 1);
        if (pulse > 0) send(offset, { kind: 'position', sixteenths });
        send(offset, { kind: pulse > 0 ? 'continue' : 'start' });
        this.running = true;
      }
      send(offset, { kind: 'clock' });
    }
  }

  /** Whether followers were running, and so need a Stop. */
  halt(): boolean {
    const wasRunning = this.running;
    this.running = false;
    return wasRunning;
  }
}
