import type { Point } from '../../../compiler/layout/geometry.ts';
import { currentFlow } from '../scene/stage.ts';
import { visibleArea } from './viewport.ts';

type InWindow = Pick<MouseEvent, 'clientX' | 'clientY'>;

let pointer: InWindow | undefined;

export function canvasPoint({ clientX, clientY }: InWindow): Point {
  const point = { x: clientX, y: clientY };
  return currentFlow()?.instance.screenToFlowPosition(point, { snapToGrid: false }) ?? point;
}

/** Without an event, the pointer has left the canvas. */
export function trackPointer(event?: InWindow): void {
  pointer = event && { clientX: event.clientX, clientY: event.clientY };
}

/** Where something new should go when the user has not said. */
export function pointerOrMiddle(): Point {
  if (pointer) return canvasPoint(pointer);
  const { x, y, width, height } = visibleArea();
  return { x: x + 0.4 * width, y: y + 0.4 * height };
}
