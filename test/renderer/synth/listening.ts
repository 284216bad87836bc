import type { Sound } from '../../../host/protocol/engine.ts';
import { Synth } from '../../../renderer/synth/dsp/synth.ts';

export const RATE = 48_000;

export function note(time: number, pitch: number, { length = 400, channel = 1, velocity = 100 } = {}): Sound[] {
  return [
    { time, message: { kind: 'on', channel, pitch, velocity } },
    { time: time + length, message: { kind: 'off', channel, pitch } },
  ];
}

/** The left side. Times are in milliseconds throughout. */
export function render(sounds: Sound[], length: number): Float32Array {
  const synth = new Synth(RATE);
  const left = new Float32Array((length * RATE) / 1000);
  synth.play(sounds.toSorted((first, second) => first.time - second.time));
  synth.render(left, new Float32Array(left.length));
  return left;
}

function cut(samples: ArrayLike<number>, from: number, to: number): number[] {
  return Array.prototype.slice.call(samples, (from * RATE) / 1000, (to * RATE) / 1000);
}

export function decibels(samples: ArrayLike<number>, from: number, to: number): number {
  const part = cut(samples, from, to);
  return 10 * Math.log10(part.reduce((sum, sample) => sum + sample ** 2, 0) / part.length);
}

/** The strength of one frequency, by a windowed Fourier sum. */
export function strength(samples: ArrayLike<number>, hertz: number, from: number, to: number): number {
  const part = cut(samples, from, to);
  let [real, imaginary] = [0, 0];
  for (const [frame, sample] of part.entries()) {
    const weighted = sample * Math.sin((Math.PI * frame) / part.length) ** 2;
    real += weighted * Math.cos((2 * Math.PI * hertz * frame) / RATE);
    imaginary += weighted * Math.sin((2 * Math.PI * hertz * frame) / RATE);
  }
  return Math.hypot(real, imaginary) / part.length;
}

/** The MIDI pitch, within three semitones of a guess, at which the sound is strongest. */
export function pitchNear(samples: ArrayLike<number>, guess: number, from: number, to: number): number {
  const tried = Array.from({ length: 31 }, (_, step) => guess + (step - 15) / 5);
  const strengths = tried.map((pitch) => strength(samples, 440 * 2 ** ((pitch - 69) / 12), from, to));
  return tried[strengths.indexOf(Math.max(...strengths))];
}
