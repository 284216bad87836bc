import type { Origin } from './origin.ts';
import type { Reading, StoreReadings } from './unit.ts';

export interface TracedTell {
  at: Origin;
  /** The member names that it spoke of. */
  variables: string[];
  refused?: boolean;
}

/** A guard that was not entailed, or a form that never got its values. */
export interface BlockedProcess {
  at: Origin;
  /** What the final store knew of each variable that it read, locals too; `null` for nothing. */
  reads: Record<string, Reading | null>;
  /** The parameters and other bound names that it read. */
  values: Record<string, number | boolean>;
  /** The store entails the opposite, so nothing more could have woken it. */
  refuted: boolean;
}

export interface TracedBranch {
  /** Its place among the choice's branches. */
  branch: number;
  /** The binder's value, in an indexed choice. */
  member?: number;
  /** Its chance of being taken, 0 to 1. */
  share: number;
}

export interface TracedChoice {
  at: Origin;
  enabled: TracedBranch[];
  /** An index into `enabled`. */
  taken: number;
}

export interface TracedCall {
  at: Origin;
  name: string;
  /** Its parameters that are numbers. */
  values: Record<string, number | boolean>;
}

/**
 * What happened in one unit. The store of a unit is every `lasting` change so far, overlaid with its own `passing`.
 * Long lists are cut short; `truncated` then says so.
 */
export interface UnitTrace {
  /** Changes to cells and facts that hold for good; `null` withdraws one. The first trace after a restore has all. */
  lasting: Record<string, Reading | null>;
  /** Who told or assigned each entry of `lasting`. */
  lastingSources: Record<string, Origin[]>;
  /** Readings that hold in this unit only, inputs too. */
  passing: StoreReadings;
  /** Each form that ran, once. A guarded form counts only if its body was started. */
  fired: Origin[];
  blocked: BlockedProcess[];
  tells: TracedTell[];
  choices: TracedChoice[];
  calls: TracedCall[];
  truncated?: boolean;
}
