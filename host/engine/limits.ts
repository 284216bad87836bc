import type { Milliseconds } from '../protocol/engine.ts';

/** The most units that the inspector keeps: 17 minutes of semiquavers at 120 beats a minute. */
export const HISTORY_UNITS = 8192;

/** The most entries (readings, tells, blocked guards and so on) in those units together. Busy units leave sooner. */
export const HISTORY_ENTRIES = 400_000;

/** Going back replays the kept units, so they may not have taken longer than this to compute. */
export const REPLAY_WORK: Milliseconds = 5000;
