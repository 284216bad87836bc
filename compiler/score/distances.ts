import { Heap } from '../heap.ts';
import { type Network, ORIGIN } from './network.ts';

/** Points that always lie the same distance apart move as one block, named by its earliest point. */
export interface Blocks {
  /** For each point, the first point of its block. */
  leaders: number[];
  /** The leaders, by date. */
  firsts: number[];
  /** For each leader, the blocks that it bounds, with how much later than written they may lie relative to it. */
  outgoing: Link[][];
  incoming: Link[][];
}

interface Link {
  point: number;
  slack: number;
}

/** `point` comes at most `units` after the source: a negative number means that it comes first. */
export interface Distance {
  point: number;
  units: number;
}

function reachable(from: number, neighbours: number[][]): Set<number> {
  const seen = new Set([from]);
  for (const point of seen) for (const next of neighbours[point]) seen.add(next);
  return seen;
}

/** The written dates must break no rule. Of points that lie together, one of `preferred` leads the block. */
export function findBlocks({ written, gaps }: Network, preferred: Set<number>): Blocks {
  const later = written.map((): number[] => []);
  const earlier = written.map((): number[] => []);
  for (const { from, to, least } of gaps) {
    if (written[to] - written[from] !== least) continue;
    later[from].push(to);
    earlier[to].push(from);
  }

  const leaders = written.map(() => -1);
  const rank = (point: number): number => (point === ORIGIN ? 0 : preferred.has(point) ? 1 : 2);
  const byDate = [...written.keys()].sort((a, b) => written[a] - written[b] || rank(a) - rank(b));
  for (const point of byDate) {
    if (leaders[point] >= 0) continue;
    const behind = reachable(point, earlier);
    for (const other of reachable(point, later)) if (behind.has(other)) leaders[other] = point;
  }

  const outgoing = written.map((): Link[] => []);
  const incoming = written.map((): Link[] => []);
  for (const { from, to, least } of gaps) {
    if (leaders[from] === leaders[to]) continue;
    const slack = written[to] - written[from] - least;
    outgoing[leaders[to]].push({ point: leaders[from], slack });
    incoming[leaders[from]].push({ point: leaders[to], slack });
  }
  return { leaders, firsts: byDate.filter((point) => leaders[point] === point), outgoing, incoming };
}

/** By point; infinite where the source sets no bound. No slack is negative, so this is Dijkstra's search. */
function slacksFrom(source: number, { outgoing }: Blocks): Float64Array {
  const slacks = new Float64Array(outgoing.length).fill(Infinity);
  const reached = new Heap<Link>((a, b) => a.slack < b.slack);
  slacks[source] = 0;
  for (let next: Link | undefined = { point: source, slack: 0 }; next; next = reached.takeFirst()) {
    if (next.slack > slacks[next.point]) continue;
    for (const link of outgoing[next.point]) {
      const slack = next.slack + link.slack;
      if (slack >= slacks[link.point]) continue;
      slacks[link.point] = slack;
      reached.add({ point: link.point, slack });
    }
  }
  return slacks;
}

/**
 * The bounds that one block puts on the others, less those that a block in between already enforces. These are all
 * that a performance must watch: it never has to look further ahead to keep every relation.
 */
export function neededDistances(source: number, blocks: Blocks, written: readonly number[]): Distance[] {
  const slacks = slacksFrom(source, blocks);
  const distanceTo = (point: number): number => slacks[point] + written[point] - written[source];

  const nearest = new Float64Array(slacks.length).fill(Number.NaN);
  const nearestOnTheWay = (point: number): number => {
    if (!Number.isNaN(nearest[point])) return nearest[point];
    let least = Infinity;
    for (const link of blocks.incoming[point]) {
      const onShortestPath = slacks[link.point] + link.slack === slacks[point];
      if (!onShortestPath || link.point === source) continue;
      least = Math.min(least, distanceTo(link.point), nearestOnTheWay(link.point));
    }
    nearest[point] = least;
    return least;
  };

  const needed: Distance[] = [];
  for (const point of blocks.firsts) {
    if (point === source || slacks[point] === Infinity) continue;
    const units = distanceTo(point);
    if (nearestOnTheWay(point) >= Math.max(units, 0)) needed.push({ point, units });
  }
  return needed;
}
