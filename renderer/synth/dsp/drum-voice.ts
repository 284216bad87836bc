import { Filter } from './filter.ts';
import { decayFactor, INAUDIBLE, type Strike, TAU, type Voice } from './voice.ts';

export interface Drum {
  /** Sines that start `sweep` times too high and drop to their pitch, as a struck skin does. */
  tone?: { hertz: readonly number[]; sweep: number; level: number; seconds: number };
  /** `metal` mixes in square waves that share no overtones. `claps` restarts it, 10 ms apart. */
  noise?: { band: 'band' | 'high'; hertz: number; level: number; seconds: number; metal?: number; claps?: number };
  /** -1 to 1. */
  pan?: number;
  /** Drums of one group cut each other off, as a closing hi-hat does. */
  group?: string;
}

const METAL_HERTZ = [263, 400, 421, 474, 587, 845];

export class DrumVoice implements Voice {
  private readonly filter = new Filter();
  private toneLevel: number;
  private noiseLevel: number;
  private toneFall: number;
  private noiseFall: number;
  private sweep: number;
  /** In seconds, run ahead by the sweep. */
  private toneTime = 0;
  private age = 0;

  constructor(
    private readonly drum: Drum,
    private readonly strike: Strike,
  ) {
    const { tone, noise } = drum;
    this.toneLevel = tone?.level ?? 0;
    this.noiseLevel = noise?.level ?? 0;
    this.toneFall = decayFactor(tone?.seconds ?? 1, strike.sampleRate);
    this.noiseFall = decayFactor(noise?.seconds ?? 1, strike.sampleRate);
    this.sweep = (tone?.sweep ?? 1) - 1;
    this.filter.tune((noise?.hertz ?? 1000) * (0.8 + 0.25 * strike.force), 0.9, strike.sampleRate);
  }

  get ended(): boolean {
    return this.toneLevel + this.noiseLevel < INAUDIBLE;
  }

  /** A drum rings on after its note ends, unless it is cut off. */
  release(seconds?: number): void {
    if (seconds === undefined) return;
    this.toneFall = decayFactor(seconds, this.strike.sampleRate);
    this.noiseFall = this.toneFall;
  }

  render(out: Float32Array, frames: number): void {
    const step = 1 / this.strike.sampleRate;
    const sweepFall = Math.exp(-step / 0.018);
    for (let frame = 0; frame < frames; frame++) {
      this.age += step;
      this.sweep *= sweepFall;
      this.toneTime += step * (1 + this.sweep);
      this.toneLevel *= this.toneFall;
      this.noiseLevel *= this.noiseFall;
      out[frame] = Math.min(1, this.age / 0.0004) * (this.toneLevel * this.tone() + this.noiseLevel * this.noise());
    }
  }

  private tone(): number {
    const hertz = this.drum.tone?.hertz ?? [];
    let sum = 0;
    for (let place = 0; place < hertz.length; place++)
      sum += Math.sin(TAU * hertz[place] * this.toneTime) / (place + 1);
    return sum;
  }

  private noise(): number {
    const { noise } = this.drum;
    if (!noise || this.noiseLevel < INAUDIBLE / 10) return 0;
    let source = 2 * Math.random() - 1;
    if (noise.metal)
      for (const hertz of METAL_HERTZ) source += (hertz * this.age) % 1 < 0.5 ? noise.metal : -noise.metal;
    this.filter.feed(source);
    const clapping = this.age < 0.01 * (noise.claps ?? 0);
    return (noise.band === 'high' ? this.filter.high : this.filter.band) * (clapping ? 1 - ((this.age * 100) % 1) : 1);
  }
}
