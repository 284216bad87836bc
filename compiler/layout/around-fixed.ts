import type { BoxFacts } from '../catalogue/entry.ts';
import type { Tab, Wire } from '../patch/patch.ts';
import { type Block, settle } from './block.ts';
import { boxShape } from './box-shape.ts';
import { forestOf, type Sprig } from './forest.ts';
import { FreeSpace } from './free-space.ts';
import { boundsOf, type Point, type Rectangle, shifted, snap, snapUp } from './geometry.ts';
import { growTrees } from './trees.ts';

const DROP = 20;
const MANNER = { outer: 900, inner: 600, commentsAbove: false };

interface Surroundings {
  fixed: ReadonlyMap<string, Rectangle>;
  /** For each new box, a wire that joins it to a fixed one. */
  ties: ReadonlyMap<string, Wire>;
  bounds: Rectangle;
  lowestDeclaration?: Rectangle;
}

interface Wish {
  start: Point;
  direction: 'right' | 'down';
}

/** Places for the boxes that are not fixed: each group near what it is wired to, and on top of nothing. */
export function placeAroundFixed(
  tab: Tab,
  facts: ReadonlyMap<string, BoxFacts>,
  fixedIds: ReadonlySet<string>,
): Map<string, Point> {
  const surroundings = survey(tab, facts, fixedIds);
  const space = new FreeSpace(surroundings.fixed.values());
  const forest = forestOf({ boxes: tab.boxes.filter((box) => !fixedIds.has(box.id)), wires: tab.wires }, facts);
  const places = new Map<string, Point>();
  for (const [root, block] of [...growTrees(forest, MANNER).blocks].reverse()) {
    const { start, direction } = wishOf(root, block, surroundings);
    const place = space.find(block.outline, { x: snap(start.x), y: snap(start.y) }, direction);
    for (const piece of block.outline) space.take(shifted(piece, place.x, place.y));
    settle(block, place, places);
  }
  return places;
}

function survey(tab: Tab, facts: ReadonlyMap<string, BoxFacts>, fixedIds: ReadonlySet<string>): Surroundings {
  const fixed = new Map<string, Rectangle>();
  let lowestDeclaration: Rectangle | undefined;
  for (const box of tab.boxes) {
    const known = facts.get(box.id);
    if (!known || !fixedIds.has(box.id)) continue;
    const { width, height } = boxShape(box, known);
    const rectangle = { x: box.x, y: box.y, width, height };
    fixed.set(box.id, rectangle);
    if (known.role === 'declaration' && box.y >= (lowestDeclaration?.y ?? -Infinity)) lowestDeclaration = rectangle;
  }
  const ties = new Map<string, Wire>();
  for (const wire of tab.wires) if (fixed.has(wire.to) && !fixed.has(wire.from)) ties.set(wire.from, wire);
  // What starts a box counts for more than what it starts.
  for (const wire of tab.wires) if (fixed.has(wire.from) && !fixed.has(wire.to)) ties.set(wire.to, wire);
  return { fixed, ties, bounds: boundsOf([...fixed.values()]), lowestDeclaration };
}

function wishOf({ box, facts }: Sprig, block: Block, { fixed, ties, bounds, lowestDeclaration }: Surroundings): Wish {
  const tie = ties.get(box.id);
  const [over, under, subject] = [tie?.from, tie?.to, box.about].map((id) => fixed.get(id ?? ''));
  const { y: top, height, width } = block.bounds;
  if (over) return { start: { x: over.x, y: over.y + snapUp(over.height + DROP - top) }, direction: 'right' };
  if (under) return { start: { x: under.x + 32, y: under.y - snapUp(top + height + DROP) }, direction: 'right' };
  if (subject) return { start: { x: subject.x + subject.width + 8, y: subject.y }, direction: 'right' };
  if (facts.role === 'declaration' || facts.role === 'control') {
    const start = lowestDeclaration ?? { x: bounds.x - snapUp(width) - 40, y: bounds.y };
    return { start, direction: 'down' };
  }
  return { start: { x: bounds.x + bounds.width + 40, y: bounds.y - top }, direction: 'down' };
}
