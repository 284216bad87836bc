import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LARGEST_MIDI_FILE, readMidiFile } from '../../../runtime/midi-file/read.ts';
import { MidiFileError } from '../../../runtime/midi-file/sequence.ts';
import { mutationsOf } from '../../rig/mutations.ts';
import { chunk, inRiff, midiFile, PHRASE, tempo, track } from './files.ts';

const onsets = (file: Uint8Array) =>
  readMidiFile(file).events.flatMap(({ time, message }) =>
    message.kind === 'on' ? [`${message.pitch}@${Math.round(time)}`] : [],
  );

const FIRST = track(tempo(0, 1_000_000), [0, 0x90, 60, 9], tempo(100, 250_000));
const SECOND = track([50, 0x91, 62, 9], [100, 64, 9]);

test('format 1 shares its tempo map; the tracks of format 2 follow each other, each with its own', () => {
  expect(onsets(midiFile(1, 100, FIRST, SECOND))).toEqual(['60@0', '62@500', '64@1125']);
  expect(onsets(midiFile(2, 100, FIRST, SECOND))).toEqual(['60@0', '62@1250', '64@1750']);
});

test('SMPTE division ignores the tempo, and 29 means 29.97 frames', () => {
  expect(onsets(midiFile(1, 0xe728, FIRST, SECOND))).toEqual(['60@0', '62@50', '64@150']);
  expect(onsets(midiFile(0, 0xe301, SECOND))).toEqual(['62@1668', '64@5005']);
});

test('running status survives meta events and system exclusive', () => {
  const events = track(
    [0, 0x90, 60, 9],
    [0, 0xff, 1, 1, 65],
    [10, 62, 9],
    [0, 0xf0, 2, 1, 0xf7],
    [10, 64, 9],
    [0, 0xa0, 1, 1],
  );
  expect(onsets(midiFile(0, 100, events))).toEqual(['60@0', '62@50', '64@100']);
});

test('a RIFF wrapper, unknown chunks and trailing bytes are passed over', () => {
  const file = midiFile(1, 100, chunk('Junk', [1, 2, 3]), SECOND, [0, 0, 0]);
  expect(onsets(inRiff(file))).toEqual(['62@250', '64@750']);
});

test('a file that is cut short anywhere says where', () => {
  const file = midiFile(1, 100, FIRST, SECOND);
  for (let length = 1; length < file.length; length++) {
    const part = length < 14 ? 'the header' : `track ${length < 14 + FIRST.length ? 1 : 2} of 2`;
    expect(() => readMidiFile(file.subarray(0, length))).toThrow(`${part}, byte ${length}: the file is cut short`);
  }
});

test.each([
  [new Uint8Array(), /empty/],
  [Buffer.from('main = skip'), /not a Standard MIDI File/],
  [Buffer.from('RIFF....WAVEfmt '), /not MIDI/],
  [midiFile(3, 100, SECOND), /byte 8: format 3/],
  [midiFile(0, 0, SECOND), /division is 0/],
  [midiFile(0, 100, track([0, 60, 9])), /track 1 of 1, byte 23: data comes before/],
  [midiFile(0, 1, track([0xff, 0xff, 0xff, 0x7f, 0x90, 60, 9])), /24 hours/],
  [new Uint8Array(LARGEST_MIDI_FILE + 1), /up to 4 MB/],
])('a bad file is refused with its cause (%#)', (file, cause) => {
  expect(() => readMidiFile(file)).toThrow(cause);
});

test('a damaged file is read in order of time, or refused', () => {
  const files = [PHRASE, inRiff(midiFile(2, 0xe728, FIRST, SECOND))];
  const property = fc.property(fc.oneof(...files.map(mutationsOf)), (bytes) => {
    let times: number[];
    try {
      const { events, duration } = readMidiFile(bytes);
      times = [0, ...events.map(({ time }) => time), duration];
    } catch (error) {
      return error instanceof MidiFileError;
    }
    return times.every((time, index) => time >= (times[index - 1] ?? 0));
  });
  fc.assert(property, { seed: 5, numRuns: 5000 });
});
