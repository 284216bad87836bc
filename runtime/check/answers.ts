import type { PlainValue } from '../tree/expression.ts';
import type { UnitTrace } from '../tree/trace.ts';
import type { Inputs, StoreReadings, UnitResult } from '../tree/unit.ts';

/** What the user says of the inputs that a check must cover. */
export interface Coverage {
  /** The keys that a player may strike. */
  pitches?: readonly number[];
  /** The values to try, by input or member name; for a set, its possible members. */
  values?: Readonly<Record<string, readonly number[]>>;
}

export interface CheckOptions extends Coverage {
  set?: Readonly<Record<string, PlainValue>>;
  maxStates?: number;
  maxSteps?: number;
  /** Keeps the inspector's trace of each unit of a counterexample. */
  trace?: boolean;
  progress?(progress: CheckProgress): void;
}

export const DEFAULT_MAX_STATES = 2_000_000;

export interface CheckProgress {
  states: number;
  /** Every run has been followed for this many units. */
  depth: number;
}

export interface ReplayedUnit {
  inputs: Inputs;
  result: UnitResult;
  store: StoreReadings;
  trace?: UnitTrace;
}

interface Answer {
  states: number;
  /** The limits on the inputs under which the answer was found, in words. */
  assuming: string[];
}

export interface Counterexample extends Answer {
  verdict: 'violated' | 'conflict';
  units: ReplayedUnit[];
  /** The unit to which an endless run returns after its last. */
  loop?: number;
}

export interface Unknown extends Answer {
  verdict: 'unknown';
  /** Nothing went wrong within this many units, in the runs that were covered. */
  depth: number;
  reason: string;
}

export type Verdict = (Answer & { verdict: 'holds' }) | Counterexample | Unknown;

/** The true value lies between the two. */
export interface Interval {
  low: number;
  high: number;
}

export type Probability =
  | (Answer & { verdict: 'measured'; min: number; max: number })
  | Counterexample
  /** `within` holds both the least and the greatest probability, when that much is sure. */
  | (Unknown & { within?: Interval });

export interface Estimate extends Interval {
  verdict: 'estimated';
  estimate: number;
  confidence: number;
  samples: number;
  /** The most units that a run was given. */
  units: number;
  /** The runs that had not decided the formula by then, and were judged as if their last unit went on for ever. */
  undecided: number;
  assuming: string[];
}
