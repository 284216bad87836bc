import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import type { Dock } from '../contributions.ts';
import { changeDock, setDock, useDocks } from '../docks.ts';

const LEAST_SIZE = { left: 150, right: 340, bottom: 120 };
const GROWING_KEY = { left: 'ArrowRight', right: 'ArrowLeft', bottom: 'ArrowUp' };
const KEY_STEP = 24;

function withinLimits(dock: Dock, size: number): number {
  const most = 0.7 * (dock === 'bottom' ? innerHeight : innerWidth);
  return Math.round(Math.max(LEAST_SIZE[dock], Math.min(most, size)));
}

/** The edge of a dock, which resizes it. */
export function Splitter({ dock }: { dock: Dock }): ReactNode {
  const size = useDocks((docks) => docks[dock].size);

  function drag({ currentTarget: edge, pointerId, clientX, clientY }: PointerEvent<HTMLElement>): void {
    if (!edge.hasPointerCapture(pointerId) || !edge.parentElement) return;
    const { left, right, bottom } = edge.parentElement.getBoundingClientRect();
    const wanted = { left: clientX - left, right: right - clientX, bottom: bottom - clientY }[dock];
    changeDock(dock, { size: withinLimits(dock, wanted) });
  }

  function nudge({ key }: KeyboardEvent): void {
    if (!key.startsWith('Arrow')) return;
    setDock(dock, { size: withinLimits(dock, size + (key === GROWING_KEY[dock] ? KEY_STEP : -KEY_STEP)) });
  }

  return (
    <hr
      className="splitter"
      tabIndex={0}
      aria-label={`Size of the ${dock} panel`}
      aria-orientation={dock === 'bottom' ? 'horizontal' : 'vertical'}
      aria-valuenow={size}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={drag}
      onPointerUp={() => setDock(dock, { size })}
      onKeyDown={nudge}
    />
  );
}
