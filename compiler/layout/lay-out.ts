import type { BoxFacts } from '../catalogue/entry.ts';
import type { Patch, Tab } from '../patch/patch.ts';
import { describeBoxes } from '../patch/read-boxes.ts';
import { placeAroundFixed } from './around-fixed.ts';
import { settle } from './block.ts';
import { forestOf } from './forest.ts';
import type { Point } from './geometry.ts';
import { bestPage } from './page.ts';

export interface LayoutOptions {
  /** Boxes that keep their places. The others are put near what they are wired to. */
  fixed?: ReadonlySet<string>;
}

const TOP_LEFT: Point = { x: 40, y: 40 };

/** Places the boxes of every tab from top to bottom, with each outlet's wires in their order. Nothing else changes. */
export function layOut(patch: Patch, { fixed = new Set() }: LayoutOptions = {}): Patch {
  const facts = describeBoxes(patch);
  const tabs = patch.tabs.map((tab) => {
    if (tab.boxes.every((box) => fixed.has(box.id))) return tab;
    const someFixed = tab.boxes.some((box) => fixed.has(box.id));
    return withPlaces(tab, someFixed ? placeAroundFixed(tab, facts, fixed) : placeAll(tab, facts, TOP_LEFT));
  });
  return { ...patch, tabs };
}

/** Places the boxes that `before` lacks, and leaves the others where they are. */
export function layOutNew(patch: Patch, before: Patch): Patch {
  return layOut(patch, { fixed: new Set(before.tabs.flatMap(({ boxes }) => boxes.map(({ id }) => id))) });
}

export function placeAll(
  tab: Pick<Tab, 'boxes' | 'wires'>,
  facts: ReadonlyMap<string, BoxFacts>,
  topLeft: Point,
): Map<string, Point> {
  const places = new Map<string, Point>();
  settle(bestPage(forestOf(tab, facts)), topLeft, places);
  return places;
}

/** Boxes that do not move stay the same objects, and so does a tab in which none moves. */
export function withPlaces(tab: Tab, places: ReadonlyMap<string, Point>): Tab {
  const boxes = tab.boxes.map((box) => {
    const { x, y } = places.get(box.id) ?? box;
    return x === box.x && y === box.y ? box : { ...box, x, y };
  });
  return boxes.every((box, index) => box === tab.boxes[index]) ? tab : { ...tab, boxes };
}
