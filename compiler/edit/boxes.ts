import type { Point } from '../layout/geometry.ts';
import { layOutNew, withPlaces } from '../layout/lay-out.ts';
import { freshIds } from '../patch/create.ts';
import type { Box, Patch, Wire } from '../patch/patch.ts';
import { changeTab, type Edited, headOf } from './tabs.ts';

export function addBox(patch: Patch, tabId: string, box: Omit<Box, 'id'>): Edited {
  const id = freshIds(patch).box();
  return { patch: changeTab(patch, tabId, (tab) => ({ ...tab, boxes: [...tab.boxes, { id, ...box }] })), boxes: [id] };
}

export function addInFreePlace(patch: Patch, tabId: string, text: string): Edited {
  const added = addBox(patch, tabId, { text, x: 0, y: 0 });
  return { ...added, patch: layOutNew(added.patch, patch) };
}

/** A box keeps its wires whatever its new text is; one that no longer fits is reported, not lost. */
export function changeBox(patch: Patch, id: string, change: Partial<Pick<Box, 'text' | 'width'>>): Patch {
  for (const tab of patch.tabs) {
    const box = tab.boxes.find((candidate) => candidate.id === id);
    if (!box) continue;
    const changed = { ...box, ...change };
    if (changed.text === box.text && changed.width === box.width) return patch;
    return changeTab(patch, tab.id, () => ({ ...tab, boxes: tab.boxes.map((old) => (old === box ? changed : old)) }));
  }
  return patch;
}

export function placeBoxes(patch: Patch, tabId: string, places: ReadonlyMap<string, Point>): Patch {
  return changeTab(patch, tabId, (tab) => withPlaces(tab, places));
}

export function moveBoxes(patch: Patch, tabId: string, ids: ReadonlySet<string>, by: Point): Patch {
  return changeTab(patch, tabId, (tab) => {
    const moved = tab.boxes.filter((box) => ids.has(box.id));
    return withPlaces(tab, new Map(moved.map((box) => [box.id, { x: box.x + by.x, y: box.y + by.y }])));
  });
}

/** The tab's head stays, since it names the tab. A comment about a deleted box is then about nothing. */
export function deleteItems(
  patch: Patch,
  tabId: string,
  boxIds: ReadonlySet<string>,
  wireIds: ReadonlySet<string> = new Set(),
): Patch {
  return changeTab(patch, tabId, (tab) => {
    const head = headOf(tab)?.id;
    const goes = (id: string | undefined): boolean => id !== undefined && id !== head && boxIds.has(id);
    const boxes = tab.boxes.filter((box) => !goes(box.id)).map((box) => (goes(box.about) ? aboutNothing(box) : box));
    const wires = tab.wires.filter((wire) => !wireIds.has(wire.id) && !goes(wire.from) && !goes(wire.to));
    return boxes.length === tab.boxes.length && wires.length === tab.wires.length ? tab : { ...tab, boxes, wires };
  });
}

function aboutNothing({ about: _, ...box }: Box): Box {
  return box;
}

/** Copies of boxes, and of the wires between them, under the ids that `newId` gives. */
export function copiesOf(
  items: { boxes: readonly Box[]; wires: readonly Wire[] },
  newId: { box(old: string): string; wire(): string },
  by: Point,
): { boxes: Box[]; wires: Wire[]; ids: Map<string, string> } {
  const ids = new Map(items.boxes.map((box) => [box.id, newId.box(box.id)]));
  const boxes = items.boxes.map((box): Box => {
    const copy = { ...aboutNothing(box), id: ids.get(box.id) ?? box.id, x: box.x + by.x, y: box.y + by.y };
    const about = ids.get(box.about ?? '');
    return about === undefined ? copy : { ...copy, about };
  });
  const wires = items.wires.flatMap((wire) => {
    const [from, to] = [ids.get(wire.from), ids.get(wire.to)];
    return from === undefined || to === undefined ? [] : [{ ...wire, id: newId.wire(), from, to }];
  });
  return { boxes, wires, ids };
}
