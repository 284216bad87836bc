import { decodeMidi, encodeMidi, type MidiMessage } from './message.ts';
import { SoundingNotes } from './sounding-notes.ts';
import type { Direction, MidiSystem, OpenInput, OpenOutput } from './system.ts';

export interface Device {
  direction: Direction;
  name: string;
  /** A port that Talea makes for other programs to connect to. */
  virtual?: boolean;
}

/** One device, present or not, with the notes that are down on it. */
export class DeviceLink {
  /** The logical ports that are mapped to it. */
  ports: string[] = [];
  /** The name that it is open under. */
  openAs: string | undefined;
  problem: string | undefined;
  private input: OpenInput | undefined;
  private output: OpenOutput | undefined;
  private readonly notes = new SoundingNotes();
  /** The endings sent since the device was last seen. If it has gone, they may not have reached it. */
  private unconfirmed: MidiMessage[] = [];

  constructor(
    readonly device: Device,
    private readonly hear: (ports: readonly string[], message: MidiMessage) => void,
  ) {}

  open(system: MidiSystem, name: string): void {
    const virtual = this.device.virtual ?? false;
    try {
      if (virtual && !system.hasVirtualPorts)
        throw new Error('this system has no virtual ports; use a loopback driver');
      if (this.device.direction === 'out') this.output = system.openOutput(name, virtual);
      else this.input = system.openInput(name, virtual, (bytes) => this.receive(bytes));
      this.openAs = name;
      this.problem = undefined;
    } catch (error) {
      this.problem = `could not be opened: ${error instanceof Error ? error.message : error}`;
    }
    // A synth whose cable was pulled still holds the notes that it had then.
    if (this.output) for (const message of this.unconfirmed.splice(0)) this.end(message);
    this.release();
  }

  confirmPresent(): void {
    this.unconfirmed = [];
  }

  send(message: MidiMessage): void {
    if (!this.output) return;
    // Two ports on one device may strike the same key, and some synths then want two note-offs.
    const earlier = message.kind === 'on' && this.notes.endingOf(message);
    if (earlier) this.send(earlier);
    if (this.notes.observe(message)) this.unconfirmed.push(message);
    try {
      this.output.send(encodeMidi(message));
    } catch {
      // The device has just gone, which the next look at the list will show.
    }
  }

  /** Ends the notes that it is sounding or, for an input, tells the model that its keys have come up. */
  release(): void {
    if (!this.input && !this.output) return;
    for (const message of this.notes.release()) {
      if (this.input) this.hear(this.ports, message);
      else this.end(message);
    }
  }

  /** An unplugged output remembers its notes, to end them if it comes back. */
  close(unplugged = false): void {
    if (this.input || !unplugged) this.release();
    (this.input ?? this.output)?.close();
    this.input = undefined;
    this.output = undefined;
    this.openAs = undefined;
  }

  private end(message: MidiMessage): void {
    this.unconfirmed.push(message);
    this.send(message);
  }

  private receive(bytes: number[]): void {
    const message = decodeMidi(bytes);
    if (!message || !this.input) return;
    this.notes.observe(message);
    this.hear(this.ports, message);
  }
}
