import type { Point, Rectangle } from '../../../compiler/layout/geometry.ts';
import type { BoxNode, Swing } from '../scene/elements.ts';

export interface Route {
  /** An SVG path. */
  path: string;
  /** The corners that it follows. */
  points: Point[];
}

const STUB = 12;
const TIGHT_STUB = 8;
const LANE = 28;
const CORNER = 12;
/** The layout keeps this much free above a row of boxes, so a wire turns within it. */
const TURN = { least: 16, most: 36 };

/**
 * A wire falls straight and swings across once. One that must climb, as in a loop, goes up on the left.
 * `overhang` is how far its first box reaches to the right of the outlet.
 */
export function route(from: Point, to: Point, overhang: number, swing: Swing): Route {
  if (typeof swing === 'number') return alongLane(from, to, from.x + swing);
  const drop = to.y - from.y;
  if (drop < 0 || (drop < STUB && Math.abs(to.x - from.x) > 2 * LANE)) {
    const passesOnRight = to.x - LANE > from.x + overhang + CORNER;
    return alongLane(from, to, (passesOnRight ? to.x : Math.min(from.x, to.x)) - LANE);
  }
  if (swing === 'rail' && drop >= TURN.most && Math.abs(to.x - from.x) > LANE) {
    const y = to.y - TURN.most / 2;
    return cornered([from, { x: from.x, y }, { x: to.x, y }, to]);
  }
  const turn = Math.min(drop, Math.max(TURN.least, Math.min(TURN.most, 0.6 * Math.abs(to.x - from.x))));
  const [top, bottom] = swing === 'early' ? [from.y, from.y + turn] : [to.y - turn, to.y];
  const pull = 0.8 * turn;
  const path = `M${from.x} ${from.y}V${top}C${from.x} ${top + pull} ${to.x} ${bottom - pull} ${to.x} ${bottom}V${to.y}`;
  return { path, points: [from, { x: from.x, y: top }, { x: to.x, y: bottom }, to] };
}

export function routeBetween(upper: BoxNode, outlet: number, lower: BoxNode, inlet: number, swing: Swing): Route {
  const { outlets, width, height } = upper.data.shape;
  const from = { x: upper.position.x + outlets[outlet], y: upper.position.y + height };
  const to = { x: lower.position.x + lower.data.shape.inlets[inlet], y: lower.position.y };
  return route(from, to, width - outlets[outlet], swing);
}

function alongLane(from: Point, to: Point, lane: number): Route {
  // Between rows that stand close, a falling wire has less room to turn in.
  const stub = to.y > from.y ? TIGHT_STUB : STUB;
  const [low, high] = [from.y + stub, to.y - stub];
  const corners = [
    { x: from.x, y: low },
    { x: lane, y: low },
    { x: lane, y: high },
    { x: to.x, y: high },
  ];
  const { path, points } = cornered([from, ...corners, to]);
  const arrow = low - high > 4 * CORNER ? `M${lane - 4} ${(low + high) / 2 + 3}l4 -6l4 6` : '';
  return { path: path + arrow, points };
}

/** Straight lines with rounded corners. */
function cornered(points: Point[]): Route {
  const [first, last] = [points[0], points[points.length - 1]];
  const bends = points.slice(1, -1).map((corner, index) => {
    const [before, after] = [towards(corner, points[index]), towards(corner, points[index + 2])];
    return `L${before.x} ${before.y}Q${corner.x} ${corner.y} ${after.x} ${after.y}`;
  });
  return { path: `M${first.x} ${first.y}${bends.join('')}L${last.x} ${last.y}`, points };
}

function towards(corner: Point, other: Point): Point {
  const length = Math.hypot(other.x - corner.x, other.y - corner.y);
  const part = length === 0 ? 0 : Math.min(CORNER, length / 2) / length;
  return { x: corner.x + (other.x - corner.x) * part, y: corner.y + (other.y - corner.y) * part };
}

/** Whether a route passes through a rectangle. */
export function crosses({ points }: Route, area: Rectangle): boolean {
  return points.slice(1).some((end, index) => {
    const start = points[index];
    let [enters, leaves] = [0, 1];
    for (const [axis, length] of [
      ['x', area.width],
      ['y', area.height],
    ] as const) {
      const [near, step] = [area[axis] - start[axis], end[axis] - start[axis]];
      if (step === 0 && (near > 0 || near + length < 0)) return false;
      if (step === 0) continue;
      enters = Math.max(enters, Math.min(near / step, (near + length) / step));
      leaves = Math.min(leaves, Math.max(near / step, (near + length) / step));
    }
    return enters <= leaves;
  });
}
