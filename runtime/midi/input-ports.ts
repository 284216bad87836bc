import type { Milliseconds } from '../clock/time.ts';
import { DEFAULT_INPUT_PORT } from '../tree/midi-inputs.ts';
import type { Port } from '../tree/model.ts';
import type { Inputs, InputValue } from '../tree/unit.ts';
import { type ChannelMessage, EVERY_PORT } from './message.ts';
import { PortState } from './port-state.ts';

/** Makes inputs of its own from the notes that are played, as a score follower does. */
export interface NoteListener {
  hear(pitch: number, time: Milliseconds): void;
  /** For the unit that starts now. */
  inputs(time: Milliseconds): Inputs;
}

interface InputPort {
  channels: readonly number[] | undefined;
  state: PortState;
}

/** A model's logical input ports, each behind its channel filter. */
export class InputPorts {
  listener: NoteListener | undefined;
  private ports = new Map<string, InputPort>();

  constructor(declared: readonly Port[] = []) {
    this.declare(declared);
  }

  /** A port that was there before keeps what it has heard. */
  declare(declared: readonly Port[]): void {
    const inputs = declared.filter((port) => port.direction === 'in');
    this.ports = new Map(
      [{ name: DEFAULT_INPUT_PORT, channels: undefined }, ...inputs].map(({ name, channels }) => [
        name,
        { channels, state: this.ports.get(name)?.state ?? new PortState(name) },
      ]),
    );
  }

  /** Returns whether any port heard it. */
  receive(names: string | readonly string[], message: ChannelMessage, time: Milliseconds): boolean {
    let heard = false;
    for (const [name, { channels, state }] of this.ports) {
      const addressed = typeof names === 'string' ? names === name || names === EVERY_PORT : names.includes(name);
      // A key that went down before the filter changed must still come up.
      if (!addressed || (channels && !channels.includes(message.channel) && message.kind !== 'off')) continue;
      state.receive(message, time);
      heard = true;
    }
    if (heard && message.kind === 'on') this.listener?.hear(message.pitch, time);
    return heard;
  }

  take(time: Milliseconds, unitLength: Milliseconds): Record<string, InputValue> {
    const inputs: Record<string, InputValue> = {};
    for (const { state } of this.ports.values()) state.takeInto(inputs, unitLength);
    return Object.assign(inputs, this.listener?.inputs(time));
  }

  forgetEvents(): void {
    for (const { state } of this.ports.values()) state.forgetEvents();
  }
}
