import { groupBy } from '../../../compiler/grouping.ts';
import { FreeSpace } from '../../../compiler/layout/free-space.ts';
import { boundsOf, overlap, type Rectangle } from '../../../compiler/layout/geometry.ts';
import type { Wire } from '../../../compiler/patch/patch.ts';
import { crosses, type Route, routeBetween } from '../wires/route.ts';
import type { BoxNode, Swing } from './elements.ts';

/** A wire that is longer than a few screens keeps its usual way, so that a huge patch opens quickly. */
const LONGEST_LED = 3000;
const MOST_LANES = 12;
/** Between a lane and the box that it passes. */
const CLEARANCE = 10;
/** With more boxes changed than this, all wires are led anew. */
const MOST_CHANGES = 64;
/** How far from its ends a wire may have gone, or may now go, round a box. */
const REACH = 480;

/** The wires' ways, with what they were found for. */
export interface Ways {
  nodes: ReadonlyMap<string, BoxNode>;
  byWire: ReadonlyMap<Wire, { usual: Swing; swing: Swing }>;
}

/**
 * Three or more wires from one outlet share a rail, and any wire gives way to a box that it would cross. Those that
 * are far from all that changed since `last` stay as they were.
 */
export function waysOf(wires: readonly Wire[], nodes: ReadonlyMap<string, BoxNode>, last?: Ways): Ways {
  const changed = last ? [...changedBoxes(nodes, last.nodes), ...changedBoxes(last.nodes, nodes)] : [];
  const known = changed.length <= MOST_CHANGES ? last?.byWire : undefined;
  const byWire = new Map<Wire, { usual: Swing; swing: Swing }>();
  let space: FreeSpace | undefined;
  for (const fan of groupBy(wires, ({ from }) => from).values()) {
    const usual = fan.length > 2 && fan.every(({ outlet }) => outlet === fan[0].outlet) ? 'rail' : 'late';
    for (const wire of fan) {
      const [upper, lower] = [nodes.get(wire.from), nodes.get(wire.to)];
      if (!upper || !lower) continue;
      const span = boundsOf([insideOf(upper), insideOf(lower)]);
      let way = known?.get(wire);
      if (span.width + span.height > LONGEST_LED) way = { usual, swing: usual };
      else if (way?.usual !== usual || changed.some((box) => overlap(box, span, REACH))) {
        space ??= new FreeSpace([...nodes.values()].map(insideOf));
        const routeFor = (swing: Swing): Route => routeBetween(upper, wire.outlet, lower, wire.inlet, swing);
        way = { usual, swing: freeSwing(usual, routeFor, space) };
      }
      byWire.set(wire, way);
    }
  }
  // A drag moves the boxes of the scene's own table.
  return { nodes: new Map(nodes), byWire };
}

function changedBoxes(nodes: Ways['nodes'], others: Ways['nodes']): Rectangle[] {
  return [...nodes.values()].filter(({ id, data }) => others.get(id)?.data !== data).map(insideOf);
}

/** Without its edge, where its own wires end. */
function insideOf({ position, data: { shape } }: BoxNode): Rectangle {
  return { x: position.x, y: position.y + 1, width: shape.width, height: shape.height - 2 };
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
