import { overlap, type Point, type Rectangle, shifted, snapUp } from './geometry.ts';

const CELL = 256;
const SIDE_GAP = 24;
const MARGIN = 4;

/** The rectangles that are taken, hashed by area so that a question costs the same on a sheet of any size. */
export class FreeSpace {
  private readonly cells = new Map<string, Rectangle[]>();
  /** Where the last search from each spot ended, so that many searches from one spot stay linear. */
  private readonly resumes = new Map<string, Point>();

  constructor(taken: Iterable<Rectangle>) {
    for (const rectangle of taken) this.take(rectangle);
  }

  take(rectangle: Rectangle): void {
    for (const key of cellKeys(rectangle)) {
      const cell = this.cells.get(key);
      if (cell) cell.push(rectangle);
      else this.cells.set(key, [rectangle]);
    }
  }

  /** The first place from `start`, going in one direction, at which none of the shape meets anything taken. */
  find(shape: readonly Rectangle[], start: Point, direction: 'right' | 'down'): Point {
    const search = `${direction} ${start.x} ${start.y}`;
    const place = { ...(this.resumes.get(search) ?? start) };
    for (let settled = false; !settled; ) {
      settled = true;
      for (const part of shape) {
        const moved = shifted(part, place.x, place.y);
        const obstacle = this.obstacleTo(moved);
        if (!obstacle) continue;
        if (direction === 'right') place.x += snapUp(obstacle.x + obstacle.width + SIDE_GAP - moved.x);
        else place.y += snapUp(obstacle.y + obstacle.height + MARGIN - moved.y);
        settled = false;
      }
    }
    this.resumes.set(search, place);
    return place;
  }

  /** A rectangle may come more than once. */
  takenIn(area: Rectangle): Rectangle[] {
    return cellKeys(area).flatMap((key) => this.cells.get(key)?.filter((taken) => overlap(taken, area)) ?? []);
  }

  private obstacleTo(rectangle: Rectangle): Rectangle | undefined {
    for (const key of cellKeys(rectangle)) {
      const obstacle = this.cells.get(key)?.find((taken) => overlap(taken, rectangle, MARGIN));
      if (obstacle) return obstacle;
    }
    return undefined;
  }
}

function cellKeys({ x, y, width, height }: Rectangle): string[] {
  const keys: string[] = [];
  const [left, top] = [Math.floor((x - MARGIN) / CELL), Math.floor((y - MARGIN) / CELL)];
  const columns = Math.floor((x + width + MARGIN) / CELL) - left;
  const rows = Math.floor((y + height + MARGIN) / CELL) - top;
  for (let column = 0; column <= columns; column++) {
    for (let row = 0; row <= rows; row++) keys.push(`${left + column} ${top + row}`);
  }
  return keys;
}
