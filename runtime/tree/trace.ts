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
  /** Changes to cells and facts that hold for good; `null` withdraws one. */
  lasting: Record<string, Reading | null>;
  /**
   * `lasting` has every lasting value, and what earlier traces gave no longer counts. So it is after a restore,
   * unless the state was saved by a tracing machine: the changes are then from that machine's last trace.
   */
  whole?: boolean;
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
