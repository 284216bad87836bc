import { type ReactNode, useRef } from 'react';
import { formatCount } from '../../../runtime/tree/numerals.ts';
import type { PlacedNote } from '../../run/sounds.ts';
import { Drawing, type Pen } from '../chart/Drawing.tsx';
import { drawRuler, GUTTER } from '../chart/time-axis.ts';
import { useSize } from '../use-size.ts';
import { useUnitsInBar } from '../view.ts';
import { drawKeys, drawNotes, rangeOf } from './draw-roll.ts';
import '../inspector.css';

/** A piano roll of any notes, which fills its parent and shows them all. */
export function NoteRoll({ notes }: { notes: readonly PlacedNote[] }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const unitsInBar = useUnitsInBar();
  function draw(pen: Pen): void {
    const end = Math.ceil(
      notes.reduce((last, { start, offset = 0, length }) => Math.max(last, start + offset + length), 1),
    );
    const axis = { start: 0, end, unitWidth: Math.max(1, pen.width - GUTTER - 8) / end };
    const range = rangeOf(notes);
    drawKeys(pen, range);
    drawRuler(pen, axis, unitsInBar);
    drawNotes(pen, axis, range, notes);
  }
  return (
    <div ref={frame} className="inspector-chart">
      <Drawing size={useSize(frame)} label={`Piano roll: ${formatCount(notes.length, 'note')}`} draw={draw} />
    </div>
  );
}
