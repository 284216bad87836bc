import type { Diagnostic, Fix } from '../../../compiler/diagnostics/diagnostic.ts';
import { applyFix } from '../../../compiler/edit/fixes.ts';
import { applyEdit } from '../../document/edits.ts';
import { type DocumentState, useDocument } from '../../document/store.ts';
import { rectangleOfNode } from '../scene/elements.ts';
import { currentScene } from '../scene/stage.ts';
import { bringIntoSight } from '../view/viewport.ts';

export interface Subject {
  kind: 'box' | 'wire';
  id: string;
}

export function mistakesOf(problems: readonly Diagnostic[], { kind, id }: Subject): Diagnostic[] {
  return problems.filter(
    ({ at, wires }) => at.file === undefined && (kind === 'box' ? at.box === id : wires?.includes(id)),
  );
}

export function selectedSubject({ boxes, wires }: DocumentState['selection']): Subject | undefined {
  if (boxes.size + wires.size !== 1) return undefined;
  return { kind: boxes.size === 1 ? 'box' : 'wire', id: [...boxes, ...wires][0] };
}

export function firstFix(): { mistake: Diagnostic; fix: Fix } | undefined {
  const { compilation, selection } = useDocument.getState();
  const subject = selectedSubject(selection);
  const mistake = subject && mistakesOf(compilation.diagnostics, subject).find(({ fixes }) => fixes?.length);
  return mistake?.fixes && { mistake, fix: mistake.fixes[0] };
}

export function fixMistake(mistake: Diagnostic, fix: Fix): void {
  const before = currentScene().nodes;
  applyEdit('fix mistake', (patch) => applyFix(patch, mistake, fix));
  const added = [...currentScene().nodes.values()].find(({ id }) => !before.has(id));
  if (added) bringIntoSight(rectangleOfNode(added));
}
