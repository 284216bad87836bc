import { LARGEST_MIDI_FILE, readMidiFile } from '../../runtime/midi-file/read.ts';
import { MidiFileError, type MidiSequence } from '../../runtime/midi-file/sequence.ts';
import { Refusal } from '../refusal.ts';
import { readBytes } from './read.ts';

export function readMidi(path: string): MidiSequence {
  try {
    return readMidiFile(readBytes(path, LARGEST_MIDI_FILE));
  } catch (error) {
    throw error instanceof MidiFileError ? new Refusal(`${path}: ${error.message}`) : error;
  }
}
