import type { NamedThing, PatchCompilation } from '../../compiler/compilation.ts';
import type { Edited } from '../../compiler/edit/tabs.ts';
import type { Box, Patch, Wire } from '../../compiler/patch/patch.ts';
import { applyEdit, type EditOptions } from '../document/edits.ts';
import { openTabOf, useDocument } from '../document/store.ts';

export function editTab(label: string, change: (patch: Patch, tab: string) => Patch, options?: EditOptions): void {
  const { tab } = useDocument.getState();
  applyEdit(label, (patch) => change(patch, tab), options);
}

/** Applies an edit and selects the boxes that it made. */
export function applyEdited(label: string, { patch, boxes }: Edited, options?: EditOptions): void {
  applyEdit(label, () => patch, { select: { boxes }, ...options });
}

export function selectedBoxes(): Box[] {
  const document = useDocument.getState();
  return openTabOf(document).boxes.filter(({ id }) => document.selection.boxes.has(id));
}

/** The selected box, if no other box is selected. */
export function soleBox(): Box | undefined {
  return useDocument.getState().selection.boxes.size === 1 ? selectedBoxes()[0] : undefined;
}

/** The selected wire, if nothing else is selected. */
export function soleWire(): Wire | undefined {
  const document = useDocument.getState();
  const { boxes, wires } = document.selection;
  return boxes.size === 0 && wires.size === 1 ? openTabOf(document).wires.find(({ id }) => wires.has(id)) : undefined;
}

/** Without the definitions that a score makes for itself, which stand in no box and no other file. */
export function usableNames({ names, boxes }: PatchCompilation): NamedThing[] {
  return names.filter(({ kind, at }) => kind !== 'def' || at.file !== undefined || boxes.has(at.box ?? ''));
}

/** Whether the canvas is in front, rather than a view such as the score. */
export function isCanvasShown(): boolean {
  return useDocument.getState().view === undefined;
}
