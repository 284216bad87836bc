import type { Milliseconds } from '../clock/time.ts';
import { ByteReader } from './byte-reader.ts';
import { readTrack, type TrackEvent } from './read-track.ts';
import { MidiFileError, type MidiSequence } from './sequence.ts';

export const LARGEST_MIDI_FILE = 4 * 2 ** 20;
const LONGEST_MIDI_FILE: Milliseconds = 24 * 3_600_000;
const DEFAULT_BEAT = 500_000;

/** How long a tick lasts, given the microseconds of a beat. */
type TickLength = (microsecondsABeat: number) => Milliseconds;

/** Reads a Standard MIDI File of format 0, 1 or 2, bare or in a RIFF wrapper. Throws `MidiFileError`. */
export function readMidiFile(bytes: Uint8Array): MidiSequence {
  if (bytes.length > LARGEST_MIDI_FILE) {
    throw new MidiFileError(`a MIDI file may be up to ${LARGEST_MIDI_FILE / 2 ** 20} MB; split this one`);
  }
  const file = openAtHeader(bytes);
  const headerSize = file.bigEndian(4);
  const header = file.section(headerSize, 'the header');
  const format = header.bigEndian(2);
  if (format > 2) header.fail(`format ${format} is unknown; save the file as format 0 or 1`, header.position - 2);
  const trackCount = header.bigEndian(2);
  const tickLength = readDivision(header);
  const tracks = readTracks(file, trackCount);
  const sequence: MidiSequence = { events: [], duration: 0 };
  // The tracks of format 2 are separate pieces, each with its own tempo; in the others they sound together.
  const pieces = format === 2 ? tracks : [tracks.flat().sort((a, b) => a.tick - b.tick)];
  for (const piece of pieces) append(sequence, piece, tickLength);
  if (sequence.duration > LONGEST_MIDI_FILE) {
    throw new MidiFileError('it would last more than 24 hours, so its times are probably damaged');
  }
  return sequence;
}

function openAtHeader(bytes: Uint8Array): ByteReader {
  if (bytes.length === 0) throw new MidiFileError('the file is empty');
  let file = new ByteReader(bytes, 0, bytes.length, 'the header');
  let tag = file.tag();
  if (tag === 'RIFF') {
    file.skip(4);
    if (file.tag() !== 'RMID') throw new MidiFileError('this RIFF file holds sound or video, not MIDI');
    while (file.tag() !== 'data') {
      const size = file.littleEndian(4);
      file.skip(size + (size % 2));
    }
    file = file.section(file.littleEndian(4), 'the header');
    tag = file.tag();
  }
  if (tag !== 'MThd') throw new MidiFileError('this is not a Standard MIDI File: it does not begin with "MThd"');
  return file;
}

function readDivision(header: ByteReader): TickLength {
  const division = header.bigEndian(2);
  const isTimecode = division >= 0x8000;
  const ticks = isTimecode ? division & 0xff : division;
  if (ticks === 0) header.fail('the division is 0, so the file has no time', header.position - 2);
  if (!isTimecode) return (microsecondsABeat) => microsecondsABeat / 1000 / ticks;
  const frames = 256 - (division >> 8);
  const framesASecond = frames === 29 ? 30_000 / 1001 : frames;
  return () => 1000 / (framesASecond * ticks);
}

function readTracks(file: ByteReader, count: number): TrackEvent[][] {
  const tracks: TrackEvent[][] = [];
  while (tracks.length < count) {
    const part = `track ${tracks.length + 1} of ${count}`;
    const head = file.section(8, part);
    const tag = head.tag();
    const size = head.bigEndian(4);
    const missing = size - file.remaining;
    const chunk = file.section(size, part);
    if (tag !== 'MTrk') continue;
    const { events, complete } = readTrack(chunk);
    // A wrong length is forgiven in a track that reaches its end mark.
    if (missing > 0 && !complete) chunk.skip(missing);
    tracks.push(events);
  }
  return tracks;
}

function append(sequence: MidiSequence, events: readonly TrackEvent[], tickLength: TickLength): void {
  let anchor = { tick: 0, time: sequence.duration, tickLength: tickLength(DEFAULT_BEAT) };
  for (const event of events) {
    const time = anchor.time + (event.tick - anchor.tick) * anchor.tickLength;
    if (event.kind === 'message') sequence.events.push({ time, message: event.message });
    if (event.kind === 'tempo') anchor = { tick: event.tick, time, tickLength: tickLength(event.microsecondsABeat) };
    sequence.duration = time;
  }
}
