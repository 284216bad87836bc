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
  /** By id, for the events that have not come. */
  windows: Map<string, EventWindow>;
}

type CueDates = Map<number, number>;

function dateAfter({ after, units }: Delay, dates: CueDates): number {
  return (dates.get(after) ?? Infinity) + units;
}

function endOfWaits(cue: Cue, dates: CueDates): number {
  return Math.max(0, ...cue.waits.map((wait) => dateAfter(wait, dates)));
}

/** Performs the rest of the score, with one cue's events never played if `unplayed` is given. */
function rehearse(plan: Plan, past: ReadonlyMap<number, number>, from: number, unplayed?: Cue): CueDates {
  const dates: CueDates = new Map([[ORIGIN, 0], ...past]);
  const expected = (cue: Cue): number => {
    const wanted = cue === unplayed ? Infinity : Math.max(endOfWaits(cue, dates), dateAfter(cue.ideal, dates));
    return Math.max(from, Math.min(wanted, ...cue.deadlines.map((deadline) => dateAfter(deadline, dates))));
  };
  const pending = plan.cues.filter(({ point }) => !dates.has(point));
  while (pending.length > 0) {
    const coming = pending.map(expected);
    const soonest = Math.min(...coming);
    const [cue] = pending.splice(coming.indexOf(soonest), 1);
    dates.set(cue.point, soonest);
    if (cue === unplayed) break;
  }
  return dates;
}

/** Where a performance stands: `past` has the unit of each cue that came before unit `from`, by its point. */
export function forecast(plan: Plan, past: ReadonlyMap<number, number>, from: number): Forecast {
  const expected = rehearse(plan, past, from);
  const windows = new Map<string, EventWindow>();
  for (const cue of plan.cues) {
    if (cue.events.length === 0 || past.has(cue.point)) continue;
    const closes = rehearse(plan, past, from, cue).get(cue.point) as number;
    for (const { id } of cue.events) windows.set(id, { opens: Math.min(endOfWaits(cue, expected), closes), closes });
  }
  return { dates: plan.dates.map((date) => dateAfter(date, expected)), windows };
}
