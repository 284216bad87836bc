import { type ReactNode, useRef, useState, type WheelEvent } from 'react';
import type { RunHistory } from '../../run/history.ts';
import { selectUnit } from '../../run/store.ts';
import { useSize } from '../use-size.ts';
import { useUnitWindow } from '../use-unit-window.ts';
import { useUnitsInBar } from '../view.ts';
import { Drawing, type Pen } from './Drawing.tsx';
import { drawRuler, GUTTER, type TimeAxis, xOf } from './time-axis.ts';

export interface Chart {
  label: string;
  drawBehind?(pen: Pen): void;
  draw(pen: Pen): void;
}

interface UnitChartProps {
  chart(history: RunHistory, axis: TimeAxis, shown: number | undefined): Chart;
  /** Laid over the drawing. */
  children?: ReactNode;
}

/** A drawing of the run over time. Pointing selects a unit, the wheel zooms, and a sideways wheel scrolls. */
export function UnitChart({ chart, children }: UnitChartProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const [unitWidth, setUnitWidth] = useState(8);
  const count = Math.max(1, Math.floor((size.width - GUTTER) / unitWidth));
  // A little room ahead of the newest unit shows how long its notes will last.
  const { history, unit, start, scrollBy } = useUnitWindow(Math.ceil(count * 0.92));
  const unitsInBar = useUnitsInBar();
  const axis = { start, end: start + count + 1, unitWidth };
  const { label, drawBehind, draw } = chart(history, axis, unit);

  function drawAll(pen: Pen): void {
    drawBehind?.(pen);
    drawRuler(pen, axis, unitsInBar);
    if (unit !== undefined && unit >= start) {
      pen.context.fillStyle = `${pen.colour('--live')}38`;
      pen.context.fillRect(xOf(axis, unit), 0, Math.max(2, unitWidth), pen.height);
    }
    draw(pen);
  }

  function onPoint(x: number): void {
    const pointed = start + Math.floor((x - GUTTER) / unitWidth);
    if (unit !== undefined)
      selectUnit(Math.max(start, Math.min(history.end - 1, start + Math.ceil(count * 0.92) - 1, pointed)));
  }

  function onWheel({ deltaX, deltaY, shiftKey }: WheelEvent): void {
    if (shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) scrollBy((deltaX || deltaY) / unitWidth);
    else setUnitWidth(Math.max(0.5, Math.min(48, unitWidth * 2 ** (-deltaY / 300))));
  }

  return (
    <div ref={frame} className="inspector-chart">
      <Drawing size={size} label={label} draw={drawAll} onPoint={onPoint} onWheel={onWheel} />
      {children}
    </div>
  );
}
