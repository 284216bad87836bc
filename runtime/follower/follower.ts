import { observe, type Pace, ratioOf, UNKNOWN_PACE } from './tempo.ts';

/** What the follower needs of a score's event. */
export interface ExpectedEvent {
  /** The keys that are struck; an event with none cannot be heard, and only takes time. */
  pitches: readonly number[];
  /** A trill or a glissando: its pitches come one after another, and may repeat. */
  spread: boolean;
  beats: number;
  /** Beats a minute. */
  tempo: number;
  /** It may be held for any time. */
  free: boolean;
}

interface Onset extends ExpectedEvent {
  event: number;
  /** Written seconds from the start. */
  date: number;
  /** How many free events come before it. */
  freeBefore: number;
}

/** One way to explain the notes heard so far. */
interface Hypothesis {
  /** An index into the onsets; -1 before the first. */
  onset: number;
  /** When that onset was played, in seconds. */
  since: number;
  /** The keys of the onset that are still to come. */
  awaited: readonly number[];
  /** The events that it takes as played, and that have not been reported. */
  played: readonly number[];
  pace: Pace;
  cost: number;
}

/** Negative log likelihoods. */
const COST = {
  extra: 5.5,
  wrongByAStep: 4.5,
  wrong: 7,
  firstMissed: 3,
  furtherMissed: 1.5,
  /** For each key of a chord that never came. */
  thinChord: 1.5,
  /** Leaving out a whole passage, however long. */
  cut: 12,
  untimed: 0.5,
  /** Just under `extra`: the right note, however late or early, is taken as the next event. */
  outOfTime: 5,
  inTrill: -0.6,
} as const;

const NEAR_ONSETS = 6;
const FAR_ONSETS = 200;
const ONSETS_BEHIND = 50;
const BEAM_WIDTH = 48;
const BEAM_DEPTH = 18;
/** The usual time, in seconds, between the keys of one chord. */
const CHORD_SPREAD = 0.05;

function onsetsOf(events: readonly ExpectedEvent[]): Onset[] {
  const onsets: Onset[] = [];
  let date = 0;
  let freeBefore = 0;
  for (const [event, each] of events.entries()) {
    if (each.pitches.length > 0) onsets.push({ ...each, event, date, freeBefore });
    date += (each.beats * 60) / each.tempo;
    if (each.free) freeBefore++;
  }
  return onsets;
}

function wrongPitchCost(pitch: number, expected: readonly number[]): number {
  return expected.some((each) => Math.abs(each - pitch) <= 2) ? COST.wrongByAStep : COST.wrong;
}

/**
 * Follows a MIDI performance through a score, note by note, with a beam search over explanations that each have their
 * own tempo. The position that it reports never goes back, since what an event has fired cannot be taken back.
 */
export class Follower {
  /** The last event that was recognised, or -1. */
  event = -1;
  private readonly onsets: Onset[];
  private beam: Hypothesis[] = [{ onset: -1, since: 0, awaited: [], played: [], pace: UNKNOWN_PACE, cost: 0 }];

  constructor(events: readonly ExpectedEvent[]) {
    this.onsets = onsetsOf(events);
  }

  /** The performer's tempo as a multiple of the written one. */
  get speed(): number {
    return 1 / ratioOf(this.beam[0].pace);
  }

  /** Takes a note-on, and gives the events now known to have been played: several if it settles a doubt. */
  hear(pitch: number, seconds: number): number[] {
    const best = new Map<string, Hypothesis>();
    const consider = (candidate: Hypothesis): void => {
      const key = `${candidate.onset} ${candidate.since}`;
      if (candidate.cost < (best.get(key)?.cost ?? Infinity)) best.set(key, candidate);
    };
    for (const hypothesis of this.beam) {
      consider(this.stay(hypothesis, pitch, seconds));
      const last = Math.min(this.onsets.length - 1, hypothesis.onset + NEAR_ONSETS);
      for (let onset = hypothesis.onset + 1; onset <= last; onset++) {
        consider(this.advance(hypothesis, onset, pitch, seconds));
      }
    }
    for (const cut of this.cuts(this.beam[0], pitch, seconds)) consider(cut);

    const ranked = [...best.values()].sort((a, b) => a.cost - b.cost).slice(0, BEAM_WIDTH);
    this.beam = ranked.filter(({ cost }) => cost <= ranked[0].cost + BEAM_DEPTH);
    const played = ranked[0].played.filter((event) => event > this.event);
    this.event = played.at(-1) ?? this.event;
    return played;
  }

  /** The note belongs to the present event, or to none. */
  private stay(from: Hypothesis, pitch: number, seconds: number): Hypothesis {
    const onset: Onset | undefined = this.onsets[from.onset];
    const elapsed = seconds - from.since;
    let cost: number = COST.extra;
    let { awaited } = from;
    if (onset?.spread) {
      const share = onset.free ? 0 : elapsed / (((onset.beats * 60) / onset.tempo) * ratioOf(from.pace) + CHORD_SPREAD);
      const within = pitch >= Math.min(...onset.pitches) && pitch <= Math.max(...onset.pitches);
      if (within) cost = Math.min(cost, (onset.pitches.includes(pitch) ? 0 : 1) + (share < 1 ? COST.inTrill : share));
    } else if (awaited.length > 0) {
      const right = awaited.includes(pitch);
      const inChord =
        2 * Math.log(1 + (elapsed / CHORD_SPREAD) ** 2 / 2) + (right ? 0 : wrongPitchCost(pitch, awaited));
      if (inChord < cost) awaited = right ? awaited.filter((each) => each !== pitch) : awaited;
      cost = Math.min(cost, inChord);
    }
    return { ...from, awaited, cost: from.cost + cost };
  }

  /** The note begins a later event, and any in between were missed. */
  private advance(from: Hypothesis, to: number, pitch: number, seconds: number): Hypothesis {
    const previous: Onset | undefined = this.onsets[from.onset];
    const onset = this.onsets[to];
    const missed = to - from.onset - 1;
    const timed = previous !== undefined && previous.freeBefore === onset.freeBefore;
    const timing = timed
      ? observe(from.pace, onset.date - previous.date, seconds - from.since)
      : { cost: COST.untimed, pace: from.pace };
    const cost =
      Math.min(timing.cost, COST.outOfTime) +
      (onset.pitches.includes(pitch) ? 0 : wrongPitchCost(pitch, onset.pitches)) +
      (missed > 0 ? COST.firstMissed + COST.furtherMissed * (missed - 1) : 0) +
      COST.thinChord * from.awaited.length;
    return this.begin({ ...from, pace: timing.pace }, to, pitch, seconds, cost);
  }

  /** The performer has jumped, or the follower was misled, to somewhere that has this note. The nearest such place is the likeliest. */
  private cuts(from: Hypothesis, pitch: number, seconds: number): Hypothesis[] {
    const cuts: Hypothesis[] = [];
    const last = Math.min(this.onsets.length - 1, from.onset + FAR_ONSETS);
    for (let to = Math.max(0, from.onset - ONSETS_BEHIND); to <= last; to++) {
      if (!this.onsets[to].pitches.includes(pitch)) continue;
      cuts.push(this.begin(from, to, pitch, seconds, COST.cut + Math.log(1 + Math.abs(to - from.onset))));
    }
    return cuts;
  }

  private begin(from: Hypothesis, to: number, pitch: number, since: number, cost: number): Hypothesis {
    const { pitches, spread, event } = this.onsets[to];
    const awaited = spread || pitches.length === 1 ? [] : pitches.filter((each) => each !== pitch);
    const played = [...from.played.filter((each) => each > this.event && each < event), event];
    return { onset: to, since, awaited, played, pace: from.pace, cost: from.cost + cost };
  }
}
