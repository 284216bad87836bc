import type { Box, Patch, Tab } from '../../compiler/patch/patch.ts';
import { NO_SELECTION, useDocument } from './store.ts';

function sameMembers(first: ReadonlySet<string>, second: ReadonlySet<string>): boolean {
  return first.size === second.size && [...first].every((id) => second.has(id));
}

export function select(boxIds: Iterable<string> = [], wireIds: Iterable<string> = []): void {
  const { selection } = useDocument.getState();
  const boxes = new Set(boxIds);
  const wires = new Set(wireIds);
  if (sameMembers(boxes, selection.boxes) && sameMembers(wires, selection.wires)) return;
  useDocument.setState({ selection: { boxes, wires } });
}

/** Shows one of the patch's canvases. */
export function openTab(tab: string): void {
  const state = useDocument.getState();
  useDocument.setState({ tab, view: undefined, selection: tab === state.tab ? state.selection : NO_SELECTION });
}

/** Shows a feature's own centre tab in place of the canvas. */
export function openView(view: string): void {
  useDocument.setState({ view });
}

export function findBox(patch: Patch, id: string): { tab: Tab; box: Box } | undefined {
  for (const tab of patch.tabs) {
    const box = tab.boxes.find((candidate) => candidate.id === id);
    if (box) return { tab, box };
  }
  return undefined;
}

let revealElsewhere: (ids: readonly string[]) => void = () => undefined;

/** Says who shows the things that are on no canvas, such as the objects of a score. */
export function revealElsewhereWith(reveal: (ids: readonly string[]) => void): void {
  revealElsewhere = reveal;
}

/** Opens the first box's tab, selects those of the boxes that are on it, and brings them into sight. */
export function revealBoxes(ids: readonly string[]): void {
  if (ids.length === 0) return;
  const tab = findBox(useDocument.getState().patch, ids[0])?.tab;
  if (!tab) {
    revealElsewhere(ids);
    return;
  }
  const wanted = new Set(ids);
  const boxes = tab.boxes.map(({ id }) => id).filter((id) => wanted.has(id));
  const selection = { boxes: new Set(boxes), wires: NO_SELECTION.wires };
  useDocument.setState({ tab: tab.id, view: undefined, selection, revealed: { boxes } });
}
