import { decayFactor, Envelope, frequencyOf, INAUDIBLE, type Strike, TAU, type Voice, vibrato } from './voice.ts';

/** A sine at `ratio` times the note's frequency, which dies away in `seconds`. */
export type Overtone = [ratio: number, level: number, seconds: number];

export interface PartialTimbre {
  overtones(strike: Strike): Overtone[];
  attack: number;
  release: number;
  /** In cents. */
  vibrato?: number;
}

interface Oscillator {
  /** Radians a frame, before any bend. */
  turn: number;
  decay: number;
  real: number;
  imaginary: number;
  cosine: number;
  sine: number;
}

/** A sum of decaying sines: whatever is struck or plucked, and pipes. Each sine is a point that turns and shrinks. */
export class PartialVoice implements Voice {
  private oscillators: Oscillator[];
  private readonly envelope: Envelope;
  private readonly sampleRate: number;
  private tunedTo = 0;
  private age = 0;

  constructor(
    private readonly timbre: PartialTimbre,
    strike: Strike,
  ) {
    const { sampleRate } = strike;
    const turn = (TAU * frequencyOf(strike.pitch)) / sampleRate;
    this.sampleRate = sampleRate;
    this.envelope = new Envelope(timbre.attack, sampleRate);
    this.oscillators = timbre
      .overtones(strike)
      .filter(([ratio]) => ratio * turn < 0.75 * Math.PI)
      .map(([ratio, level, seconds]) => ({
        turn: ratio * turn,
        decay: decayFactor(seconds, sampleRate),
        // Scattered phases keep the peaks low; overtones that beat against each other start together.
        real: level * Math.cos(Math.round(ratio) ** 2 * 0.7),
        imaginary: level * Math.sin(Math.round(ratio) ** 2 * 0.7),
        cosine: 0,
        sine: 0,
      }));
  }

  get ended(): boolean {
    return this.envelope.ended || this.oscillators.length === 0;
  }

  release(seconds: number = this.timbre.release): void {
    this.envelope.release(seconds);
  }

  render(out: Float32Array, frames: number, bend: number): void {
    this.tune(bend * vibrato(this.timbre.vibrato ?? 0, this.age));
    this.age += frames / this.sampleRate;
    out.fill(0, 0, frames);
    let faded = false;
    for (const oscillator of this.oscillators) {
      const { cosine, sine } = oscillator;
      let { real, imaginary } = oscillator;
      for (let frame = 0; frame < frames; frame++) {
        const turned = real * cosine - imaginary * sine;
        imaginary = real * sine + imaginary * cosine;
        real = turned;
        out[frame] += imaginary;
      }
      oscillator.real = real;
      oscillator.imaginary = imaginary;
      faded ||= !isAudible(oscillator);
    }
    if (faded) this.oscillators = this.oscillators.filter(isAudible);
    this.envelope.apply(out, frames);
  }

  private tune(factor: number): void {
    if (factor === this.tunedTo) return;
    this.tunedTo = factor;
    for (const oscillator of this.oscillators) {
      oscillator.cosine = oscillator.decay * Math.cos(oscillator.turn * factor);
      oscillator.sine = oscillator.decay * Math.sin(oscillator.turn * factor);
    }
  }
}

function isAudible({ real, imaginary }: Oscillator): boolean {
  return Math.abs(real) + Math.abs(imaginary) > INAUDIBLE;
}
