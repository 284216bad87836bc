import { type PointerEvent, type ReactNode, useRef } from 'react';
import { changeBox } from '../../../compiler/edit/boxes.ts';
import { snap } from '../../../compiler/layout/geometry.ts';
import { applyEdit, endGesture } from '../../document/edits.ts';
import { canvasPoint } from '../view/pointer.ts';

const WIDTHS = { least: 64, most: 2000 };

/** The right edge of a selected box: dragging it sets where the text wraps. */
export function WidthGrip({ box, left }: { box: string; left: number }): ReactNode {
  const held = useRef(false);

  function resize(event: PointerEvent): void {
    if (!held.current) return;
    const width = Math.min(WIDTHS.most, Math.max(WIDTHS.least, snap(canvasPoint(event).x - left)));
    applyEdit('resize box', (patch) => changeBox(patch, box, { width }), { gesture: 'canvas.resize' });
  }

  return (
    <div
      className="canvas-grip nodrag"
      onPointerDown={(event) => {
        held.current = true;
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={resize}
      onLostPointerCapture={() => {
        held.current = false;
        endGesture();
      }}
    />
  );
}
