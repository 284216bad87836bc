import type { Model } from '../../runtime/tree/model.ts';
import type { UnitRecord } from './engine.ts';

export interface CheckSettings {
  /** As typed: `C4, E4, 67..72`. Empty for none. */
  pitches: string;
  /** As typed: `key=60,64; level=0..3`. Empty for none. */
  values: string;
  maxStates: number;
}

/** A property by its name. The empty name asks only whether a conflict can be reached. */
export type Subject = string;

export interface CheckRequest {
  model: Model;
  settings: CheckSettings;
}

export interface CheckProgress {
  states: number;
  depth: number;
}

/** An answer, in words for the composer. */
export interface Finding {
  verdict: 'holds' | 'violated' | 'conflict' | 'unknown' | 'measured' | 'estimated';
  /** A few characters: `holds`, `25% to 90%`. */
  label: string;
  /** The first is the answer; the others say more. */
  sentences: string[];
  /** The run that shows what goes wrong. */
  run?: { records: UnitRecord[]; loop?: number };
}

/** A picture of the first states. Each node is a unit that can happen, and an edge leads to one that can follow it. */
export interface StateSketch {
  nodes: { lines: string[]; first: boolean; conflict: boolean; next: number[]; cutShort: boolean }[];
}

declare module './core.ts' {
  interface Requests {
    'check/verdicts': { params: CheckRequest & { subjects: Subject[] }; result: Finding[]; progress: CheckProgress };
    'check/probability': {
      /** With `samples`, the probability is estimated from that many runs. */
      params: CheckRequest & { subject: Subject; samples?: number };
      result: Finding;
      progress: CheckProgress;
    };
    'check/sketch': { params: CheckRequest; result: StateSketch; progress: CheckProgress };
  }
}

declare module './engine.ts' {
  interface EngineExtensions {
    /** The properties that watch the live run, and the latest unit in which each was broken. */
    watch: { setting: Subject[]; report: { subject: Subject; unit: number }[] };
  }
}
