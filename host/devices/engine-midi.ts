import type { MessagePort } from 'node:worker_threads';
import { systemTime } from '../../runtime/clock/system-time.ts';
import type { Milliseconds } from '../../runtime/clock/time.ts';
import { type ChannelMessage, isChannelMessage, type MidiMessage } from '../../runtime/midi/message.ts';
import { SoundingNotes } from '../../runtime/midi/sounding-notes.ts';
import type { EngineToMidi, MidiToEngine } from './messages.ts';

/** The page's synth, which plays every output that has no device. */
export interface Synth {
  sound(message: ChannelMessage, time: Milliseconds): void;
  silence(): void;
}

/** Sends each of the engine's messages to the MIDI thread or to the synth. */
export class EngineMidi {
  private thread: MessagePort | undefined;
  private withDevice: readonly string[] = [];
  private readonly onSynth = new Map<string, SoundingNotes>();

  constructor(
    private readonly synth: Synth,
    private readonly hear: (ports: readonly string[], message: MidiMessage) => void,
  ) {}

  connect(thread: MessagePort): void {
    this.thread = thread;
    thread.on('message', (news: MidiToEngine) => {
      if (news.kind === 'heard') this.hear(news.ports, news.message);
      else this.reroute(news.ports);
    });
    thread.on('close', () => this.thread === thread && this.reroute([]));
  }

  send(port: string, message: MidiMessage, time: Milliseconds): void {
    if (this.withDevice.includes(port)) {
      this.tell({ kind: 'send', port, message });
    } else if (isChannelMessage(message)) {
      const notes = this.onSynth.get(port) ?? new SoundingNotes();
      this.onSynth.set(port, notes);
      notes.observe(message);
      this.synth.sound(message, time);
    }
  }

  panic(): void {
    this.tell({ kind: 'panic' });
    this.synth.silence();
  }

  private reroute(withDevice: readonly string[]): void {
    this.withDevice = withDevice;
    for (const port of withDevice) {
      for (const message of this.onSynth.get(port)?.release() ?? []) this.synth.sound(message, systemTime.now());
    }
  }

  private tell(order: EngineToMidi): void {
    this.thread?.postMessage(order);
  }
}
