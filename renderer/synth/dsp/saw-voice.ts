import { Filter } from './filter.ts';
import { Envelope, frequencyOf, type Strike, TAU, type Voice, vibrato } from './voice.ts';

export interface SawTimbre {
  /** One sawtooth for each, this many cents off the note. */
  detune: readonly number[];
  /** The level of a sine on the note itself, which gives a bass its weight. */
  body: number;
  /** The filter's cutoff as a multiple of the note's frequency: at first, and once settled. */
  brightness: readonly [start: number, settled: number];
  settle: number;
  resonance: number;
  level: number;
  attack: number;
  release: number;
  vibrato?: number;
}

/** Rounds off a sawtooth's jump over two frames, which would otherwise fold back as false tones. */
function smoothing(phase: number, step: number): number {
  if (phase < step) return -((phase / step - 1) ** 2);
  return phase > 1 - step ? ((phase - 1) / step + 1) ** 2 : 0;
}

/** Sawtooths through a moving low-pass filter: bowed, blown and electronic sounds. */
export class SawVoice implements Voice {
  private readonly filter = new Filter();
  private readonly envelope: Envelope;
  private readonly phases: number[];
  private readonly frequency: number;
  private bodyPhase = 0;
  private age = 0;

  constructor(
    private readonly timbre: SawTimbre,
    private readonly strike: Strike,
  ) {
    this.frequency = frequencyOf(strike.pitch);
    this.envelope = new Envelope(timbre.attack, strike.sampleRate);
    this.phases = timbre.detune.map((_, place) => (0.5 + place * 0.21) % 1);
  }

  get ended(): boolean {
    return this.envelope.ended;
  }

  release(seconds: number = this.timbre.release): void {
    this.envelope.release(seconds);
  }

  render(out: Float32Array, frames: number, bend: number): void {
    const { timbre, frequency, filter } = this;
    const { sampleRate, force } = this.strike;
    const step = (frequency * bend * vibrato(timbre.vibrato ?? 0, this.age)) / sampleRate;
    out.fill(0, 0, frames);
    for (const [place, cents] of timbre.detune.entries()) this.addSaw(out, frames, place, step * 2 ** (cents / 1200));
    const [start, settled] = timbre.brightness;
    const brightness = settled + (start - settled) * Math.exp(-this.age / timbre.settle);
    // Low notes keep more overtones than high ones, as an instrument's body would leave them.
    const cutoff = frequency + brightness * (0.4 + 0.6 * force) * Math.sqrt(frequency * 262);
    filter.tune(cutoff, timbre.resonance, sampleRate);
    for (let frame = 0; frame < frames; frame++) {
      filter.feed(out[frame]);
      this.bodyPhase = (this.bodyPhase + step) % 1;
      out[frame] = timbre.level * (filter.low + (timbre.body && timbre.body * Math.sin(TAU * this.bodyPhase)));
    }
    this.age += frames / sampleRate;
    this.envelope.apply(out, frames);
  }

  private addSaw(out: Float32Array, frames: number, place: number, step: number): void {
    let phase = this.phases[place];
    for (let frame = 0; frame < frames; frame++) {
      phase += step;
      if (phase >= 1) phase -= 1;
      out[frame] += 2 * phase - 1 - smoothing(phase, step);
    }
    this.phases[place] = phase;
  }
}
