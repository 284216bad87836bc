import type { Point } from '../../../compiler/layout/geometry.ts';
import { useCanvas } from '../state.ts';

const SHOWN_FOR_MILLISECONDS = 5000;

/** Says, at a place on the canvas and for a moment, why something was not done. */
export function refuse(reason: string, at: Point): void {
  const refusal = { reason, at };
  useCanvas.setState({ refusal });
  setTimeout(() => {
    if (useCanvas.getState().refusal === refusal) useCanvas.setState({ refusal: undefined });
  }, SHOWN_FOR_MILLISECONDS);
}
