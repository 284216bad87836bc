import { ORIGIN } from './network.ts';
import type { Cue, Delay, Plan } from './plan.ts';

/** The units in which an event can be played, both included. `closes` is infinite if it waits for ever. */
export interface EventWindow {
  opens: number;
  closes: number;
}

export interface Forecast {
  /** By point: when it came, or when it will if each event to come is played as near its written place as it can be. */
  dates: number[];
  /** By id, for the next events to come. */
  windows: Map<string, EventWindow>;
}

/** Each window takes a rehearsal of the score up to it. */
const MOST_WINDOWS = 48;

type CueDates = Map<number, number>;

function dateAfter({ after, units }: Delay, dates: CueDates): number {
  return (dates.get(after) ?? Infinity) + units;
}

function endOfWaits(cue: Cue, dates: CueDates): number {
  return Math.max(0, ...cue.waits.map((wait) => dateAfter(wait, dates)));
}

/** By point, the places among the plan's cues of those that count from it. */
function followersOf({ cues }: Plan): Map<number, number[]> {
  const followers = new Map<number, number[]>();
  for (const [index, { waits, deadlines, ideal }] of cues.entries()) {
    for (const { after } of [...waits, ...deadlines, ideal])
      followers.set(after, [...(followers.get(after) ?? []), index]);
  }
  return followers;
}

/** Where a performance stands: `past` has the unit of each cue that came before unit `from`, by its point. */
export function forecast(plan: Plan, past: ReadonlyMap<number, number>, from: number): Forecast {
  const followers = followersOf(plan);

  /** Performs the rest of the score, or as far as `unplayed`, whose events then never come. */
  function rehearse(unplayed?: Cue): CueDates {
    const dates: CueDates = new Map([[ORIGIN, 0], ...past]);
    const dateOf = (cue: Cue): number => {
      if (dates.has(cue.point)) return Infinity;
      const wanted = cue === unplayed ? Infinity : Math.max(endOfWaits(cue, dates), dateAfter(cue.ideal, dates));
      return Math.max(from, Math.min(wanted, ...cue.deadlines.map((deadline) => dateAfter(deadline, dates))));
    };
    const coming = plan.cues.map(dateOf);
    for (let soonest = Math.min(...coming); soonest < Infinity; soonest = Math.min(...coming)) {
      const index = coming.indexOf(soonest);
      const cue = plan.cues[index];
      dates.set(cue.point, soonest);
      if (cue === unplayed) break;
      for (const changed of [index, ...(followers.get(cue.point) ?? [])]) coming[changed] = dateOf(plan.cues[changed]);
    }
    return dates;
  }

  const expected = rehearse();
  const windows = new Map<string, EventWindow>();
  const awaited = plan.cues.filter(({ events, point }) => events.length > 0 && !past.has(point));
  awaited.sort((a, b) => endOfWaits(a, expected) - endOfWaits(b, expected));
  for (const cue of awaited.slice(0, MOST_WINDOWS)) {
    const closes = (cue.deadlines.length > 0 ? rehearse(cue).get(cue.point) : undefined) ?? Infinity;
    for (const { id } of cue.events) windows.set(id, { opens: Math.min(endOfWaits(cue, expected), closes), closes });
  }
  return { dates: plan.dates.map((date) => dateAfter(date, expected)), windows };
}
