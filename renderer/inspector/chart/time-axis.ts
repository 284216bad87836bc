import type { Pen } from './Drawing.tsx';

/** Room for the labels at the left, and for the units' numbers at the top. */
export const GUTTER = 34;
export const RULER = 16;

export interface TimeAxis {
  start: number;
  /** The unit after the last in view. */
  end: number;
  unitWidth: number;
}

export function xOf({ start, unitWidth }: TimeAxis, unit: number): number {
  return GUTTER + (unit - start) * unitWidth;
}

/** A numbered line at each bar, or at fewer or more places where bars are narrow or wide. */
export function drawRuler({ context, height, colour }: Pen, axis: TimeAxis, unitsInBar: number): void {
  let step = unitsInBar;
  while (step * axis.unitWidth < 44) step *= 2;
  while (step * axis.unitWidth > 130 && step % 2 === 0) step /= 2;
  context.textAlign = 'left';
  for (let unit = Math.ceil(axis.start / step) * step; unit < axis.end; unit += step) {
    const x = Math.round(xOf(axis, unit));
    context.fillStyle = colour(unit % unitsInBar === 0 ? '--line-strong' : '--line');
    context.fillRect(x, 3, 1, height);
    context.fillStyle = colour('--ink-faint');
    context.fillText(String(unit), x + 4, RULER / 2 + 1);
  }
}

export function drawGutterLabel({ context, colour }: Pen, text: string, y: number): void {
  context.fillStyle = colour('--ink-faint');
  context.textAlign = 'right';
  context.fillText(text, GUTTER - 5, y, GUTTER - 7);
}
