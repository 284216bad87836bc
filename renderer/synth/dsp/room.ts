import type { Mix } from './ensemble.ts';
import { decayFactor } from './voice.ts';

const ECHO_MILLISECONDS = [31.3, 37.9, 43.7, 53.1, 61.7, 71.3, 83.9, 97.1];
const DIFFUSER_MILLISECONDS = [4.7, 3.6, 12.7, 9.3];
const RINGS_FOR_SECONDS = 1.6;

class Delay {
  private readonly line: Float32Array;
  private place = 0;

  constructor(milliseconds: number, sampleRate: number) {
    this.line = new Float32Array(Math.round((milliseconds * sampleRate) / 1000));
  }

  read(): number {
    return this.line[this.place];
  }

  write(sample: number): void {
    this.line[this.place] = sample;
    if (++this.place === this.line.length) this.place = 0;
  }
}

/** A small hall: all-pass filters smear the sound, and eight delays that feed each other let it ring. */
export class Room {
  private readonly diffusers: Delay[];
  private readonly echoes: Delay[];
  private readonly losses: number[];
  private readonly dulled = new Float64Array(ECHO_MILLISECONDS.length);
  private readonly dulling: number;

  constructor(sampleRate: number) {
    this.diffusers = DIFFUSER_MILLISECONDS.map((milliseconds) => new Delay(milliseconds, sampleRate));
    this.echoes = ECHO_MILLISECONDS.map((milliseconds) => new Delay(milliseconds, sampleRate));
    this.losses = ECHO_MILLISECONDS.map((milliseconds) => decayFactor(RINGS_FOR_SECONDS, 1000 / milliseconds));
    this.dulling = 1 - Math.exp((-2 * Math.PI * 5500) / sampleRate);
  }

  /** Adds the sound of `room` to both sides. */
  render({ left, right, room }: Mix, frames: number): void {
    const { echoes, dulled } = this;
    for (let frame = 0; frame < frames; frame++) {
      let input = room[frame];
      for (const diffuser of this.diffusers) {
        const delayed = diffuser.read();
        const fed = input + 0.65 * delayed;
        diffuser.write(fed);
        input = delayed - 0.65 * fed;
      }
      let sum = 0;
      for (let line = 0; line < echoes.length; line++) {
        dulled[line] += this.dulling * (echoes[line].read() * this.losses[line] - dulled[line]);
        sum += dulled[line];
      }
      // Taking a share of the sum from each line mixes them all without gain or loss.
      for (let line = 0; line < echoes.length; line++) {
        echoes[line].write(dulled[line] - (2 * sum) / echoes.length + (line & 2 ? -input : input));
      }
      left[frame] += 0.28 * (dulled[0] - dulled[2] + dulled[5] - dulled[7]);
      right[frame] += 0.28 * (dulled[1] - dulled[3] + dulled[4] - dulled[6]);
    }
  }
}
