import type { Reading } from '../../../runtime/tree/unit.ts';
import type { Pen } from '../chart/Drawing.tsx';
import { drawGutterLabel, GUTTER, type TimeAxis, xOf } from '../chart/time-axis.ts';

export interface Lane {
  top: number;
  height: number;
  hue: `--${string}`;
}

const PADDING = 7;
const UNBOUNDED = 2 ** 31 - 1;
const COMPACT = new Intl.NumberFormat('en-GB', { notation: 'compact', maximumSignificantDigits: 3 });

function valuesIn(reading: Reading | undefined): readonly number[] {
  if (reading === undefined) return [];
  if (typeof reading === 'boolean') return [0, 1];
  if (typeof reading === 'number') return [reading];
  return 'has' in reading ? reading.has : [reading.min, reading.max].filter((end) => Math.abs(end) < UNBOUNDED);
}

/** One reading for each unit in view: a known value as a step, a partly known one as a band, a set as dashes. */
export function drawPlot(pen: Pen, axis: TimeAxis, lane: Lane, readings: readonly (Reading | undefined)[]): void {
  const { context, colour } = pen;
  context.fillStyle = colour('--line');
  context.fillRect(GUTTER, Math.round(lane.top), pen.width, 1);
  const values = readings.flatMap(valuesIn);
  if (values.length === 0) return;
  const low = values.reduce((least, value) => Math.min(least, value));
  const high = values.reduce((most, value) => Math.max(most, value));
  function yOf(value: number): number {
    const share = high > low ? (high - value) / (high - low) : 0.5 + Math.sign(low - value);
    return lane.top + Math.max(1, Math.min(lane.height, PADDING + share * (lane.height - 2 * PADDING)));
  }
  for (const end of new Set([low, high])) drawGutterLabel(pen, COMPACT.format(end), yOf(end));
  const hue = colour(lane.hue);
  context.beginPath();
  for (const [place, reading] of readings.entries()) {
    const x = xOf(axis, axis.start + place);
    if (reading === undefined) continue;
    if (typeof reading !== 'object') {
      const joined = typeof readings[place - 1] === typeof reading;
      context[joined ? 'lineTo' : 'moveTo'](x, yOf(Number(reading)));
      context.lineTo(x + axis.unitWidth, yOf(Number(reading)));
    } else if ('min' in reading) {
      context.fillStyle = `${hue}33`;
      context.fillRect(x, yOf(reading.max), axis.unitWidth, Math.max(2, yOf(reading.min) - yOf(reading.max)));
    } else {
      context.fillStyle = hue;
      for (const member of reading.has) context.fillRect(x, yOf(member) - 1, Math.max(1, axis.unitWidth - 1), 2);
    }
  }
  context.strokeStyle = hue;
  context.lineWidth = 1.5;
  context.lineJoin = 'round';
  context.stroke();
}
