import type { Inputs } from '../../../runtime/tree/unit.ts';
import type { HeardNote } from './draw-roll.ts';

/**
 * The notes in the inputs of units that follow each other from `first`: what each MIDI port struck, for as long as it
 * held it, and what the inputs of on-screen `keyboards` were given.
 */
export function heardNotes(units: readonly Inputs[], first: number, keyboards: readonly string[]): HeardNote[] {
  const notes: HeardNote[] = [];
  let down: { note: HeardNote; heldIn: string }[] = [];
  for (const [place, inputs] of units.entries()) {
    const pitchesOf = (name: string): number[] => [inputs[name] ?? []].flat().map(Number);
    down = down.filter(
      ({ note, heldIn }) =>
        pitchesOf(heldIn).includes(note.pitch) && !pitchesOf(heldIn.replace(/held$/, 'on')).includes(note.pitch),
    );
    for (const { note } of down) note.length++;
    for (const name of Object.keys(inputs)) {
      if (!name.endsWith('.on') && !keyboards.includes(name)) continue;
      for (const pitch of pitchesOf(name)) {
        const note = { pitch, start: first + place, length: 1 };
        notes.push(note);
        if (name.endsWith('.on')) down.push({ note, heldIn: name.replace(/on$/, 'held') });
      }
    }
  }
  return notes;
}
