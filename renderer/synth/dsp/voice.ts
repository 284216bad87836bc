/** The most frames rendered at once. Envelopes, filters and pitch move once in such a slice. */
export const SLICE = 64;

export const TAU = 2 * Math.PI;

/** A level that nobody hears: -80 dB. */
export const INAUDIBLE = 1e-4;

/** One sounding note. */
export interface Voice {
  readonly ended: boolean;
  /** Overwrites the first `frames` of `out`. `bend` multiplies the frequency. */
  render(out: Float32Array, frames: number, bend: number): void;
  /** Dies away in about this many seconds, or in the instrument's own time. */
  release(seconds?: number): void;
}

export interface Strike {
  pitch: number;
  /** 0 to 1. */
  force: number;
  sampleRate: number;
}

export function frequencyOf(pitch: number): number {
  return 440 * 2 ** ((pitch - 69) / 12);
}

/** The factor, for each frame, that takes a level down by 60 dB in that many seconds. */
export function decayFactor(seconds: number, sampleRate: number): number {
  return Math.exp(-6.91 / (seconds * sampleRate));
}

/** A factor on the frequency. It sets in gently, as a player's does. */
export function vibrato(cents: number, age: number): number {
  return cents === 0 ? 1 : 2 ** ((cents / 1200) * Math.min(1, age / 0.6) ** 2 * Math.sin(TAU * 5.2 * age));
}

/** Rises smoothly, holds, and dies away once released. */
export class Envelope {
  private rise = 0;
  private level = 1;
  private fall = 1;

  constructor(
    private readonly attack: number,
    private readonly sampleRate: number,
  ) {}

  get ended(): boolean {
    return this.level < INAUDIBLE;
  }

  release(seconds: number): void {
    this.fall = Math.min(this.fall, decayFactor(seconds, this.sampleRate));
  }

  apply(out: Float32Array, frames: number): void {
    const step = 1 / (this.attack * this.sampleRate);
    for (let frame = 0; frame < frames; frame++) {
      this.rise = Math.min(1, this.rise + step);
      this.level *= this.fall;
      out[frame] *= this.rise * (2 - this.rise) * this.level;
    }
  }
}
