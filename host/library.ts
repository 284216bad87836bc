import { compileFile } from '../compiler/compile.ts';
import { formatDiagnostic } from '../compiler/diagnostics/diagnostic.ts';
import { createMachine as createFullMachine } from '../runtime/machine/machine.ts';
import type { PlainValue } from '../runtime/tree/expression.ts';
import type { Model } from '../runtime/tree/model.ts';
import type { Inputs, StoreReadings, UnitResult } from '../runtime/tree/unit.ts';
import { tidyText } from './files/decode.ts';
import { UsedPatches } from './models/used-patches.ts';

export type { Inputs, Model, StoreReadings, UnitResult };

export interface CompileOptions {
  /** The text's own path. Its ending says what the text is (`.ntcc` when absent), and `use` looks beside it. */
  file?: string;
}

export interface MachineOptions {
  /** The model's own seed when absent. */
  seed?: number;
  /** Replaces constants by name. */
  set?: Readonly<Record<string, PlainValue>>;
  /** `stop` when absent. */
  onConflict?: 'stop' | 'refuse' | 'ntcc';
  /** The steps that one unit may take. */
  maxSteps?: number;
}

export interface Machine {
  /** Runs one time unit. Throws on a bad input, a fault such as a division by zero, or a limit. */
  step(inputs?: Inputs): UnitResult;
  /** The final store of the last unit; with `show`, only those variables or families. */
  store(show?: readonly string[]): StoreReadings;
}

/** Compiles a text model, a patch or a tree. Throws an `Error` with a line for each mistake: its place and cause. */
export function compile(text: string, { file }: CompileOptions = {}): Model {
  const name = file ?? 'model.ntcc';
  const { model, diagnostics } = compileFile(tidyText(text), { file: name, load: new UsedPatches(file, name).load });
  if (model) return model;
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  throw new Error(errors.map((error) => formatDiagnostic(error, name)).join('\n'));
}

export function createMachine(model: Model, { seed, set, onConflict, maxSteps }: MachineOptions = {}): Machine {
  const machine = createFullMachine(model, { seed, set, onConflict, maxSteps });
  return { step: (inputs) => machine.step(inputs), store: (show) => machine.store(show) };
}
