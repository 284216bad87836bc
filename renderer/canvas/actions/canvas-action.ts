import type { Action } from '../../actions/registry.ts';
import { useDocument } from '../../document/store.ts';
import { isCanvasShown } from '../open-tab.ts';
import { useCanvas } from '../state.ts';

/** The actions of one section of a menu. They rest while another view is in front, and during a drag. */
export function canvasActions(
  menu: Action['menu'],
  section: string,
  actions: readonly Omit<Action, 'menu'>[],
): Action[] {
  return actions.map((action) => ({
    menu,
    section,
    ...action,
    enabled: () => isCanvasShown() && !useCanvas.getState().dragging && (action.enabled?.() ?? true),
  }));
}

export function selectedIds(): ReadonlySet<string> {
  return useDocument.getState().selection.boxes;
}

export function boxesSelected(least: number): () => boolean {
  return () => selectedIds().size >= least;
}

export function anythingSelected(): boolean {
  const { boxes, wires } = useDocument.getState().selection;
  return boxes.size + wires.size > 0;
}

export const DIRECTIONS = [
  { name: 'left', key: 'ArrowLeft', step: { x: -1, y: 0 } },
  { name: 'right', key: 'ArrowRight', step: { x: 1, y: 0 } },
  { name: 'up', key: 'ArrowUp', step: { x: 0, y: -1 } },
  { name: 'down', key: 'ArrowDown', step: { x: 0, y: 1 } },
] as const;
