import { OfflineMidi } from '../../runtime/midi-file/offline.ts';
import { perform } from '../../runtime/solve/perform.ts';
import type { Model } from '../../runtime/tree/model.ts';
import type { UnitResult } from '../../runtime/tree/unit.ts';
import type { Puzzle, Rendition, Solution } from '../protocol/solve.ts';

const MOST_UNITS = 4096;
/** How much is kept of a model that goes on for longer than that. */
const EXCERPT_UNITS = 256;
const MIDDLE_C = 60;
const LOWEST_PIANO_KEY = 21;

/** What the model's own `play` forms make of a solution; without any, its values as a melody. */
export function render({ model, inputs }: Puzzle, solution: Solution): Rendition {
  const units = perform(model, solution, MOST_UNITS, { inputs });
  if (units.every(({ notes }) => notes.length === 0)) return { units: melodyOf(solution, model.division), plain: true };
  return { units: units.length < MOST_UNITS ? units : units.slice(0, EXCERPT_UNITS), plain: false };
}

/** A number is a note, a set is a chord, and a truth value is middle C or a rest. Two go to a beat. */
function melodyOf(solution: Solution, division: number): UnitResult[] {
  const chords = Object.values(solution).map((value) => {
    if (typeof value === 'boolean') return value ? [0] : [];
    return typeof value === 'number' ? [value] : value.has;
  });
  // Numbers too low to be pitches are pitch classes, degrees or intervals.
  const shift = chords.flat().some((value) => value < LOWEST_PIANO_KEY) ? MIDDLE_C : 0;
  const length = Math.ceil(division / 2);
  return Array.from({ length: chords.length * length }, (_, unit) => {
    const pitches = unit % length === 0 ? chords[unit / length].map((value) => value + shift) : [];
    const notes = pitches
      .filter((pitch) => pitch >= 0 && pitch <= 127)
      .map((pitch) => ({ pitch, velocity: 100, length, channel: 1 }));
    return { unit, notes, messages: [], conflicts: [], warnings: [] };
  });
}

export function midiFileOf(model: Model, { units }: Rendition): Uint8Array {
  const midi = new OfflineMidi(model, { output: true });
  for (const unit of units) midi.played(unit);
  return midi.toFile();
}
