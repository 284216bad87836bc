import type { Milliseconds } from '../../../runtime/clock/time.ts';
import { CLOCK_PORT, isChannelMessage, type MidiMessage } from '../../../runtime/midi/message.ts';
import type { Patchbay } from '../../../runtime/midi/patchbay.ts';
import { SoundingNotes } from '../../../runtime/midi/sounding-notes.ts';
import type { Endpoint } from '../../../runtime/osc/endpoint.ts';
import { OscSender } from '../../../runtime/performance/osc-sender.ts';
import type { Sound } from '../../protocol/engine.ts';
import type { TimedOutput } from './messages.ts';

/** More than a performer's usual lead. */
const LONGEST_WAIT: Milliseconds = 50;

export interface DispatcherListener {
  /** For the page's synth, which plays every output that has no device. */
  sound(sound: Sound): void;
  oscUnsent(): void;
}

/** Sends each output to its device, its OSC address or the synth, and can end all that it has started. */
export class Dispatcher {
  private osc: OscSender | undefined;
  private oscClosed: Promise<unknown> = Promise.resolve();
  private clockRuns = false;
  private readonly onSynth = new Map<string, SoundingNotes>();

  constructor(
    private readonly patchbay: Patchbay,
    private readonly listener: DispatcherListener,
  ) {}

  dispatch(output: TimedOutput): void {
    const { time } = output;
    if (output.kind === 'midi') this.sendMidi(output.port, output.message, time);
    else if (output.kind === 'osc') this.osc?.send(output.message);
    else if (output.kind === 'midi-as-osc') this.osc?.sendMidi(output.message);
    else if (output.kind === 'aim-osc') this.aimOsc(output.target);
    else if (output.kind === 'began') this.listener.sound({ message: 'reset', time });
    else {
      this.patchbay.panic();
      this.listener.sound({ message: 'silence', time });
    }
  }

  /** Before a live edit the performer plays far ahead, and a panic cannot wait for its turn behind all that. */
  foresee({ kind, time }: TimedOutput, now: Milliseconds): void {
    if (kind === 'panic' && time > now + LONGEST_WAIT) this.dispatch({ kind, time: now });
  }

  /** For when the performer has gone, perhaps without a word. It settles once the last OSC has left. */
  async release(time: Milliseconds): Promise<void> {
    this.patchbay.releaseOutputs();
    if (this.clockRuns) this.sendMidi(CLOCK_PORT, { kind: 'stop' }, time);
    this.onSynth.clear();
    this.listener.sound({ message: 'silence', time });
    this.aimOsc(undefined);
    await this.oscClosed;
  }

  private sendMidi(port: string, message: MidiMessage, time: Milliseconds): void {
    if (port === CLOCK_PORT) this.clockRuns = message.kind !== 'stop';
    if (this.patchbay.send(port, message)) {
      // The port may have got its device in the middle of a note.
      for (const ending of this.onSynth.get(port)?.release() ?? []) this.listener.sound({ message: ending, time });
      this.onSynth.delete(port);
    } else if (isChannelMessage(message)) {
      const notes = this.onSynth.get(port) ?? new SoundingNotes();
      this.onSynth.set(port, notes);
      notes.observe(message);
      this.listener.sound({ message, time });
    }
  }

  private aimOsc(target: Endpoint | undefined): void {
    const before = this.oscClosed;
    const closing = this.osc?.close();
    this.oscClosed = before.then(() => closing);
    this.osc = target && new OscSender(target, () => this.listener.oscUnsent());
  }
}
