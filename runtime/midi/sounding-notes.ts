import { type ChannelMessage, isChannelMessage, type MidiMessage, SUSTAIN_PEDAL } from './message.ts';

const SOSTENUTO_PEDAL = 66;

/** Watches a stream of messages, and knows what it would take to end it in silence. */
export class SoundingNotes {
  private readonly releases = new Map<number, ChannelMessage>();

  /** Returns whether the message ended something. */
  observe(message: MidiMessage): boolean {
    if (!isChannelMessage(message)) return false;
    const { channel } = message;
    if (message.kind === 'on') {
      this.releases.set(channel * 256 + message.pitch, { kind: 'off', channel, pitch: message.pitch });
    } else if (message.kind === 'off') {
      return this.releases.delete(channel * 256 + message.pitch);
    } else if (message.kind === 'control' && (message.number === SUSTAIN_PEDAL || message.number === SOSTENUTO_PEDAL)) {
      const key = channel * 256 + 128 + message.number;
      if (message.value > 0) this.releases.set(key, { kind: 'control', channel, number: message.number, value: 0 });
      else return this.releases.delete(key);
    }
    return false;
  }

  /** The note-off for this key, if it sounds. */
  endingOf({ channel, pitch }: { channel: number; pitch: number }): ChannelMessage | undefined {
    return this.releases.get(channel * 256 + pitch);
  }

  /** A note-off for each note that sounds, and a lift for each pedal that is down. */
  release(): ChannelMessage[] {
    const messages = [...this.releases.values()];
    this.releases.clear();
    return messages;
  }
}
