import type { ChannelMessage } from '../../../host/protocol/engine.ts';
import { drumFor } from './drum-kit.ts';
import { DrumVoice } from './drum-voice.ts';
import { INSTRUMENTS } from './instruments.ts';
import { DRUM_CHANNEL, instrumentFor } from './programs.ts';
import { SLICE, type Voice } from './voice.ts';

/** One slice of sound: both sides, and what is sent to the room. */
export interface Mix {
  left: Float32Array;
  right: Float32Array;
  room: Float32Array;
}

const CONTROLLERS = {
  volume: 7,
  pan: 10,
  expression: 11,
  sustain: 64,
  room: 91,
  soundOff: 120,
  reset: 121,
  notesOff: 123,
};
const MOST_VOICES = 64;
const CUT_SECONDS = 0.03;
const NOTE_LEVEL = 0.42;

class Channel {
  program?: number;
  /** A factor on the frequency. */
  bend = 1;
  readonly controllers = new Map<number, number>();

  get sustained(): boolean {
    return (this.controllers.get(CONTROLLERS.sustain) ?? 0) >= 64;
  }

  get level(): number {
    return (this.fraction(CONTROLLERS.volume, 100) * 1.27 * this.fraction(CONTROLLERS.expression, 127)) ** 2;
  }

  fraction(controller: number, otherwise: number): number {
    return (this.controllers.get(controller) ?? otherwise) / 127;
  }
}

interface Sounding {
  voice: Voice;
  channel: Channel;
  pitch: number;
  level: number;
  pan: number;
  room: number;
  group?: string;
  state: 'down' | 'sustained' | 'released' | 'cut';
  /** The gains of the last slice, from which the next glides. */
  gains?: [left: number, right: number];
}

/** Sixteen MIDI channels and their sounding notes. */
export class Ensemble {
  private channels = new Map<number, Channel>();
  private sounding: Sounding[] = [];
  private readonly scratch = new Float32Array(SLICE);

  constructor(private readonly sampleRate: number) {}

  get silent(): boolean {
    return this.sounding.length === 0;
  }

  receive(message: ChannelMessage): void {
    const channel = this.channels.get(message.channel) ?? new Channel();
    this.channels.set(message.channel, channel);
    if (message.kind === 'on') this.strike(channel, message);
    else if (message.kind === 'off') this.lift(channel, message.pitch);
    else if (message.kind === 'program') channel.program = message.number;
    else if (message.kind === 'bend') channel.bend = 2 ** (message.value / 8192 / 6);
    else if (message.kind === 'control') this.control(channel, message.number, message.value);
  }

  /** Cuts every note, and lets go of pedals and bends. Programs and levels stay, since the music may go on. */
  silence(): void {
    for (const note of this.sounding) this.cut(note);
    for (const channel of this.channels.values()) this.control(channel, CONTROLLERS.reset, 0);
  }

  /** For a new run, which must not inherit the programs of the last. */
  forgetChannels(): void {
    this.channels = new Map();
  }

  /** Adds to the mix. */
  render({ left, right, room }: Mix, frames: number): void {
    for (const note of this.sounding) {
      const { channel } = note;
      note.voice.render(this.scratch, frames, channel.bend);
      const pan = Math.max(-1, Math.min(1, note.pan + 2 * channel.fraction(CONTROLLERS.pan, 63.5) - 1));
      const level = note.level * channel.level;
      const angle = ((pan + 1) * Math.PI) / 4;
      const [toLeft, toRight] = [level * Math.cos(angle), level * Math.sin(angle)];
      const [fromLeft, fromRight] = note.gains ?? [toLeft, toRight];
      const send = level * note.room * channel.fraction(CONTROLLERS.room, 40);
      for (let frame = 0; frame < frames; frame++) {
        const sample = this.scratch[frame];
        left[frame] += sample * (fromLeft + ((toLeft - fromLeft) * frame) / frames);
        right[frame] += sample * (fromRight + ((toRight - fromRight) * frame) / frames);
        room[frame] += sample * send;
      }
      note.gains = [toLeft, toRight];
    }
    if (this.sounding.some(({ voice }) => voice.ended))
      this.sounding = this.sounding.filter(({ voice }) => !voice.ended);
  }

  private strike(channel: Channel, message: ChannelMessage & { kind: 'on' }): void {
    const { pitch } = message;
    const strike = { pitch, force: message.velocity / 127, sampleRate: this.sampleRate };
    const drum = message.channel === DRUM_CHANNEL ? drumFor(pitch) : undefined;
    const voice = drum
      ? new DrumVoice(drum, strike)
      : INSTRUMENTS[instrumentFor(message.channel, channel.program)](strike);
    for (const note of this.sounding) {
      if (drum?.group !== undefined && note.group === drum.group) this.cut(note);
      else if (!drum && note.channel === channel && note.pitch === pitch) this.cut(note, 0.12);
    }
    this.makeRoom();
    // As on a piano, low notes stand a little to the left. They also muddy a room, so they get less of it.
    const pan = drum ? (drum.pan ?? 0) : Math.max(-0.2, Math.min(0.35, (pitch - 60) / 90));
    const room = drum ? 0.4 : Math.min(1, 0.3 + Math.max(0, pitch - 36) / 30);
    const level = NOTE_LEVEL * strike.force ** 1.5;
    this.sounding.push({ voice, channel, pitch, level, pan, room, group: drum?.group, state: 'down' });
  }

  private makeRoom(): void {
    const alive = this.sounding.filter(({ state }) => state !== 'cut');
    if (alive.length >= MOST_VOICES) this.cut(alive.find(({ state }) => state !== 'down') ?? alive[0]);
    // Under a flood of notes even those that are fading out would be too many to compute.
    if (this.sounding.length >= 2 * MOST_VOICES) {
      this.sounding.splice(
        this.sounding.findIndex(({ state }) => state === 'cut'),
        1,
      );
    }
  }

  private lift(channel: Channel, pitch?: number): void {
    for (const note of this.sounding) {
      if (note.channel !== channel || note.state !== 'down' || note.pitch !== (pitch ?? note.pitch)) continue;
      note.state = channel.sustained ? 'sustained' : 'released';
      if (!channel.sustained) note.voice.release();
    }
  }

  private control(channel: Channel, number: number, value: number): void {
    channel.controllers.set(number, value);
    if (number === CONTROLLERS.reset) {
      channel.bend = 1;
      channel.controllers.delete(CONTROLLERS.sustain);
      channel.controllers.delete(CONTROLLERS.expression);
    }
    if (number === CONTROLLERS.notesOff) this.lift(channel);
    for (const note of this.sounding) {
      if (note.channel !== channel) continue;
      if (number === CONTROLLERS.soundOff) this.cut(note);
      if (note.state !== 'sustained' || channel.sustained) continue;
      note.state = 'released';
      note.voice.release();
    }
  }

  private cut(note: Sounding, seconds: number = CUT_SECONDS): void {
    note.state = 'cut';
    note.voice.release(seconds);
  }
}
