import type { Diagnostic } from '../../compiler/diagnostics/diagnostic.ts';
import { revealBoxes } from '../document/selection.ts';
import { useDocument } from '../document/store.ts';
import { boxOf } from '../run/activity.ts';

export function errorsFirst(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted((first, second) => first.severity.localeCompare(second.severity));
}

function ownBoxOf({ at }: Diagnostic): string[] {
  const box = boxOf(at);
  return box === undefined ? [] : [box];
}

export function revealProblem(problem: Diagnostic): void {
  revealBoxes(ownBoxOf(problem));
}

/** Goes to the faulty box after the selected one. */
export function revealNextProblem(): void {
  const { compilation, selection } = useDocument.getState();
  const boxes = [...new Set(errorsFirst(compilation.diagnostics).flatMap(ownBoxOf))];
  const next = (boxes.findIndex((id) => selection.boxes.has(id)) + 1) % boxes.length;
  revealBoxes(boxes.slice(next, next + 1));
}
