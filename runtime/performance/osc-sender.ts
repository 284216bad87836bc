import type { MidiMessage } from '../midi/message.ts';
import { SoundingNotes } from '../midi/sounding-notes.ts';
import type { Endpoint } from '../osc/endpoint.ts';
import type { OscMessage } from '../osc/packet.ts';
import { OscSocket } from '../osc/socket.ts';
import { midiAsOsc } from './osc-commands.ts';

/** Sends a performance's OSC to one resolved address, and ends the notes that it started there. */
export class OscSender {
  private readonly notes = new SoundingNotes();
  private readonly socket: Promise<OscSocket | undefined>;

  constructor(
    private readonly target: Endpoint,
    private readonly unsent: () => void,
  ) {
    this.socket = OscSocket.towards(target, () => undefined).catch(() => undefined);
  }

  send(message: OscMessage): void {
    void this.socket.then((socket) => (socket ? socket.send(this.target, message, this.unsent) : this.unsent()));
  }

  sendMidi(message: MidiMessage): void {
    const asOsc = midiAsOsc(message);
    this.notes.observe(message);
    if (asOsc) this.send(asOsc);
  }

  async close(): Promise<void> {
    for (const message of this.notes.release()) this.sendMidi(message);
    await (await this.socket)?.close();
  }
}
