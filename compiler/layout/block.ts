import { boundsOf, type Point, type Rectangle, type Size, shifted, snapUp } from './geometry.ts';

/** Boxes that move as one. Coordinates count from the block's own origin. */
export interface Block {
  /** The box that stands at the origin, if any. */
  box?: string;
  parts: Part[];
  bounds: Rectangle;
  /** What the block covers, wires too. Neighbours may reach into the rest of its bounds. */
  outline: Rectangle[];
}

export type Part = Point & { block: Block };

/** Beyond this an outline is just its bounds, which keeps the layout linear. */
const MOST_OUTLINE_PIECES = 128;
const CLEARANCE = 8;

export function boxBlock(box: string, { width, height }: Size): Block {
  const bounds = { x: 0, y: 0, width, height };
  return { box, parts: [], bounds, outline: [bounds] };
}

export function joined(parts: Part[], wires: readonly Rectangle[] = []): Block {
  const bounds = boundsOf(parts.map(({ block, x, y }) => shifted(block.bounds, x, y)));
  const pieces = parts.reduce((count, { block }) => count + block.outline.length, wires.length);
  if (pieces > MOST_OUTLINE_PIECES) return { parts, bounds, outline: [bounds] };
  const outline = parts.flatMap(({ block, x, y }) => block.outline.map((piece) => shifted(piece, x, y)));
  return { parts, bounds, outline: [...outline, ...wires] };
}

export function bottomOf({ bounds }: Block): number {
  return bounds.y + bounds.height;
}

export function rightOf({ bounds }: Block): number {
  return bounds.x + bounds.width;
}

/** Sets blocks side by side, origins level and as close as their outlines allow, in rows of at most `width`. */
export function inRows(blocks: readonly Block[], width: number, gap: number): Block[] {
  const rows: Part[][] = [];
  let covered: Rectangle[] = [];
  for (const block of blocks) {
    const x = clearingOffset(covered, block, gap);
    const row = rows.at(-1);
    if (row && x + rightOf(block) <= width) {
      row.push({ block, x, y: 0 });
      covered.push(...block.outline.map((piece) => shifted(piece, x, 0)));
      if (covered.length > 2 * MOST_OUTLINE_PIECES) covered = [boundsOf(covered)];
    } else {
      rows.push([{ block, x: 0, y: 0 }]);
      covered = [...block.outline];
    }
  }
  return rows.map((row) => joined(row));
}

function clearingOffset(covered: readonly Rectangle[], block: Block, gap: number): number {
  let offset = 0;
  for (const left of covered) {
    for (const right of block.outline) {
      const level = left.y < right.y + right.height + CLEARANCE && right.y < left.y + left.height + CLEARANCE;
      if (level) offset = Math.max(offset, left.x + left.width + gap - right.x);
    }
  }
  return snapUp(offset);
}

/** A block's height on the grid, with a little air under it. */
export function stackedHeight({ bounds }: Block): number {
  return snapUp(bounds.height + 4);
}

/** Sets blocks under each other, with the top left corner at the origin. */
export function stacked(blocks: readonly Block[], gap: number): Block {
  let top = 0;
  const parts = blocks.map((block): Part => {
    const part = { block, x: -block.bounds.x, y: top - block.bounds.y };
    top += stackedHeight(block) + gap;
    return part;
  });
  return joined(parts);
}

/** Adds the place of each of the block's boxes to `places`. */
export function settle(block: Block, origin: Point, places: Map<string, Point>): void {
  const pending: Part[] = [{ block, ...origin }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.block.box !== undefined) places.set(next.block.box, { x: next.x, y: next.y });
    for (const part of next.block.parts) pending.push({ block: part.block, x: next.x + part.x, y: next.y + part.y });
  }
}
