import type { Milliseconds } from '../clock/time.ts';
import { LimitError } from '../machine/errors.ts';
import { DEFAULT_OUTPUT_PORT, encodeMidi } from '../midi/message.ts';
import { NoteLedger } from '../midi/note-ledger.ts';
import type { UnitResult } from '../tree/unit.ts';
import { END_OF_TRACK, META, SET_TEMPO } from './read-track.ts';

const TRACK_NAME = 0x03;
const MARKER = 0x06;
const LONGEST_DELTA = 0x0fffffff;
const LONGEST_BEAT = 0xffffff;
/** Keeps a note of absurd length from filling the file with rests. */
const LONGEST_TAIL = 16 * LONGEST_DELTA;
/** About 16 million notes. */
const LARGEST_FILE = 128 * 2 ** 20;

function bigEndian(value: number, size: number): number[] {
  return Array.from({ length: size }, (_, index) => (value >>> (8 * (size - 1 - index))) & 0xff);
}

function variableLength(value: number): number[] {
  const bytes = [value & 0x7f];
  for (let rest = value >>> 7; rest > 0; rest >>>= 7) bytes.unshift((rest & 0x7f) | 0x80);
  return bytes;
}

function text(content: string): number[] {
  return [...new TextEncoder().encode(content)];
}

function chunk(name: string, content: Uint8Array): Uint8Array {
  return Buffer.concat([Uint8Array.from([...text(name), ...bigEndian(content.length, 4)]), content]);
}

/** The bytes of a file's events, of which there may be only so many in all. */
class Allowance {
  private left = LARGEST_FILE;

  spend(bytes: number): void {
    this.left -= bytes;
    if (this.left >= 0) return;
    throw new LimitError(`the MIDI file would be larger than ${LARGEST_FILE / 2 ** 20} MB; run fewer units`);
  }
}

class Track {
  private bytes = new Uint8Array(256);
  private size = 0;
  private tick = 0;

  constructor(private readonly allowance: Allowance) {}

  add(time: number, event: readonly number[]): void {
    const tick = Math.max(this.tick, Math.round(time));
    for (; tick - this.tick > LONGEST_DELTA; this.tick += LONGEST_DELTA) {
      this.append([...variableLength(LONGEST_DELTA), META, MARKER, 0]);
    }
    this.append([...variableLength(tick - this.tick), ...event]);
    this.tick = tick;
  }

  addMeta(time: number, type: number, data: readonly number[]): void {
    this.add(time, [META, type, ...variableLength(data.length), ...data]);
  }

  finish(time: number): Uint8Array {
    this.addMeta(time, END_OF_TRACK, []);
    return chunk('MTrk', this.bytes.subarray(0, this.size));
  }

  private append(bytes: readonly number[]): void {
    this.allowance.spend(bytes.length);
    const size = this.size + bytes.length;
    if (size > this.bytes.length) this.bytes = Buffer.concat([this.bytes], 2 * size);
    this.bytes.set(bytes, this.size);
    this.size = size;
  }
}

/** Gathers units into a Standard MIDI File of format 1: a tempo track, then a track for each output port. */
export class MidiFileWriter {
  private readonly ticksABeat: number;
  private readonly allowance = new Allowance();
  private readonly tempoTrack = new Track(this.allowance);
  private readonly tracks = new Map<string, Track>();
  private readonly ledger = new NoteLedger({
    midi: (port, message, tick) => this.track(port).add(tick, encodeMidi(message)),
    osc: () => undefined,
  });
  private last: { time: Milliseconds; tick: number; tickLength: Milliseconds; ticks: number } | undefined;
  private beat = 0;

  constructor(private readonly division: number) {
    this.ticksABeat = Math.min(division * Math.ceil(960 / division), 0x7fff);
  }

  /** `time` is when the unit sounded, from the start of the file, and `length` what a length of 1 was then. */
  add(result: Pick<UnitResult, 'notes' | 'messages'>, time: Milliseconds, length: Milliseconds): void {
    const beat = Math.min(Math.max(1, Math.round(length * this.division * 1000)), LONGEST_BEAT);
    // A tempo slower than the format can state is made up for with more ticks.
    const tickLength = Math.min(length * this.division, LONGEST_BEAT / 1000) / this.ticksABeat;
    const previous = this.last ?? { time: 0, tick: 0, tickLength };
    const tick = Math.round((previous.tick + (time - previous.time) / previous.tickLength) * 1000) / 1000;
    if (beat !== this.beat) this.tempoTrack.addMeta(this.last ? tick : 0, SET_TEMPO, bigEndian(beat, 3));
    const ticks = Math.round((length / tickLength) * 1000) / 1000;
    this.beat = beat;
    this.last = { time, tick, tickLength, ticks };
    this.ledger.advance(tick);
    this.ledger.addUnit(result, tick, ticks);
  }

  /** Notes that outlast the last unit keep their length. Call it once. */
  finish(): Uint8Array {
    const end = this.last ? this.last.tick + this.last.ticks : 0;
    let lastEvent = end;
    for (
      let next = this.ledger.nextTime;
      next !== undefined && next < end + LONGEST_TAIL;
      next = this.ledger.nextTime
    ) {
      lastEvent = Math.max(end, next);
      this.ledger.advance(next);
    }
    this.ledger.releaseAll(lastEvent);
    if (this.tracks.size === 0) this.track(DEFAULT_OUTPUT_PORT);
    const tracks = [this.tempoTrack, ...this.tracks.values()].map((track) => track.finish(end));
    const header = [1, tracks.length, this.ticksABeat].flatMap((value) => bigEndian(value, 2));
    return Buffer.concat([chunk('MThd', Uint8Array.from(header)), ...tracks]);
  }

  private track(port: string): Track {
    let track = this.tracks.get(port);
    if (!track) {
      track = new Track(this.allowance);
      track.addMeta(0, TRACK_NAME, text(port));
      this.tracks.set(port, track);
    }
    return track;
  }
}
