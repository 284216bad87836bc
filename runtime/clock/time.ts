/** A moment counts from 1970, so that threads and the page can compare theirs. */
export type Milliseconds = number;

export type Cancel = () => void;

/** All that a performance knows of time. Tests put a simulated one in its place. */
export interface TimeSource {
  now(): Milliseconds;
  /** Runs the action at that moment, or as soon after it as can be; never from within this call. */
  at(time: Milliseconds, action: () => void): Cancel;
  /** As `at`, but may be a millisecond or two late, which costs less. */
  near(time: Milliseconds, action: () => void): Cancel;
}

export const CLOCK_SOURCES = ['internal', 'note', 'midi', 'osc'] as const;

export type ClockSource = (typeof CLOCK_SOURCES)[number];

export function unitLength(tempo: number, division: number): Milliseconds {
  return 60_000 / (tempo * division);
}
