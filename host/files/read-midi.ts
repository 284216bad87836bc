import { readMidiFile } from '../../runtime/midi-file/read.ts';
import { MidiFileError, type MidiSequence } from '../../runtime/midi-file/sequence.ts';
import { MAX_MIDI_BYTES } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import { readBytes } from './read.ts';

export function readMidi(path: string): MidiSequence {
  try {
    return readMidiFile(readBytes(path, MAX_MIDI_BYTES));
  } catch (error) {
    throw error instanceof MidiFileError ? new Refusal(`${path}: ${error.message}`) : error;
  }
}
