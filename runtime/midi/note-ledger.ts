import { Agenda } from '../clock/agenda.ts';
import type { Message, Note, UnitResult } from '../tree/unit.ts';
import { DEFAULT_OUTPUT_PORT, type MidiMessage } from './message.ts';
import { SoundingNotes } from './sounding-notes.ts';

export type Send = Extract<Message, { kind: 'send' }>;

export interface LedgerOutputs {
  midi(port: string, message: MidiMessage, time: number): void;
  osc(send: Send, time: number): void;
}

interface Key {
  port?: string;
  channel: number;
  pitch: number;
}

interface Voice {
  kind: 'voice';
  key: Key;
  end: number;
  /** The unit that struck it last, and when that note alone would end. */
  latest: { unit: number; end: number };
}

type Entry =
  | Voice
  | { kind: 'note'; note: Note; unit: number; duration: number }
  | { kind: 'release'; key: Key; unit: number }
  | { kind: 'midi'; port: string; message: MidiMessage }
  | Send;

function nameOf({ port = DEFAULT_OUTPUT_PORT, channel, pitch }: Key): string {
  return `${channel} ${pitch} ${port}`;
}

/** Outputs that wait for their offset. Past this many, further ones are dropped. */
const MOST_WAITING = 100_000;

/**
 * Puts outputs in order of time, and answers for every note-on with one note-off. A pitch that is struck while it
 * sounds is released and struck again, and ends with the later of the two notes. Time may be in any unit.
 */
export class NoteLedger {
  private readonly agenda = new Agenda<Entry>();
  private readonly voices = new Map<string, Voice>();
  private readonly sounding = new Map<string, SoundingNotes>();
  /** What a waiting note's duration is multiplied by, after changes of tempo. */
  private scale = 1;
  private units = 0;

  constructor(private readonly outputs: LedgerOutputs) {}

  get nextTime(): number | undefined {
    return this.agenda.first?.time;
  }

  /** Messages go before notes, so that a program change applies to the notes of its unit. */
  addUnit({ notes, messages }: Pick<UnitResult, 'notes' | 'messages'>, start: number, length: number): void {
    const unit = this.units++;
    for (const message of messages) {
      if (message.kind === 'tempo') continue;
      const time = start + (message.offset ?? 0) * length;
      if (message.kind === 'send') {
        this.wait(time, message);
      } else if (message.kind === 'release') {
        this.wait(time, { kind: 'release', key: message, unit });
      } else {
        const { offset: _, port = DEFAULT_OUTPUT_PORT, ...midi } = message;
        this.addMidi(time, port, midi);
      }
    }
    for (const note of notes) {
      const duration = (note.length * length) / this.scale;
      if (note.velocity > 0) this.wait(start + (note.offset ?? 0) * length, { kind: 'note', note, unit, duration });
    }
  }

  addMidi(time: number, port: string, message: MidiMessage): void {
    this.wait(time, { kind: 'midi', port, message });
  }

  /** Sends all that is due by then, but for notes that should have started before `stale`. */
  advance(until: number, stale: number = Number.NEGATIVE_INFINITY): void {
    for (let due = this.agenda.take(until); due; due = this.agenda.take(until)) {
      const { item, time } = due;
      if (item.kind === 'voice') this.expire(item, time);
      else if (item.kind === 'midi') this.send(item.port, item.message, time);
      else if (item.kind === 'send') this.outputs.osc(item, time);
      else if (item.kind === 'release') this.cutShort(item.key, item.unit, time);
      else if (time >= stale) this.strike(item.note, time, { unit: item.unit, end: time + item.duration * this.scale });
    }
  }

  /** A change of tempo: all that lies after `from` takes `factor` times as long. */
  stretch(from: number, factor: number): void {
    if (factor === 1) return;
    const move = (time: number): number => (time > from ? from + (time - from) * factor : time);
    this.agenda.retime(move);
    for (const voice of this.voices.values()) {
      voice.end = move(voice.end);
      voice.latest.end = move(voice.latest.end);
    }
    this.scale *= factor;
  }

  /** Ends every note, lifts every pedal, and forgets what was still to come. */
  releaseAll(time: number): void {
    this.agenda.clear();
    this.voices.clear();
    this.scale = 1;
    for (const [port, notes] of this.sounding) {
      for (const message of notes.release()) this.outputs.midi(port, message, time);
    }
  }

  private wait(time: number, entry: Entry): void {
    if (this.agenda.size < MOST_WAITING) this.agenda.add(time, entry);
  }

  private strike(note: Note, time: number, latest: Voice['latest']): void {
    const { port = DEFAULT_OUTPUT_PORT, channel, pitch, velocity } = note;
    const earlier = this.voices.get(nameOf(note));
    if (earlier) {
      earlier.end = Math.max(earlier.end, latest.end);
      earlier.latest = latest;
      this.send(port, { kind: 'off', channel, pitch }, time);
    } else {
      const voice: Voice = { kind: 'voice', key: note, end: latest.end, latest };
      this.voices.set(nameOf(note), voice);
      this.agenda.add(voice.end, voice);
    }
    this.send(port, { kind: 'on', channel, pitch, velocity }, time);
  }

  private cutShort(key: Key, unit: number, time: number): void {
    const voice = this.voices.get(nameOf(key));
    if (!voice) return;
    this.agenda.remove(voice);
    voice.end = voice.latest.unit < unit ? time : voice.latest.end;
    this.expire(voice, time);
  }

  private expire(voice: Voice, time: number): void {
    if (voice.end > time) {
      this.agenda.add(voice.end, voice);
      return;
    }
    const { port = DEFAULT_OUTPUT_PORT, channel, pitch } = voice.key;
    this.voices.delete(nameOf(voice.key));
    this.send(port, { kind: 'off', channel, pitch }, time);
  }

  private send(port: string, message: MidiMessage, time: number): void {
    let notes = this.sounding.get(port);
    if (!notes) {
      notes = new SoundingNotes();
      this.sounding.set(port, notes);
    }
    notes.observe(message);
    this.outputs.midi(port, message, time);
  }
}
