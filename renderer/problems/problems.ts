import type { Diagnostic } from '../../compiler/diagnostics/diagnostic.ts';
import { revealBoxes } from '../document/selection.ts';
import { useDocument } from '../document/store.ts';
import { boxOf } from '../run/activity.ts';
import { useProblems } from './store.ts';

function ownBoxOf({ at }: Diagnostic): string[] {
  const box = boxOf(at);
  return box === undefined ? [] : [box];
}

export function revealProblem(problem: Diagnostic): void {
  revealBoxes(ownBoxOf(problem));
}

/** Goes to the faulty box after the selected one. */
export function revealNextProblem(): void {
  const { selection } = useDocument.getState();
  const boxes = [...new Set(useProblems.getState().problems.flatMap(ownBoxOf))];
  const next = (boxes.findIndex((id) => selection.boxes.has(id)) + 1) % boxes.length;
  revealBoxes(boxes.slice(next, next + 1));
}
