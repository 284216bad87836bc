import type { Milliseconds } from '../clock/time.ts';
import type { InputValue } from '../tree/unit.ts';
import { ALL_NOTES_OFF, ALL_SOUND_OFF, type ChannelMessage, SUSTAIN_PEDAL } from './message.ts';

interface Key {
  channel: number;
  pitch: number;
  since: Milliseconds;
}

/** What one logical input port has heard, as the inputs of `MIDI_INPUTS`. */
export class PortState {
  private readonly down = new Map<number, Key>();
  /** Velocities and durations by pitch, the latest last. */
  private readonly struck = new Map<number, number>();
  private readonly released = new Map<number, Milliseconds>();
  /** Values that hold until the next of their kind, by input name. */
  private readonly latest = new Map<string, number | boolean>();

  constructor(private readonly name: string) {}

  receive(message: ChannelMessage, time: Milliseconds): void {
    const { channel } = message;
    if (this.latest.size === 0) this.keep('sustain', false);
    switch (message.kind) {
      case 'on':
        this.lift(channel * 128 + message.pitch, time);
        this.down.set(channel * 128 + message.pitch, { channel, pitch: message.pitch, since: time });
        this.struck.delete(message.pitch);
        this.struck.set(message.pitch, message.velocity);
        break;
      case 'off':
        this.lift(channel * 128 + message.pitch, time);
        break;
      case 'control':
        this.keep(`cc[${message.number}]`, message.value);
        if (message.number === SUSTAIN_PEDAL) this.keep('sustain', message.value >= 64);
        if (message.number === ALL_NOTES_OFF || message.number === ALL_SOUND_OFF) this.liftChannel(channel, time);
        break;
      case 'program':
        this.keep('program', message.number);
        break;
      default:
        this.keep(message.kind, message.value);
    }
  }

  /** Writes the next unit's inputs, and starts gathering for the one after. */
  takeInto(inputs: Record<string, InputValue>, unitLength: Milliseconds): void {
    const { name } = this;
    for (const [input, value] of this.latest) inputs[input] = value;
    if (this.down.size > 0) inputs[`${name}.held`] = [...new Set([...this.down.values()].map((key) => key.pitch))];
    if (this.struck.size > 0) inputs[`${name}.on`] = [...this.struck.keys()];
    for (const [pitch, velocity] of this.struck) {
      inputs[`${name}.pitch`] = pitch;
      inputs[`${name}.velocity`] = velocity;
      inputs[`${name}.velocities[${pitch}]`] = velocity;
    }
    if (this.released.size > 0) inputs[`${name}.off`] = [...this.released.keys()];
    for (const [pitch, duration] of this.released) {
      const units = Math.round((duration / unitLength) * 1000) / 1000;
      inputs[`${name}.released`] = pitch;
      inputs[`${name}.duration`] = units;
      inputs[`${name}.durations[${pitch}]`] = units;
    }
    this.forgetEvents();
  }

  forgetEvents(): void {
    this.struck.clear();
    this.released.clear();
  }

  private keep(field: string, value: number | boolean): void {
    this.latest.set(`${this.name}.${field}`, value);
  }

  private lift(id: number, time: Milliseconds): void {
    const key = this.down.get(id);
    if (!key) return;
    this.down.delete(id);
    this.released.delete(key.pitch);
    this.released.set(key.pitch, Math.max(0, time - key.since));
  }

  private liftChannel(channel: number, time: Milliseconds): void {
    for (const [id, key] of this.down) if (key.channel === channel) this.lift(id, time);
  }
}
