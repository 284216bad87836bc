import { BOX_METRICS, boxShape } from '../layout/box-shape.ts';
import { FreeSpace } from '../layout/free-space.ts';
import { boundsOf, type Point, type Rectangle, snap, snapUp } from '../layout/geometry.ts';
import { placeAll, withPlaces } from '../layout/lay-out.ts';
import type { Patch, Tab } from '../patch/patch.ts';
import { describeBoxes } from '../patch/read-boxes.ts';
import { moveBoxes } from './boxes.ts';
import { changeTab, type Facts, isValueWire, rectangleOf, tabById, withDependants } from './tabs.ts';

export type Edge = 'left' | 'right' | 'top' | 'bottom';

/** The height of a wire between two boxes of a chain. */
const DROP = 20;

function rearranged(
  patch: Patch,
  tabId: string,
  ids: ReadonlySet<string>,
  place: (rectangles: (Rectangle & { id: string })[], bounds: Rectangle) => Iterable<[string, Point]>,
): Patch {
  const facts = describeBoxes(patch);
  return changeTab(patch, tabId, (tab) => {
    const rectangles = tab.boxes
      .filter(({ id }) => ids.has(id))
      .map((box) => ({ id: box.id, ...rectangleOf(box, facts) }));
    return withPlaces(tab, new Map(place(rectangles, boundsOf(rectangles))));
  });
}

export function align(patch: Patch, tabId: string, ids: ReadonlySet<string>, edge: Edge): Patch {
  return rearranged(patch, tabId, ids, (rectangles, bounds) =>
    rectangles.map(({ id, x, y, width, height }) => {
      const places = {
        left: { x: bounds.x, y },
        right: { x: bounds.x + bounds.width - width, y },
        top: { x, y: bounds.y },
        bottom: { x, y: bounds.y + bounds.height - height },
      };
      return [id, places[edge]];
    }),
  );
}

/** Leaves equal gaps between the boxes, across (`x`) or down (`y`). */
export function spaceEvenly(patch: Patch, tabId: string, ids: ReadonlySet<string>, axis: 'x' | 'y'): Patch {
  const length = axis === 'x' ? 'width' : 'height';
  return rearranged(patch, tabId, ids, (rectangles, bounds) => {
    const filled = rectangles.reduce((sum, rectangle) => sum + rectangle[length], 0);
    const gap = Math.max(4, (bounds[length] - filled) / Math.max(1, rectangles.length - 1));
    let reached = bounds[axis];
    return rectangles
      .sort((first, second) => first[axis] - second[axis])
      .map((rectangle) => {
        const place = { x: rectangle.x, y: rectangle.y, [axis]: Math.round(reached) };
        reached += rectangle[length] + gap;
        return [rectangle.id, place];
      });
  });
}

/** Lays out the boxes given, or else the whole tab, from where their top left corner was. */
export function tidy(patch: Patch, tabId: string, ids?: ReadonlySet<string>): Patch {
  const facts = describeBoxes(patch);
  return changeTab(patch, tabId, (tab) => {
    const boxes = tab.boxes.filter(({ id }) => ids?.has(id) ?? true);
    const { x, y } = boundsOf(boxes.map((box) => rectangleOf(box, facts)));
    return withPlaces(tab, placeAll({ boxes, wires: tab.wires }, facts, { x: snap(x), y: snap(y) }));
  });
}

/** The nearest place from `start` at which the shape, counted from that place, covers none of the tab's boxes. */
export function freePlace(
  tab: Tab,
  facts: Facts,
  shape: Rectangle[],
  start: Point,
  direction: 'right' | 'down',
): Point {
  const space = new FreeSpace(tab.boxes.map((box) => rectangleOf(box, facts)));
  return space.find(shape, { x: snap(start.x), y: snap(start.y) }, direction);
}

/** Where the next box of a chain goes. */
export function underneath({ x, y, height }: Rectangle): Point {
  return { x, y: y + snapUp(height + DROP) };
}

/** After a box has gone onto a wire: moves it clear of the box above, and pushes down what it now starts. */
export function makeRoomFor(patch: Patch, tabId: string, id: string): Patch {
  const facts = describeBoxes(patch);
  const { boxes, wires } = tabById(patch, tabId);
  const [into, onward] = [wires.find(({ to }) => to === id), wires.find(({ from }) => from === id)];
  const [upper, box, lower] = [into?.from, id, onward?.to].map((wanted) => boxes.find((one) => one.id === wanted));
  if (!upper || !box || !lower || !onward || lower.y <= upper.y) return patch;
  const y = Math.max(box.y, underneath(rectangleOf(upper, facts)).y);
  const push = Math.max(0, underneath({ ...rectangleOf(box, facts), y }).y - lower.y);
  const downwards = wires.filter((wire) => wire !== onward && wire.to !== id);
  const depending = withDependants([lower.id], downwards, facts);
  const follows = boxes.filter((one) => (depending.has(one.id) || depending.has(one.about ?? '')) && one.y > upper.y);
  const pushed = new Set(follows.map((one) => one.id));
  pushed.delete(id);
  return moveBoxes(moveBoxes(patch, tabId, pushed, { x: 0, y: push }), tabId, new Set([id]), { x: 0, y: y - box.y });
}

/** Moves a value box that lies below the box it feeds to a free place over that inlet. */
export function liftAboveInlet(patch: Patch, tabId: string, id: string): Patch {
  const facts = describeBoxes(patch);
  return changeTab(patch, tabId, (tab) => {
    const wire = tab.wires.find(({ from }) => from === id);
    const [box, fed] = [id, wire?.to].map((wanted) => tab.boxes.find((one) => one.id === wanted));
    const fedFacts = facts.get(fed?.id ?? '');
    if (!wire || !box || !fed || !fedFacts || !isValueWire(wire, facts) || box.y < fed.y) return tab;
    const shape = { ...rectangleOf(box, facts), x: 0, y: 0 };
    const x = fed.x + boxShape(fed, fedFacts).inlets[wire.inlet] - BOX_METRICS.firstPort;
    const others = { ...tab, boxes: tab.boxes.filter((one) => one !== box) };
    return withPlaces(
      tab,
      new Map([[id, freePlace(others, facts, [shape], { x, y: fed.y - snapUp(shape.height + DROP) }, 'right')]]),
    );
  });
}
