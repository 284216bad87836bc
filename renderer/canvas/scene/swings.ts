import { groupBy } from '../../../compiler/grouping.ts';
import { FreeSpace } from '../../../compiler/layout/free-space.ts';
import type { Rectangle } from '../../../compiler/layout/geometry.ts';
import type { Wire } from '../../../compiler/patch/patch.ts';
import { crosses, type Route, routeBetween } from '../wires/route.ts';
import { type BoxNode, rectangleOfNode, type Swing } from './elements.ts';

/** A wire that is longer than a few screens keeps its usual way, so that a huge patch opens quickly. */
const LONGEST_LED = 3000;
const MOST_LANES = 12;
/** Between a lane and the box that it passes. */
const CLEARANCE = 10;

/** The way of each wire: three or more from one outlet share a rail, and any gives way to a box that it would cross. */
export function swingsOf(wires: readonly Wire[], nodes: ReadonlyMap<string, BoxNode>): Map<string, Swing> {
  const space = new FreeSpace([...nodes.values()].map(insideOf));
  const swings = new Map<string, Swing>();
  for (const fan of groupBy(wires, ({ from }) => from).values()) {
    const usual = fan.length > 2 && fan.every(({ outlet }) => outlet === fan[0].outlet) ? 'rail' : 'late';
    for (const { id, from, outlet, to, inlet } of fan) {
      const [upper, lower] = [nodes.get(from), nodes.get(to)];
      if (!upper || !lower) continue;
      const length = Math.abs(upper.position.x - lower.position.x) + Math.abs(upper.position.y - lower.position.y);
      const routeFor = (swing: Swing): Route => routeBetween(upper, outlet, lower, inlet, swing);
      swings.set(id, length <= LONGEST_LED ? freeSwing(usual, routeFor, space) : usual);
    }
  }
  return swings;
}

/** Without its edge, where its own wires end. */
function insideOf(node: BoxNode): Rectangle {
  const { x, y, width, height } = rectangleOfNode(node);
  return { x, y: y + 1, width, height: height - 2 };
}

/** Tries the plain ways, then lanes beside the boxes that those met, nearest first. */
function freeSwing(usual: Swing, routeFor: (swing: Swing) => Route, space: FreeSpace): Swing {
  const { points } = routeFor(usual);
  const [start, middle] = [points[0].x, (points[0].x + points[points.length - 1].x) / 2];
  const tried = new Set<Swing>();
  const plain: Swing[] = [usual, 'early', 'late'];
  const lanes: number[] = [];
  while (tried.size < MOST_LANES) {
    const swing = plain.shift() ?? lanes.shift();
    if (swing === undefined) break;
    if (tried.has(swing)) continue;
    tried.add(swing);
    const obstacles = obstaclesTo(routeFor(swing), space);
    if (obstacles.length === 0) return swing;
    for (const { x, width } of obstacles) lanes.push(x - CLEARANCE - start, x + width + CLEARANCE - start);
    lanes.sort((first, second) => Math.abs(start + first - middle) - Math.abs(start + second - middle));
  }
  return usual;
}

function obstaclesTo(route: Route, space: FreeSpace): Rectangle[] {
  const near = route.points.slice(1).flatMap((end, index) => {
    const start = route.points[index];
    const [x, y] = [Math.min(start.x, end.x), Math.min(start.y, end.y)];
    return space.takenIn({ x, y, width: Math.abs(end.x - start.x), height: Math.abs(end.y - start.y) });
  });
  return [...new Set(near)].filter((box) => crosses(route, box));
}
