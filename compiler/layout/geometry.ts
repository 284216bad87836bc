export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export type Rectangle = Point & Size;

/** Boxes snap to this many pixels. */
export const GRID = 8;

export function snap(length: number): number {
  // Adding 0 turns -0 into 0, which a saved file could not tell apart.
  return Math.round(length / GRID) * GRID + 0;
}

export function snapUp(length: number): number {
  return Math.ceil(length / GRID) * GRID + 0;
}

export function shifted(rectangle: Rectangle, x: number, y: number): Rectangle {
  return { x: rectangle.x + x, y: rectangle.y + y, width: rectangle.width, height: rectangle.height };
}

/** The least rectangle that holds them all; an empty one at the origin for none. */
export function boundsOf(rectangles: readonly Rectangle[]): Rectangle {
  if (rectangles.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of rectangles) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function overlap(first: Rectangle, second: Rectangle, margin = 0): boolean {
  return (
    first.x < second.x + second.width + margin &&
    second.x < first.x + first.width + margin &&
    first.y < second.y + second.height + margin &&
    second.y < first.y + first.height + margin
  );
}
