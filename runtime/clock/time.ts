import { FASTEST_TEMPO, SLOWEST_TEMPO } from '../tree/outputs.ts';
import type { UnitResult } from '../tree/unit.ts';

/** A moment counts from 1970, so that threads and the page can compare theirs. */
export type Milliseconds = number;

export type Cancel = () => void;

/** All that a performance knows of time. Tests put a simulated one in its place. */
export interface TimeSource {
  now(): Milliseconds;
  /** The moment that it really is, which `now` may be ahead of: see `EarlyTime`. */
  actual(): Milliseconds;
  /** Runs the action at that moment, or as soon after it as can be; never from within this call. */
  at(time: Milliseconds, action: () => void): Cancel;
  /** As `at`, but may be a millisecond or two late, which costs less. */
  near(time: Milliseconds, action: () => void): Cancel;
  /** How far the calendar is ahead of `now`, which does not count a laptop's sleep or a clock being set. */
  calendarLead(): Milliseconds;
}

export const CLOCK_SOURCES = ['internal', 'note', 'midi', 'osc'] as const;

export type ClockSource = (typeof CLOCK_SOURCES)[number];

export function unitLength(tempo: number, division: number): Milliseconds {
  return 60_000 / (tempo * division);
}

/** Whatever comes later than this is too late to be music. */
export const STALL: Milliseconds = 250;

export function playableTempo(tempo: number): number {
  return Math.min(FASTEST_TEMPO, Math.max(SLOWEST_TEMPO, tempo || SLOWEST_TEMPO));
}

/** A clock's call for a unit. */
export interface Beat {
  /** When the unit is to sound: now, or very soon. */
  time: Milliseconds;
  /** Given by a replay, which knows better than the tempo. */
  length?: Milliseconds;
  /** The places on the grid that a stall left empty just before it. */
  skipped?: number;
  /** Its moment is long past: it runs to keep the place in the song, and is not heard. */
  silent?: boolean;
}

/** The tempo that a unit asks for, which holds from its own start. Of several, the first wins. */
export function tempoSetBy({ messages }: UnitResult): number | undefined {
  for (const message of messages) if (message.kind === 'tempo') return message.bpm;
  return undefined;
}
