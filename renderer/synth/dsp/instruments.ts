import { type Overtone, type PartialTimbre, PartialVoice } from './partial-voice.ts';
import { type SawTimbre, SawVoice } from './saw-voice.ts';
import { frequencyOf, type Strike, type Voice } from './voice.ts';

export type Instrument = (strike: Strike) => Voice;

const HELD = Number.POSITIVE_INFINITY;

function partials(timbre: PartialTimbre): Instrument {
  return (strike) => new PartialVoice(timbre, strike);
}

function saws(timbre: SawTimbre): Instrument {
  return (strike) => new SawVoice(timbre, strike);
}

/** Low notes ring longer: twice as long for each `semitones` below middle C. */
function ringing(seconds: number, pitch: number, semitones = 20): number {
  return seconds * 2 ** ((60 - pitch) / semitones);
}

function withPower(overtones: Overtone[], power: number): Overtone[] {
  const scale = power / Math.hypot(...overtones.map(([, level]) => level));
  return overtones.map(([ratio, level, seconds]) => [ratio, level * scale, seconds]);
}

/** A stiff string struck at an eighth of its length: a quick first decay, and a slow one that beats against it. */
function pianoOvertones({ pitch, force }: Strike): Overtone[] {
  const frequency = frequencyOf(pitch);
  const stiffness = 0.00025 * 2 ** ((pitch - 60) / 12);
  const felt = 500 + 2300 * force ** 2 + frequency;
  const overtones: Overtone[] = [];
  for (let number = 1; number <= 20 && number * frequency < 9000 + frequency; number++) {
    const ratio = number * Math.sqrt((1 + stiffness * number ** 2) / (1 + stiffness));
    const hertz = ratio * frequency;
    const soundboard = hertz / Math.hypot(hertz, 110);
    const level = ((0.1 + Math.abs(Math.sin(0.39 * number))) / number ** 1.25 / (1 + (hertz / felt) ** 2)) * soundboard;
    const seconds = ringing(9, pitch) / (1 + hertz / 1400);
    overtones.push([ratio, level, number <= 6 ? seconds / 3.5 : seconds / 2]);
    if (number <= 6) overtones.push([ratio * (1.0005 + 0.00007 * number), 0.45 * level, seconds]);
  }
  const knock = 0.12 * force;
  return [...withPower(overtones, 0.62), [93 / frequency, knock, 0.07], [171 / frequency, knock, 0.05]];
}

function pluckOvertones({ pitch, force }: Strike): Overtone[] {
  const overtones = Array.from({ length: 16 }, (_, place): Overtone => {
    const number = place + 1;
    return [number, Math.sin(0.55 * number) / number ** (1.9 - 0.7 * force), ringing(3.6, pitch) / (1 + 0.45 * place)];
  });
  return withPower(overtones, 0.8);
}

function held(levels: readonly number[], power: number): Overtone[] {
  return withPower(
    levels.map((level, place) => [place + 1, level, HELD]),
    power,
  );
}

export const INSTRUMENTS = {
  piano: partials({ overtones: pianoOvertones, attack: 0.002, release: 0.45 }),
  guitar: partials({ overtones: pluckOvertones, attack: 0.0015, release: 0.5 }),
  'electric piano': partials({
    overtones: ({ pitch, force }) => [
      [1, 0.5, ringing(6, pitch)],
      [1.0025, 0.16, ringing(6, pitch)],
      [2, 0.32 * force, ringing(2.6, pitch)],
      [3, 0.17 * force ** 2, ringing(1.3, pitch)],
      [4, 0.09 * force ** 2, ringing(0.8, pitch)],
      [7.02, 0.07 * force, 0.45],
      [14.1, 0.03 * force ** 2, 0.15],
    ],
    attack: 0.002,
    release: 0.35,
  }),
  marimba: partials({
    overtones: ({ pitch, force }) => [
      [1, 0.95, ringing(1.2, pitch)],
      [3.99, 0.42 * force, ringing(0.32, pitch)],
      [9.9, 0.18 * force ** 2, ringing(0.09, pitch)],
      [2.7, 0.14 * force, 0.025],
    ],
    attack: 0.0012,
    release: 2,
  }),
  vibraphone: partials({
    overtones: ({ pitch, force }) => [
      [1, 0.55, ringing(5, pitch, 30)],
      [1 + 4.5 / frequencyOf(pitch), 0.11, ringing(5, pitch, 30)],
      [4, 0.22 * force, ringing(1.4, pitch)],
      [10.08, 0.08 * force ** 2, ringing(0.35, pitch)],
    ],
    attack: 0.0012,
    release: 1.5,
  }),
  organ: partials({
    overtones: () => [...held([1, 0.7, 0.45, 0.3, 0.02, 0.14, 0.01, 0.16], 0.36), [2.004, 0.07, HELD], [3, 0.14, 0.3]],
    attack: 0.008,
    release: 0.14,
  }),
  flute: partials({
    overtones: ({ force }) => [...held([1, 0.35 * force, 0.18 * force, 0.05, 0.02], 0.42), [2.02, 0.09, 0.15]],
    attack: 0.04,
    release: 0.25,
    vibrato: 12,
  }),
  clarinet: partials({
    overtones: ({ force }) => held([1, 0.04, 0.65 * force, 0.08, 0.4 * force, 0.05, 0.18 * force, 0.03, 0.06], 0.38),
    attack: 0.025,
    release: 0.18,
    vibrato: 4,
  }),
  bass: saws({
    detune: [0],
    body: 0.9,
    brightness: [10, 1.8],
    settle: 0.09,
    resonance: 1.1,
    level: 0.42,
    attack: 0.004,
    release: 0.16,
  }),
  strings: saws({
    detune: [-8, 0, 7],
    body: 0,
    brightness: [3, 8],
    settle: 0.2,
    resonance: 0.6,
    level: 0.38,
    attack: 0.06,
    release: 0.9,
    vibrato: 7,
  }),
  brass: saws({
    detune: [-3, 3],
    body: 0,
    brightness: [1, 8],
    settle: 0.04,
    resonance: 0.9,
    level: 0.34,
    attack: 0.02,
    release: 0.22,
    vibrato: 5,
  }),
  lead: saws({
    detune: [-6, 6],
    body: 0.3,
    brightness: [20, 5],
    settle: 0.14,
    resonance: 1.6,
    level: 0.3,
    attack: 0.004,
    release: 0.25,
    vibrato: 9,
  }),
} satisfies Record<string, Instrument>;

export type InstrumentName = keyof typeof INSTRUMENTS;
