import { findBlocks, neededDistances } from './distances.ts';
import { type Network, networkOf, ORIGIN } from './network.ts';
import { type InteractiveEvent, isSpan, type Score, type ScoreObject } from './score.ts';

/** `units` after the cue of that point. */
export interface Delay {
  after: number;
  units: number;
}

/** A point whose date only the performance decides. It comes at its first deadline, or once all its waits are over. */
export interface Cue {
  point: number;
  /** If there are any, the end of the waits only opens a window, in which one of them brings the cue. */
  events: InteractiveEvent[];
  waits: Delay[];
  deadlines: Delay[];
  /** Where the composer would have it. For a cue without events this is one of the waits. */
  ideal: Delay;
}

/** How a score is performed: every point lies a fixed time after a cue, or after the origin. */
export interface Plan {
  network: Network;
  cues: Cue[];
  /** By point. */
  dates: Delay[];
}

interface Opening {
  object: ScoreObject;
  edge: 'start' | 'end';
}

/** What starts or ends at the first point of each block. */
function openingsOf(score: Score, { written, ends }: Network, leaders: number[]): Map<number, Opening[]> {
  const openings = new Map<number, Opening[]>();
  for (const object of score.objects) {
    for (const edge of isSpan(object) ? (['start', 'end'] as const) : (['start'] as const)) {
      const point = ends.get(object.id)?.[edge] as number;
      const leader = leaders[point];
      if (written[point] === written[leader]) openings.set(leader, [...(openings.get(leader) ?? []), { object, edge }]);
    }
  }
  return openings;
}

/** A cue for every block, as though none had a fixed date. */
function cuesOfBlocks(score: Score, network: Network): { cues: Map<number, Cue>; leaders: number[] } {
  const { written, ends } = network;
  const played = score.objects.filter(({ kind }) => kind === 'event').map(({ id }) => ends.get(id)?.start as number);
  const blocks = findBlocks(network, new Set(played));
  const { leaders } = blocks;
  const parents = new Map(score.objects.map(({ id, parent }) => [id, parent]));
  const startsAround = (id: string | undefined): number[] => {
    const starts: number[] = [];
    for (let at = id; at !== undefined; at = parents.get(at)) starts.push(ends.get(at)?.start as number);
    return starts;
  };

  const cues = new Map<number, Cue>();
  const holders = new Map<number, Set<number>>();
  for (const [point, openings] of openingsOf(score, network, leaders)) {
    if (point === ORIGIN) continue;
    const starts = openings
      .flatMap(({ object, edge }) => startsAround(edge === 'end' ? object.id : object.parent))
      .filter((start) => leaders[start] !== point);
    const anchor = leaders[starts.reduce((a, b) => (written[b] > written[a] ? b : a), starts[0] ?? ORIGIN)];
    const ideal = { after: anchor, units: written[point] - written[anchor] };
    const events = openings.map(({ object }) => object).filter((object) => object.kind === 'event');
    cues.set(point, { point, events, waits: events.length > 0 ? [] : [ideal], deadlines: [], ideal });
    holders.set(point, new Set([ORIGIN, ...starts.map((start) => leaders[start])]));
  }

  for (const source of blocks.firsts) {
    const cue = cues.get(source);
    for (const { point, units } of neededDistances(source, blocks, written)) {
      // An event cuts short what may end with it, but never starts the texture that holds it.
      const cutsShort = units === 0 && cue !== undefined && cue.events.length > 0 && !holders.get(source)?.has(point);
      if (units > 0 || cutsShort) cues.get(point)?.deadlines.push({ after: source, units });
      else cue?.waits.push({ after: point, units: Math.abs(units) });
    }
  }
  return { cues, leaders };
}

/** For each block, the cue that it follows at its written distance: all that bounds it moves with that cue too. */
function findFollowed(cues: Map<number, Cue>): (block: number) => number {
  const free = new Set([ORIGIN, ...[...cues.values()].filter((cue) => cue.events.length > 0).map((cue) => cue.point)]);
  for (;;) {
    const known = new Map<number, number>();
    const followed = (block: number): number => {
      if (free.has(block)) return block;
      const found = known.get(block) ?? followed((cues.get(block) as Cue).ideal.after);
      known.set(block, found);
      return found;
    };
    const disturbed = [...cues.values()].filter(
      ({ point, waits, deadlines }) =>
        !free.has(point) && [...waits, ...deadlines].some(({ after }) => followed(after) !== followed(point)),
    );
    if (disturbed.length === 0) return followed;
    for (const { point } of disturbed) free.add(point);
  }
}

/** Of the delays after one cue, only the longest wait or the shortest deadline counts. */
function tightest(delays: Delay[], pick: (a: number, b: number) => number): Delay[] {
  const byCue = new Map<number, number>();
  for (const { after, units } of delays) byCue.set(after, pick(byCue.get(after) ?? units, units));
  return [...byCue].map(([after, units]) => ({ after, units }));
}

function makePlan(score: Score): Plan {
  const network = networkOf(score);
  const { written } = network;
  const { cues, leaders } = cuesOfBlocks(score, network);
  const followed = findFollowed(cues);
  const dates = leaders.map((leader, point): Delay => {
    const after = followed(leader);
    return { after, units: written[point] - written[after] };
  });

  const fromCue = ({ after, units }: Delay): Delay => ({
    after: dates[after].after,
    units: dates[after].units + units,
  });
  const decided = [...cues.values()].filter(({ point }) => followed(point) === point);
  return {
    network,
    dates,
    cues: decided.map((cue): Cue => {
      const foreign = (delays: Delay[]): Delay[] => delays.map(fromCue).filter(({ after }) => after !== cue.point);
      const waits = tightest(foreign(cue.waits), Math.max);
      return { ...cue, waits, deadlines: tightest(foreign(cue.deadlines), Math.min), ideal: fromCue(cue.ideal) };
    }),
  };
}

// A patch is compiled at every edit, and most edits leave its score alone.
const plans = new WeakMap<Score, Plan>();

/** The score must be valid, and never be changed in place. */
export function planScore(score: Score): Plan {
  const plan = plans.get(score) ?? makePlan(score);
  plans.set(score, plan);
  return plan;
}
