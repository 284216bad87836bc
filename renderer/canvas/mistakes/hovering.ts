import { useCanvas } from '../state.ts';
import type { Subject } from './fixing.ts';

/** Time for the pointer to travel from a box to the buttons of its callout. */
const GRACE_MILLISECONDS = 700;

let leaving: ReturnType<typeof setTimeout> | undefined;

export function keepHovering(): void {
  clearTimeout(leaving);
}

export function hover(subject: Subject): void {
  keepHovering();
  useCanvas.setState({ hovered: subject });
}

export function stopHovering(): void {
  keepHovering();
  if (useCanvas.getState().hovered)
    leaving = setTimeout(() => useCanvas.setState({ hovered: undefined }), GRACE_MILLISECONDS);
}
