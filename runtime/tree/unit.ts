import type { Origin } from './origin.ts';

export type InputValue = number | boolean | readonly number[];

/** One unit's inputs by member name: `key`, `fader[2]`, `midi.cc[7]`. An array gives all the members of a set. */
export type Inputs = Readonly<Record<string, InputValue>>;

/** What every output may carry. Each is left out when it has its default. */
interface Routing {
  /** Units after the start of its unit. */
  offset?: number;
  port?: string;
}

export interface Note extends Routing {
  pitch: number;
  velocity: number;
  /** In units; it may be a fraction. */
  length: number;
  /** 1 to 16. */
  channel: number;
}

export type Message = Routing &
  (
    | { kind: 'release'; pitch: number; channel: number }
    | { kind: 'control'; number: number; value: number; channel: number }
    | { kind: 'program'; number: number; channel: number }
    /** -8192 to 8191. */
    | { kind: 'bend'; value: number; channel: number }
    | { kind: 'send'; address: string; values: (number | boolean | string)[] }
    | { kind: 'tempo'; bpm: number }
  );

export interface Conflict {
  unit: number;
  /** Member names, such as `delta[0,60]`. */
  variables: string[];
  /** The smallest set found of tells, assignments and declarations that clash. */
  tells: Origin[];
  /** The cause in one line, without the places. */
  message: string;
}

export interface Warning {
  unit: number;
  message: string;
  at?: Origin;
}

export interface UnitResult {
  unit: number;
  notes: readonly Note[];
  messages: readonly Message[];
  /** Empty in a sound unit. Under `refuse`, one for each tell that was left out. */
  conflicts: readonly Conflict[];
  warnings: readonly Warning[];
}

/** A known value, the exact bounds of a partly known one, or what is known of a set. */
export type Reading = number | boolean | { min: number; max: number } | { has: number[]; lacks?: number[] };

/** By member name. A variable of which nothing was learned is left out, and so are locals. */
export type StoreReadings = Record<string, Reading>;
