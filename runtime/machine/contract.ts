import type { Expression, PlainValue } from '../tree/expression.ts';
import type { UnitTrace } from '../tree/trace.ts';
import type { Inputs, InputValue, StoreReadings, UnitResult } from '../tree/unit.ts';

export type ConflictPolicy = 'stop' | 'refuse' | 'ntcc';

export interface MachineOptions {
  /** The model's own seed when absent. */
  seed?: number;
  /** Replaces constants by name. */
  set?: Readonly<Record<string, PlainValue>>;
  /** `stop` when absent. */
  onConflict?: ConflictPolicy;
  /** A fault such as a division by zero throws a `ModelError` (`stop`), or drops its process with a warning. */
  onFault?: 'stop' | 'warn';
  /** The steps that one unit may take. */
  maxSteps?: number;
  /** Keeps what `trace` reports, at some cost in speed. */
  trace?: boolean;
  /** Inputs may also name a variable or cell, as `=x`. A variable has the value in that unit; a cell keeps it. */
  settable?: boolean;
}

/** A machine's state between two units. It never changes, and may be restored any number of times. */
export interface MachineState {
  /** The unit that runs next. */
  readonly unit: number;
}

export interface Machine {
  /** The unit that the next `step` runs. */
  readonly unit: number;
  /** No process is left, so every later unit is silent. */
  readonly finished: boolean;
  /** Runs one unit. Throws `InputError` (before anything changes), `ModelError` or `LimitError`. */
  step(inputs?: Inputs): UnitResult;
  /** The final store of the last unit; with `show`, only those variables, families or members. */
  store(show?: readonly string[]): StoreReadings;
  /** What happened in the last unit. Needs the option `trace`. */
  trace(): UnitTrace;
  /** Whether the final store of the last unit entails a constraint over the declared variables. */
  entails(constraint: Expression): boolean;
  /** Why this input would be refused, or nothing if it is fine. */
  checkInput(name: string, value: InputValue): string | undefined;
  /** The declared bounds of an integer variable or family; nothing if it has none. */
  range(name: string): { min: number; max: number } | undefined;
  /** Ends the last unit, so read its store first. The cost grows with what the machine holds. */
  save(): MachineState;
  /**
   * Goes on from a saved state, with new random streams if a seed is given. The state may come from a machine
   * for another version of the model: what did not change carries on, which is how a live edit takes effect.
   */
  restore(state: MachineState, seed?: number): void;
}
