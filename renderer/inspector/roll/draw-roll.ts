import type { PlacedNote } from '../../run/sounds.ts';
import { DRUM_CHANNEL } from '../../synth/dsp/programs.ts';
import type { Pen } from '../chart/Drawing.tsx';
import { seriesHue } from '../chart/series-hues.ts';
import { drawGutterLabel, GUTTER, RULER, type TimeAxis, xOf } from '../chart/time-axis.ts';
import { noteName } from '../readings.ts';

export interface PitchRange {
  low: number;
  high: number;
}

export type HeardNote = Pick<PlacedNote, 'pitch' | 'start' | 'length'>;

const BLACK_KEYS = [1, 3, 6, 8, 10];

/** At least an octave, with ends at half octaves, so that the roll seldom jumps. */
export function rangeOf(notes: readonly HeardNote[]): PitchRange {
  if (notes.length === 0) return { low: 54, high: 78 };
  const low = 6 * Math.floor((notes.reduce((least, { pitch }) => Math.min(least, pitch), 127) - 1) / 6);
  const high = 6 * Math.ceil((notes.reduce((most, { pitch }) => Math.max(most, pitch), 0) + 1) / 6);
  return { low, high: Math.max(high, low + 12) };
}

function lanes({ height }: Pen, { low, high }: PitchRange): { lane: number; yOf(pitch: number): number } {
  const lane = (height - RULER - 2) / (high - low + 1);
  return { lane, yOf: (pitch) => RULER + (high - pitch) * lane };
}

export function drawKeys(pen: Pen, range: PitchRange): void {
  const { context, width, colour } = pen;
  const { lane, yOf } = lanes(pen, range);
  for (let pitch = Math.max(0, range.low); pitch <= Math.min(127, range.high); pitch++) {
    context.fillStyle = `${colour('--sunken')}b0`;
    if (lane >= 4 && BLACK_KEYS.includes(pitch % 12)) context.fillRect(GUTTER, yOf(pitch), width, lane);
    if (pitch % 12 !== 0) continue;
    context.fillStyle = colour('--line');
    context.fillRect(GUTTER, Math.round(yOf(pitch) + lane), width, 1);
    drawGutterLabel(pen, noteName(pitch), Math.min(pen.height - 6, yOf(pitch) + lane / 2));
  }
}

/** Played notes are filled, by channel and as strong as their velocity; heard ones are outlined. */
export function drawNotes(
  pen: Pen,
  axis: TimeAxis,
  range: PitchRange,
  played: readonly PlacedNote[],
  heard: readonly HeardNote[] = [],
): void {
  const { context, colour } = pen;
  const { lane, yOf } = lanes(pen, range);
  const height = Math.max(3, Math.min(12, lane - 1));
  function outline({ pitch, start, length }: HeardNote, grown: number): void {
    const left = Math.max(GUTTER, xOf(axis, start));
    const width = Math.max(2, Math.min(pen.width, xOf(axis, start + length)) - left - 1);
    context.beginPath();
    context.roundRect(
      left + 0.5 - grown,
      yOf(pitch) + (lane - height) / 2 - grown,
      width + 2 * grown,
      height + 2 * grown,
      2,
    );
  }
  for (const note of played) {
    context.fillStyle = colour(note.channel === DRUM_CHANNEL ? '--hue-structure' : seriesHue(note.channel - 1));
    context.globalAlpha = 0.35 + (0.65 * note.velocity) / 127;
    outline({ ...note, start: note.start + (note.offset ?? 0) }, 0);
    context.fill();
  }
  context.globalAlpha = 1;
  context.strokeStyle = colour('--ink');
  for (const note of heard) {
    outline(note, 0.5);
    context.stroke();
  }
}
