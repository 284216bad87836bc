import type { Milliseconds } from '../clock/time.ts';
import type { ChannelMessage } from '../midi/message.ts';

export interface TimedMessage {
  /** From the start of the file. */
  time: Milliseconds;
  message: ChannelMessage;
}

/** A MIDI file's tracks as one performance, in order of time. Plain data. */
export interface MidiSequence {
  events: TimedMessage[];
  duration: Milliseconds;
}

/** The message says where the file is broken, but does not name the file. */
export class MidiFileError extends Error {
  constructor(message: string) {
    super(message);
    this.name = 'MidiFileError';
  }
}
