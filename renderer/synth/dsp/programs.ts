import type { InstrumentName } from './instruments.ts';

export const DRUM_CHANNEL = 10;

/** So that voices on different channels can be told apart without any `program`. The tenth stands for the drums. */
const BY_CHANNEL: readonly InstrumentName[] = [
  'piano',
  'bass',
  'marimba',
  'strings',
  'electric piano',
  'guitar',
  'flute',
  'vibraphone',
  'organ',
  'piano',
  'clarinet',
  'brass',
  'lead',
];

/** The nearest instrument to each stretch of General MIDI's programs, by its first number, counted from 0. */
const BY_PROGRAM: readonly [first: number, instrument: InstrumentName][] = [
  [0, 'piano'],
  [4, 'electric piano'],
  [6, 'guitar'],
  [8, 'vibraphone'],
  [12, 'marimba'],
  [14, 'vibraphone'],
  [15, 'guitar'],
  [16, 'organ'],
  [24, 'guitar'],
  [32, 'bass'],
  [40, 'strings'],
  [45, 'guitar'],
  [47, 'marimba'],
  [48, 'strings'],
  [56, 'brass'],
  [64, 'clarinet'],
  [72, 'flute'],
  [80, 'lead'],
  [88, 'strings'],
  [104, 'guitar'],
  [108, 'marimba'],
  [109, 'clarinet'],
  [112, 'marimba'],
];

export function instrumentFor(channel: number, program: number | undefined): InstrumentName {
  if (program === undefined) return BY_CHANNEL[channel - 1] ?? 'piano';
  return BY_PROGRAM.findLast(([first]) => first <= program)?.[1] ?? 'piano';
}
