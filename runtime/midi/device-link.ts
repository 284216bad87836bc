import { decodeMidi, encodeMidi, type MidiMessage } from './message.ts';
import type { PatchbayListener, RouteStatus } from './patchbay.ts';
import { SoundingNotes } from './sounding-notes.ts';
import type { Device, OpenPort, PortOpener } from './system.ts';

/** An ending may have gone astray until the device has been seen this often since: a fault takes a while to show. */
const READINGS_TO_CONFIRM = 10;

/** One device, present or not, with the notes that are down on it. */
export class DeviceLink {
  /** The logical ports that are mapped to it. */
  ports: string[] = [];
  /** The name that it is open, or being opened, under. */
  openAs: string | undefined;
  state: RouteStatus['state'] = 'opening';
  problem: string | undefined;
  private port: OpenPort | undefined;
  private readonly notes = new SoundingNotes();
  private readonly unconfirmed = new Map<string, { ending: MidiMessage; readingsLeft: number }>();

  constructor(
    readonly device: Device,
    private readonly listener: PatchbayListener,
  ) {}

  open(openPort: PortOpener, name: string): void {
    this.openAs = name;
    this.state = 'opening';
    this.port = openPort(
      { ...this.device, name },
      {
        opened: () => this.opened(),
        failed: (problem) => {
          this.lose('failed', problem);
          this.listener.changed();
        },
        receive: (bytes) => this.receive(bytes),
      },
    );
  }

  confirmPresent(): void {
    if (this.state !== 'connected') return;
    for (const [key, entry] of this.unconfirmed) if (--entry.readingsLeft === 0) this.unconfirmed.delete(key);
  }

  /** Returns whether the device took it. */
  send(message: MidiMessage): boolean {
    if (this.state !== 'connected' || this.device.direction === 'in') return false;
    // Two ports on one device may strike the same key, and some synths then want two note-offs.
    const earlier = message.kind === 'on' && this.notes.endingOf(message);
    if (earlier) this.send(earlier);
    if (this.notes.observe(message)) this.end(message);
    else this.port?.send(encodeMidi(message));
    return true;
  }

  /** Ends the notes that it is sounding or, for an input, tells the model that its keys have come up. */
  release(): void {
    if (this.state !== 'connected') return;
    for (const message of this.notes.release()) {
      if (this.device.direction === 'in') this.listener.message(this.ports, message);
      else this.end(message);
    }
  }

  unplug(): void {
    this.lose('unplugged', undefined);
    this.close();
  }

  close(): void {
    this.release();
    this.port?.close();
    this.port = undefined;
    this.openAs = undefined;
  }

  private opened(): void {
    this.state = 'connected';
    this.problem = undefined;
    // A synth whose cable was pulled still holds the notes that it had then.
    for (const { ending } of this.unconfirmed.values()) this.end(ending);
    this.release();
    this.listener.changed();
  }

  /** An output remembers its notes, to end them if it comes back. */
  private lose(state: RouteStatus['state'], problem: string | undefined): void {
    if (this.device.direction === 'in') this.release();
    this.state = state;
    this.problem = problem;
  }

  private end(ending: MidiMessage): void {
    const bytes = encodeMidi(ending);
    this.unconfirmed.set(bytes.join(), { ending, readingsLeft: READINGS_TO_CONFIRM });
    this.port?.send(bytes);
  }

  private receive(bytes: number[]): void {
    const message = decodeMidi(bytes);
    if (!message) return;
    this.notes.observe(message);
    this.listener.message(this.ports, message);
  }
}
