import { excerpt } from '../../compiler/diagnostics/diagnostic.ts';
import { noteNumber } from '../../compiler/syntax/words.ts';
import type { Coverage } from '../../runtime/check/answers.ts';
import { Refusal } from '../refusal.ts';

const MOST_VALUES = 100_000;

/** Reads `C4, E4, 67..72` and settings such as `key=60,64`, several of which may share a text, with `;` between. */
export function parseCoverage(pitchText: string | undefined, settings: string[]): Coverage {
  const pitches = pitchText?.trim() ? parseValues(pitchText, 'the pitches') : undefined;
  const stray = pitches?.find((pitch) => !Number.isInteger(pitch) || pitch < 0 || pitch > 127);
  if (stray !== undefined) throw new Refusal(`the pitches: ${stray} is not a MIDI pitch; they run from 0 to 127`);
  const parts = settings.flatMap((text) => text.normalize().split(';')).filter((text) => text.trim() !== '');
  const values = parts.map((text): [string, number[]] => {
    const [name, list, ...rest] = text.split('=');
    const member = name.replace(/\s/g, '');
    if (list !== undefined && rest.length === 0) return [member, parseValues(list, `the values of ${excerpt(member)}`)];
    throw new Refusal(`the values "${excerpt(text)}": write an input's name, = and its values, as in key=60,64`);
  });
  return { pitches, values: Object.fromEntries(values) };
}

function parseValues(text: string, subject: string): number[] {
  const items = text.replace(/\s*\.\.\s*/g, '..').split(/[\s,{}]+/);
  const values = items.filter(Boolean).flatMap((item) => {
    const ends = item.split('..').map((end) => noteNumber(end) ?? Number(end || Number.NaN));
    const [from, to = from] = ends;
    if (ends.length > 2 || !ends.every(Number.isFinite) || to < from) {
      throw new Refusal(`${subject}: "${excerpt(item)}" is not a number, a note or a range, as in 60, C4 or 60..64`);
    }
    if (to - from >= MOST_VALUES) throw new Refusal(`${subject}: ${excerpt(item)} has too many values to try`);
    return Array.from({ length: to - from + 1 }, (_, offset) => from + offset);
  });
  if (values.length === 0) throw new Refusal(`${subject}: none are given; write some, as in 60, C4 or 60..64`);
  return [...new Set(values)].sort((a, b) => a - b);
}
